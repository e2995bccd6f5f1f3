import type {Nodes} from '@redata/core'
import {BlockList, blockLength, type List} from './block-list.ts'
import {KeyIndex} from './key-index.ts'

/**
 * The children of a wide node while they are edited.
 *
 * Splicing near the start of a long array shifts all of it, so many such edits would take quadratic
 * time. They are made to a list of blocks instead, and the array falls behind. For that time
 * `children` is a getter, which brings the array up to date for whoever reads it next.
 */
export class ChildList implements List<Nodes> {
  readonly holder: {children: Nodes[]}
  /** The children by name, once they have been asked for. */
  keys: KeyIndex | undefined
  readonly #array: Nodes[]
  #blocks: BlockList<Nodes>
  #isBehind = false

  constructor(holder: {children: Nodes[]}) {
    this.holder = holder
    this.#array = holder.children
    this.#blocks = new BlockList(this.#array)
  }

  /** Whether it has followed every child that came or went. */
  get isInStep(): boolean {
    if (this.#isBehind) return true
    return this.holder.children === this.#array && this.#array.length === this.#blocks.length
  }

  get length(): number {
    return this.#blocks.length
  }

  at(index: number): Nodes | undefined {
    return (this.#isBehind ? this.#blocks : this.#array).at(index)
  }

  indexOf(child: Nodes): number {
    const index = this.#blocks.indexOf(child)
    return this.#isBehind || this.#array[index] === child ? index : this.#array.indexOf(child)
  }

  splice(position: number, count: 0 | 1, ...added: [Nodes] | []): void {
    const shiftsMany = count !== added.length && this.length - position > blockLength
    if (shiftsMany && !this.#isBehind) this.#fallBehind()
    if (count === 1) this.keys?.remove(this.at(position) as Nodes)
    this.#blocks.splice(position, count, ...added)
    if (!this.#isBehind) this.#array.splice(position, count, ...added)
    for (const child of added) this.keys?.add(child)
  }

  indexKeys(): KeyIndex {
    this.keys ??= new KeyIndex(this)
    return this.keys
  }

  /** Makes `children` a plain array again. */
  catchUp(): void {
    if (!this.#isBehind) return
    this.#blocks.copyTo(this.#array)
    this.#isBehind = false
    Reflect.defineProperty(this.holder, 'children', {value: this.#array, writable: true})
  }

  #fallBehind(): void {
    // Between two changes by a cursor, its user may have sorted the array.
    if (!this.#blocks.equals(this.#array)) {
      this.#blocks = new BlockList(this.#array)
      this.keys = undefined
    }
    this.#isBehind = true
    Object.defineProperty(this.holder, 'children', {
      get: () => {
        this.catchUp()
        return this.#array
      },
      set: (children: Nodes[]) => {
        this.catchUp()
        this.holder.children = children
      }
    })
  }
}
