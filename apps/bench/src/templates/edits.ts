import {
  build,
  fromJs,
  isParent,
  type Member,
  type Nodes,
  type Parent,
  type Root,
  type Value
} from '@redata/core'
import {isMessage} from '@redata/core/internal'
import {fromYamlTemplate, toYamlTemplate} from '@redata/yaml'

/** What every edit writes, so that it can be found in what a template renders. */
export const marker = 'MARKER'

/** One edit of a template. */
export interface TemplateEdit {
  kind: 'set' | 'add' | 'remove' | 'rename'
  /** The keys that lead to what is set, removed or renamed, or to what is added to. */
  path: string[]
  /** The edited template, or nothing if the edit was refused with a reason. */
  text: string | undefined
}

interface Target {
  parent: Parent
  index: number
  path: string[]
}

type Maker = (target: Target, variant: number) => string[] | undefined

const values = [marker, `${marker}\n${marker}\n`, {[marker]: [marker]}, `a: #${marker}`]

const makers: Record<TemplateEdit['kind'], Maker> = {
  set({parent, index, path}, variant) {
    const node = parent.children[index] as Nodes
    const [holder, at] = node.type === 'member' ? [node, 0] : [parent, index]
    const old = holder.children[at] as Value
    if (hasAnchor(old)) return undefined
    const children: Nodes[] = holder.children
    children[at] = {...newValue(variant), ...(old.comments && {comments: old.comments})}
    return path
  },
  add({parent, index, path}, variant) {
    const value = newValue(variant)
    const children: Nodes[] = parent.children
    children.splice(
      index + (variant % 3 === 0 ? 0 : 1),
      0,
      parent.type === 'object' ? build.member(marker, value) : value
    )
    return parent.type === 'object' ? path.slice(0, -1) : path
  },
  remove({parent, index, path}) {
    return hasAnchor(parent.children.splice(index, 1)[0] as Nodes) ? undefined : path
  },
  rename({parent, index, path}) {
    if (parent.type !== 'object' || parent.children[index]?.merge) return undefined
    Object.assign(parent.children[index] as Member, {name: marker, key: undefined})
    return path
  }
}

/** Each kind of edit at every `step`th member or item, one at a time. `seed` picks which, and the values. */
export function* editsOf(text: string, seed: number, step = 1): Generator<TemplateEdit> {
  const count = targetsIn(fromYamlTemplate(text)).length
  for (let index = seed % step; index < count; index += step) {
    for (const [kind, make] of Object.entries(makers) as Array<[TemplateEdit['kind'], Maker]>) {
      const tree = fromYamlTemplate(text)
      const path = make(targetsIn(tree)[index] as Target, Math.floor((seed + index) / step))
      if (path) yield {kind, path, text: writeUnlessRefused(tree, `${kind} /${path.join('/')}`)}
    }
  }
}

function writeUnlessRefused(tree: Root, what: string): string | undefined {
  try {
    return toYamlTemplate(tree)
  } catch (error) {
    if (isMessage(error) && error.ruleId === 'template-edit') return undefined
    throw new Error(`Cannot ${what}: ${error}`, {cause: error})
  }
}

function newValue(variant: number): Value {
  return fromJs(values[variant % values.length])
}

function hasAnchor(node: Nodes): boolean {
  return (
    ('anchor' in node && node.anchor !== undefined) ||
    (isParent(node) && node.children.some(hasAnchor))
  )
}

function targetsIn(parent: Nodes, above: string[] = []): Target[] {
  if (!isParent(parent)) return []
  return parent.children.flatMap((child, index) => {
    const path = child.type === 'member' ? [...above, child.name] : above
    const isTarget = parent.type === 'object' || parent.type === 'array'
    return [...(isTarget ? [{parent, index, path}] : []), ...targetsIn(child, path)]
  })
}
