import type {Nodes, Parent} from '@redata/core'
import {BlockList, type List} from './block-list.ts'
import {ChildList} from './child-list.ts'
import {KeyIndex} from './key-index.ts'

/** Up to this many children, looking through them costs less than an index. */
const mostUnindexed = 32

/** Finds, adds and removes the children of nodes in a time that hardly depends on their number. */
export class WideNodes {
  #lists = new WeakMap<Nodes, ChildList>()
  /** The lists whose arrays may have fallen behind. */
  readonly #spliced = new Set<ChildList>()
  /** Of objects that XPath sees merged or in another order. Any change of shape ends them. */
  #derived: WeakMap<Nodes, {slots: readonly Nodes[]; keys: KeyIndex}> | undefined

  childrenOf(holder: Parent): List<Nodes> {
    return this.#listOf(holder) ?? (holder.children as Nodes[])
  }

  /** The index of a wide object or element. `read` gives its slots. */
  keysOf(holder: Parent, read: () => readonly Nodes[]): KeyIndex | undefined {
    const known = this.ownKeysOf(holder) ?? this.#derived?.get(holder)?.keys
    if (known || holder.children.length <= mostUnindexed) return known
    const slots = read()
    if (slots === holder.children) return this.#listOf(holder)?.indexKeys()
    const keys = new KeyIndex(new BlockList(slots))
    this.#derived ??= new WeakMap()
    this.#derived.set(holder, {slots, keys})
    return keys
  }

  /** The index of a node whose slots are known to be just its children. */
  ownKeysOf(holder: Parent): KeyIndex | undefined {
    return this.#known(holder)?.keys
  }

  /** The slots of a node that has an index. */
  slotsOf(holder: Parent): readonly Nodes[] | undefined {
    return this.ownKeysOf(holder) ? holder.children : this.#derived?.get(holder)?.slots
  }

  splice(holder: Parent, position: number, count: 0 | 1, ...added: [Nodes] | []): void {
    const list = this.#listOf(holder)
    if (list) this.#spliced.add(list)
    ;(list ?? (holder.children as Nodes[])).splice(position, count, ...(added as [Nodes]))
  }

  /** Brings every array of children up to date. */
  catchUp(): void {
    for (const list of this.#spliced) list.catchUp()
    this.#spliced.clear()
  }

  forgetKeysOf(holder: Parent): void {
    const list = this.#lists.get(holder)
    if (list) list.keys = undefined
  }

  forgetDerived(): void {
    this.#derived = undefined
  }

  forget(): void {
    this.catchUp()
    this.forgetDerived()
    this.#lists = new WeakMap()
  }

  #known(holder: Parent): ChildList | undefined {
    const list = this.#lists.get(holder)
    return list?.isInStep ? list : undefined
  }

  #listOf(holder: Parent): ChildList | undefined {
    const known = this.#known(holder)
    if (known || holder.children.length <= mostUnindexed) return known
    const list = new ChildList(holder)
    this.#lists.set(holder, list)
    return list
  }
}
