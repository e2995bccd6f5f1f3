import type {Nodes} from '@redata/core'
import {localNameOf} from '@redata/core/internal'
import {BlockList, blockLength, type List} from './block-list.ts'

/** The members or elements among the slots of one node, by name. */
export class KeyIndex {
  readonly slots: List<Nodes>
  readonly #byName = new Map<string, Nodes[] | BlockList<Nodes>>()
  readonly #prefixed = new Map<string, string>()

  constructor(slots: List<Nodes>) {
    this.slots = slots
    for (let index = 0; index < slots.length; index++) this.add(slots.at(index) as Nodes, true)
  }

  /** The slots of one name, in order. */
  find(name: string): List<Nodes> {
    return this.#byName.get(name) ?? []
  }

  /** A name that is, or was, here and is this one behind a prefix. */
  prefixed(local: string): string | undefined {
    return this.#prefixed.get(local)
  }

  /** Call it after the slot has come. */
  add(slot: Nodes, isLast = false): void {
    const name = nameOf(slot)
    if (name === undefined) return
    const found = this.#byName.get(name) ?? []
    const named = Array.isArray(found) && found.length > blockLength ? new BlockList(found) : found
    named.splice(isLast ? named.length : this.#countBefore(slot, named), 0, slot)
    this.#byName.set(name, named)
    if (name.includes(':')) this.#prefixed.set(localNameOf(name), name)
  }

  remove(slot: Nodes): void {
    const name = nameOf(slot)
    const named = name === undefined ? undefined : this.#byName.get(name)
    const index = named?.indexOf(slot) ?? -1
    if (index !== -1) named?.splice(index, 1)
  }

  #countBefore(slot: Nodes, named: List<Nodes>): number {
    if (named.length === 0) return 0
    const position = this.slots.indexOf(slot)
    const isBefore = (index: number): boolean =>
      this.slots.indexOf(named.at(index) as Nodes) < position
    if (isBefore(-1)) return named.length
    let low = 0
    for (let high = named.length - 1; low < high; ) {
      const middle = (low + high) >>> 1
      if (isBefore(middle)) low = middle + 1
      else high = middle
    }
    return low
  }
}

export function nameOf(slot: Nodes): string | undefined {
  return slot.type === 'member' || slot.type === 'element' ? slot.name : undefined
}
