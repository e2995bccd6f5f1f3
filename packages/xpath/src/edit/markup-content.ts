import {build, type Element, isScalar, isValue, type Member, type Value} from '@redata/core'
import {
  asRoot,
  eachNode,
  entryName,
  localNameOf,
  lookUp,
  mapRoot,
  prefixOf,
  quote,
  scalarText
} from '@redata/core/internal'
import type {NodeView} from '../nodes/view.ts'
import {type Content, copyOf, isNamed} from './content.ts'
import {adopt} from './markup-names.ts'
import {failAt, workspaceOf} from './workspace.ts'

/** Content as text, if that is all it is. */
export function textOf(content: Content): string | undefined {
  if (content.type === 'text') return content.value
  return isScalar(content) ? scalarText(content) : undefined
}

export function requireText(view: NodeView, content: Content): string {
  const text = textOf(content)
  if (text !== undefined) return text
  const reason = `Cannot write this ${content.type} at ${quote(view.path)}, expected text, a number or a boolean`
  return failAt(view, 'invalid-value', reason)
}

/** Content as one new element called `name`, for a place inside `parent`. */
export function elementOf(parent: NodeView, name: string, content: Content): Element {
  const workspace = workspaceOf(parent)
  if (content.type === 'element') {
    if (isNamed(content, name)) return adopt(parent, copyOf(content, workspace))
    const reason = `Expected an element ${quote(name)}, as the path says, found ${quote(content.name)}; end the path in ${quote(`/${content.name}`)}`
    return failAt(parent, 'name-mismatch', reason)
  }
  const element = build.element(name)
  if (!isValue(content)) {
    element.children = [copyOf(content, workspace)]
  } else if (isScalar(content)) {
    if (scalarText(content) !== '') element.children = [build.text(scalarText(content))]
  } else {
    const {attributes, children} = throughCompact(parent, localNameOf(name), content)
    Object.assign(element, {attributes, children})
  }
  return adopt(parent, element)
}

function throughCompact(parent: NodeView, name: string, value: Value): Element {
  const workspace = workspaceOf(parent)
  const copy = copyOf(value, workspace)
  const entry = build.member(
    name,
    copy.type === 'array' ? build.object([build.member(entryName, copy)]) : copy
  )
  const scope = build.member('scope', build.object([...declarationsFor(copy, parent), entry]))
  const {children} = mapRoot(asRoot(scope, workspace.job.core), 'markup', workspace.job)
  const wrapper = children[0]?.children[0] as Element
  return wrapper.children[0] as Element
}

/** Compact takes a colon for a prefix only where it sees the declaration. */
function declarationsFor(value: Value, parent: NodeView): Member[] {
  const given = new Map(Object.entries(workspaceOf(parent).job.options.namespaces ?? {}))
  const prefixes = new Set([''])
  eachNode(value, (node) => {
    if (node.type === 'member') prefixes.add(prefixOf(node.name.replace(/^@/, '')))
  })
  return [...prefixes].flatMap((prefix) => {
    const uri = lookUp(parent.scope, prefix) ?? given.get(prefix)
    return uri === undefined
      ? []
      : build.member(prefix ? `@xmlns:${prefix}` : '@xmlns', build.string(uri))
  })
}
