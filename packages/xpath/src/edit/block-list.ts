/** What is read of a list. An array is one. */
export interface List<Item> {
  readonly length: number
  at(index: number): Item | undefined
  indexOf(item: Item): number
}

/** Shifting this many items is about as quick as finding their block. */
export const blockLength = 512

/** A list of distinct items, kept in blocks so that one that comes or goes shifts only its own. */
export class BlockList<Item> implements List<Item> {
  readonly #blocks: Item[][]
  #length: number
  #blockOf: Map<Item, Item[]> | undefined
  /** The block that was used last and its first position, as the next use is likely to be near. */
  #current = 0
  #start = 0

  constructor(items: readonly Item[]) {
    this.#length = items.length
    this.#blocks = Array.from({length: Math.floor(items.length / blockLength) + 1}, (_, index) =>
      items.slice(index * blockLength, (index + 1) * blockLength)
    )
  }

  get length(): number {
    return this.#length
  }

  at(index: number): Item | undefined {
    const position = index < 0 ? this.#length + index : index
    return this.#seek(position)[position - this.#start]
  }

  indexOf(item: Item): number {
    this.#blockOf ??= new Map(this.#blocks.flatMap((block) => block.map((each) => [each, block])))
    const home = this.#blockOf.get(item)
    let start = 0
    for (const block of home ? this.#blocks : []) {
      if (block === home) return start + block.indexOf(item)
      start += block.length
    }
    return -1
  }

  /** Like that of an array, for at most one item each way. */
  splice(position: number, count: 0 | 1, ...items: [Item] | []): void {
    const block = this.#seek(position)
    const removed = block.splice(position - this.#start, count, ...items)
    this.#length += items.length - removed.length
    for (const item of removed) this.#blockOf?.delete(item)
    for (const item of items) this.#blockOf?.set(item, block)
    if (block.length < 2 * blockLength) return
    const half = block.splice(blockLength)
    this.#blocks.splice(this.#current + 1, 0, half)
    for (const item of half) this.#blockOf?.set(item, half)
  }

  /** Makes an array hold the same items. */
  copyTo(array: Item[]): void {
    let index = 0
    for (const block of this.#blocks) for (const item of block) array[index++] = item
    array.length = index
  }

  equals(array: readonly Item[]): boolean {
    let index = 0
    return this.#blocks.every((block) => block.every((item) => item === array[index++]))
  }

  #seek(position: number): Item[] {
    const blocks = this.#blocks
    const lengthAt = (index: number): number => (blocks[index] as Item[]).length
    while (this.#current > 0 && position < this.#start) this.#start -= lengthAt(--this.#current)
    while (this.#current < blocks.length - 1 && position >= this.#start + lengthAt(this.#current))
      this.#start += lengthAt(this.#current++)
    return blocks[this.#current] as Item[]
  }
}
