import type {ArrayNode, Member, ObjectNode, Value} from '@redata/core'

const blockLength = 1024

/** An entry's place in one block of a list. A short list is its own only block. */
export interface Entry {
  holder: ArrayNode
  index: number
}

/**
 * Insertions and removals that have not reached `children` yet. Made at once, each would shift all
 * that follows it, so a long list is edited in blocks, and removed members are only marked.
 */
export class Backlog {
  readonly #split = new Map<Value, {blocks: ArrayNode[]; length: number}>()
  readonly #removed = new Map<Value, Set<Member>>()

  lengthOf(list: ArrayNode): number {
    return this.#split.get(list)?.length ?? list.children.length
  }

  entryAt(list: ArrayNode, position: number): Entry {
    const blocks = this.#split.get(list)?.blocks ?? [list]
    let index = position
    const holder = blocks.find(({children: {length}}, block) => {
      if (index < length || block === blocks.length - 1) return true
      index -= length
      return false
    })
    return {holder: holder as ArrayNode, index}
  }

  /** Inserts a value, or without one removes the entry that is there. */
  splice(list: ArrayNode, position: number, value?: Value): void {
    if (!this.#split.has(list) && list.children.length > blockLength)
      this.#split.set(list, {blocks: blocksOf(list), length: list.children.length})
    const {holder, index} = this.entryAt(list, position)
    if (value) holder.children.splice(index, 0, value)
    else holder.children.splice(index, 1)

    const split = this.#split.get(list)
    if (!split) return
    split.length += value ? 1 : -1
    if (holder.children.length >= 2 * blockLength)
      split.blocks.splice(split.blocks.indexOf(holder), 1, ...blocksOf(holder))
  }

  remove(object: ObjectNode, member: Member): void {
    this.#removed.set(object, (this.#removed.get(object) ?? new Set<Member>()).add(member))
  }

  /** Brings the `children` of a value, and of all that is in it, up to date. */
  settle(top: Value): void {
    const pending: Array<Value | Member> = [top]
    while (this.#split.size + this.#removed.size > 0) {
      const node = pending.pop()
      if (!node) return
      if (node.type === 'array' || node.type === 'object') this.#settleOne(node)
      if ('children' in node) for (const child of node.children) pending.push(child)
    }
  }

  #settleOne(node: ArrayNode | ObjectNode): void {
    const blocks = this.#split.get(node)?.blocks
    const removed = this.#removed.get(node)
    if (blocks) node.children = blocks.flatMap(({children}) => children)
    if (removed) node.children = (node as ObjectNode).children.filter((each) => !removed.has(each))
    this.#split.delete(node)
    this.#removed.delete(node)
  }
}

function blocksOf({children}: ArrayNode): ArrayNode[] {
  return Array.from({length: Math.ceil(children.length / blockLength)}, (_, index) => ({
    type: 'array',
    children: children.slice(index * blockLength, (index + 1) * blockLength)
  }))
}
