import type {Change, Nodes, Parent} from '@redata/core'
import {isInline} from './outline.ts'
import type {TomlText} from './toml-text.ts'

/**
 * Some changes end the form that a table has in the text: `[[a]]` cannot list a number, and `a.b = 1`
 * says nothing of `a` once `b` is gone. These become a `replace` of the whole member.
 */
export function withRewrites(changes: readonly Change[], source: TomlText): Change[] {
  const counterparts = new Counterparts(changes, source)
  const rewrites = new Map<Nodes, Change>()
  for (const change of changes) {
    const line = change.type === 'insert' ? change.ancestors : [...change.ancestors, change.old]
    const index = rewrittenIndex(change, source, counterparts)
    const old = index === undefined ? undefined : line[index]
    if (old?.type !== 'member' || rewrites.has(old)) continue
    const ancestors = change.ancestors.slice(0, index)
    const node = counterparts.of([...ancestors, old])
    const parent = ancestors.at(-1) as Parent
    rewrites.set(old, {type: 'replace', path: change.path, ancestors, parent, old, node})
  }
  const isOutside = ({ancestors}: Change): boolean => !ancestors.some((node) => rewrites.has(node))
  const others = changes.filter((change) => change.type === 'insert' || !rewrites.has(change.old))
  return [...rewrites.values(), ...others].filter(isOutside)
}

/** How far below the root the member is that a change needs written anew, if there is one. */
function rewrittenIndex(
  change: Change,
  source: TomlText,
  counterparts: Counterparts
): number | undefined {
  const {type, parent, ancestors} = change
  const {length} = ancestors
  if (type === 'rename' || type === 'comments' || isInline(parent, source.text)) return undefined
  if (type === 'replace') {
    if (parent.type === 'object') return length
    if (parent.type === 'array') return length - 2
    return isInline(change.old, source.text) ? undefined : length - 1
  }
  if (type === 'insert')
    return parent.type === 'array' && change.node.type !== 'object' ? length - 2 : undefined
  const hasHeader = parent.type === 'object' && source.outline.holderOf(parent)
  const isEmptied = !hasHeader && (counterparts.of(ancestors) as Parent).children.length === 0
  return isEmptied ? length - 2 : undefined
}

/** Finds what a node of the original has become, by counting what comes and goes before it. */
class Counterparts {
  readonly #found: Map<Nodes, Nodes>
  readonly #removed = new Set<Nodes>()
  readonly #addedFirst = new Map<Nodes, number>()
  readonly #addedAfter = new Map<Nodes, number>()

  constructor(changes: readonly Change[], {context}: TomlText) {
    this.#found = new Map([[context.original, context.tree]])
    for (const change of changes) {
      if (change.type === 'remove') this.#removed.add(change.old)
      if (change.type !== 'insert') continue
      const counts = change.after ? this.#addedAfter : this.#addedFirst
      const key = change.after ?? change.parent
      counts.set(key, (counts.get(key) ?? 0) + 1)
    }
  }

  /** `line` leads from the root down to the node. */
  of(line: readonly Nodes[]): Nodes {
    for (const [index, old] of line.entries())
      if (!this.#found.has(old)) this.#pairChildren(line[index - 1] as Parent)
    return this.#found.get(line.at(-1) as Nodes) as Nodes
  }

  #pairChildren(parent: Parent): void {
    const {children} = this.#found.get(parent) as Parent
    let index = this.#addedFirst.get(parent) ?? 0
    for (const old of parent.children) {
      if (this.#removed.has(old)) continue
      this.#found.set(old, children[index] as Nodes)
      index += 1 + (this.#addedAfter.get(old) ?? 0)
    }
  }
}
