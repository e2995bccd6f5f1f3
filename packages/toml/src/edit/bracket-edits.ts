import type {Nodes, Range, Splice} from '@redata/core'
import {editList, type NewListItem, rangeOf} from '@redata/kit'
import type {Style} from '../write/values.ts'
import type {TomlText} from './toml-text.ts'

interface List {
  node: Nodes
  items: readonly Range[]
  /** The index of each item, by its offset. */
  indices: Map<number, number>
  removed: Set<number>
  added: NewListItem[]
}

/** Gathers the items that come and go in arrays and inline tables. Items are known by their offsets. */
export class BracketEdits {
  readonly #source: TomlText
  readonly #style: Style
  readonly #lists = new Map<number | undefined, List>()

  constructor(source: TomlText, style: Style) {
    this.#source = source
    this.#style = style
  }

  remove(node: Nodes, item: number): void {
    const {removed, indices} = this.#listOf(node)
    removed.add(indices.get(item) as number)
  }

  /** Adds an item behind another, even one that goes, or else first. */
  add(node: Nodes, after: number | undefined, item: Omit<NewListItem, 'follows'>): void {
    const {added, indices} = this.#listOf(node)
    added.push({...item, follows: after === undefined ? -1 : (indices.get(after) as number)})
  }

  *splices(): Iterable<Splice> {
    for (const {node, items, removed, added} of this.#lists.values()) {
      const lastKept: number[] = []
      for (const index of items.keys())
        lastKept.push(removed.has(index) ? (lastKept[index - 1] ?? -1) : index)
      added.sort((left, right) => left.follows - right.follows)
      for (const item of added) item.follows = lastKept[item.follows] ?? -1
      const {unit, padding} = this.#style
      const syntax = {comment: /#[^\r\n]*/y, unit, padding: node.type === 'object' ? padding : ''}
      yield* editList(this.#source, {...rangeOf(node), items, removed, added}, syntax)
    }
  }

  #listOf(node: Nodes): List {
    let list = this.#lists.get(node.start)
    if (!list) {
      const items = this.#itemsOf(node)
      const indices = new Map(items.map(({start}, index) => [start, index]))
      list = {node, items, indices, removed: new Set(), added: []}
      this.#lists.set(node.start, list)
    }
    return list
  }

  #itemsOf(node: Nodes): Range[] {
    if (node.type === 'array') return node.children.map(rangeOf)
    const pairs = this.#source.outline.holderOf(node)?.pairs ?? []
    return pairs.map(({start, member}) => ({start, end: rangeOf(member).end}))
  }
}
