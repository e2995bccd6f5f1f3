import type {Nodes} from '@redata/core'
import {localNameOf} from '@redata/core/internal'
import {textKey} from '../nodes/tree.ts'

/** A slot, and where it was last seen. Slots shift, so that is only where a search begins. */
export interface Sighting {
  readonly slot: Nodes
  index: number
}

/** After this many changes with no lookup between them, it is cheaper to start again. */
const mostUnread = 32
/** So it is after searching for shifted slots this many times as far as there are slots. */
const mostSearches = 32

/** The members or elements among the slots of one node, by name. */
export class KeyIndex {
  readonly slots: readonly Nodes[]
  readonly #byName = new Map<string, Sighting[]>()
  readonly #prefixed = new Map<string, string>()
  #size = 0
  #unread = 0
  #searched = 0

  constructor(slots: readonly Nodes[]) {
    this.slots = slots
    for (const slot of slots) this.#enter(slot, this.#size++, (bucket) => bucket.length)
  }

  /** Whether it has followed every slot that came or went, and still finds them quickly. */
  get isInStep(): boolean {
    return this.#size === this.slots.length && this.#searched <= mostSearches * this.#size
  }

  find(name: string): readonly Sighting[] {
    this.#unread = 0
    return this.#byName.get(name) ?? []
  }

  /** A name that is, or was, here and is this one behind a prefix. */
  prefixed(local: string): string | undefined {
    return this.#prefixed.get(local)
  }

  /** Where a slot is now, or -1. */
  locate(sighting: Sighting): number {
    const {slots} = this
    const {slot, index} = sighting
    for (let shift = 0; shift <= index || index + shift < slots.length; shift++) {
      if (shift <= index && slots[index - shift] === slot) sighting.index = index - shift
      else if (slots[index + shift] === slot) sighting.index = index + shift
      else continue
      this.#searched += shift
      return sighting.index
    }
    return -1
  }

  /** Call it after the slot has come. */
  add(slot: Nodes, index: number): void {
    // XPath sees the attributes of an object first and its text last, wherever they stand.
    const reorders =
      slot.type === 'member' && (slot.name.startsWith('@') || this.#byName.has(textKey))
    if (reorders) this.#size = Number.NaN
    if (this.#follows(1)) this.#enter(slot, index, (bucket) => this.#rank(bucket, index))
  }

  /** Call it before the slot goes. */
  remove(slot: Nodes, index: number): void {
    const name = nameOf(slot)
    const bucket = this.#follows(-1) && name !== undefined ? this.#byName.get(name) : undefined
    bucket?.splice(this.#rank(bucket, index), 1)
  }

  #follows(growth: number): boolean {
    this.#size += ++this.#unread > mostUnread ? Number.NaN : growth
    return !Number.isNaN(this.#size)
  }

  #enter(slot: Nodes, index: number, rankIn: (bucket: Sighting[]) => number): void {
    const name = nameOf(slot)
    if (name === undefined) return
    const bucket = this.#byName.get(name)
    if (bucket) bucket.splice(rankIn(bucket), 0, {slot, index})
    else this.#byName.set(name, [{slot, index}])
    if (name.includes(':')) this.#prefixed.set(localNameOf(name), name)
  }

  /** How many of the slots of one name stand before a position. */
  #rank(bucket: readonly Sighting[], index: number): number {
    let low = 0
    for (let high = bucket.length; low < high; ) {
      const middle = (low + high) >>> 1
      if (this.locate(bucket[middle] as Sighting) < index) low = middle + 1
      else high = middle
    }
    return low
  }
}

export function nameOf(slot: Nodes): string | undefined {
  return slot.type === 'member' || slot.type === 'element' ? slot.name : undefined
}
