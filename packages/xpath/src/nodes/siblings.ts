import type {Nodes} from '@redata/core'
import {entryName, isNcName, printable} from '@redata/core/internal'
import {attributesOf} from './axes.ts'
import {declaredPrefixes} from './prefixes.ts'
import {keyOf} from './tree.ts'
import type {NodeView} from './view.ts'

/** The nodes in one parent that a quoted step, or one test for a kind, selects together. */
export interface Group {
  /** How many nodes there are so far. */
  size: number
  /** How many slots they stand in. */
  slots: number
  /** Whether its name without quotes would select other nodes than these. */
  needsQuotes: boolean
}

/** One count of what a parent holds, from which the path of each child follows at once. */
export class Siblings {
  readonly #groups = new Map<string, Group>()
  readonly #places: Array<{group: Group; before: number} | undefined> = []
  readonly #firstIndex: number

  constructor(parent: NodeView) {
    const {content, slots} = parent
    const attributes = content.type === 'element' ? content.attributes : []
    this.#firstIndex = -attributes.length
    for (const slot of attributes) this.#places.push(this.#count(parent, slot, -1))
    for (const [index, slot] of slots.entries()) this.#places.push(this.#count(parent, slot, index))
    if ([...this.#groups.keys()].some((key) => key.includes(':'))) this.#findClashes(parent)
  }

  /** The group of a slot, and how many of that group come before it. */
  placeOf(index: number): {group: Group; before: number} {
    return this.#places[index - this.#firstIndex] as {group: Group; before: number}
  }

  #count(
    {tree, slots}: NodeView,
    slot: Nodes,
    index: number
  ): {group: Group; before: number} | undefined {
    if (!tree.kindOf(slot) || (slot.type === 'text' && !tree.startsText(slots, index)))
      return undefined
    const key = groupKeyOf(slot)
    const group = this.#groups.get(key) ?? {size: 0, slots: 0, needsQuotes: false}
    this.#groups.set(key, group)
    const before = group.size
    const content = tree.contentOf(slot)
    group.size += slot.type === 'member' && content.type === 'array' ? content.children.length : 1
    group.slots++
    return {group, before}
  }

  /** A bare name matches in any namespace, and a prefix means what the document first binds it to. */
  #findClashes(parent: NodeView): void {
    const named = [...attributesOf(parent), ...parent.axis('child', {kind: 'element'})]
    const groupsByTest = new Map<string, Set<Group>>()
    const needs: Array<{group: Group; test: string}> = []
    for (const view of named) {
      const {qName, nodeKind} = view
      if (!qName || view.isDeclaration) continue
      const {prefix, local, namespace} = qName
      const {group} = this.placeOf(view.outer?.isList ? view.outer.index : view.index)
      const bare = `${nodeKind} ${local}`
      const qualified = `${bare} ${namespace}`
      for (const test of [bare, qualified])
        groupsByTest.set(test, (groupsByTest.get(test) ?? new Set<Group>()).add(group))
      needs.push({group, test: prefix === '' ? bare : qualified})
      if (!isNcName(local) || (prefix !== '' && declaredPrefixes(view).get(prefix) !== namespace))
        group.needsQuotes = true
    }
    for (const {group, test} of needs) group.needsQuotes ||= groupsByTest.get(test)?.size !== 1
  }
}

/** No key that is printable starts with a line break, so the other kinds cannot be taken for one. */
function groupKeyOf(slot: Nodes): string {
  if (slot.type === 'comment') return '\n'
  if (slot.type === 'instruction') return `\n${slot.name}`
  return printable(keyOf(slot, entryName))
}
