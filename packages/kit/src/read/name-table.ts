import {detach} from '@redata/core/internal'

const slots = 1024

/** The code units that a slot has room for. */
const width = 32

/**
 * The recent keys or tag names of one format, in bounded memory. Records repeat their names in
 * order, so a reader first asks for the one that came next last time, which it need not check again.
 */
export class NameTable {
  readonly #names = new Array<string>(slots).fill('')
  /** Each name, and the code unit that ended it. */
  readonly #codes = new Uint16Array(slots * width)
  /** For each slot, the two that came next most lately. */
  readonly #nextSlots = new Uint16Array(slots * 2)
  #lastSlot = 0

  /** A name that is due, if it stands at `start`, and the same code unit ends it as last time. */
  expectedAt(codes: Uint16Array, start: number): string | undefined {
    const known = this.#codes
    for (let choice = 0; choice < 2; choice++) {
      const slot = this.#nextSlots[this.#lastSlot * 2 + choice] as number
      const name = this.#names[slot] as string
      let at = 0
      while (at <= name.length && known[slot * width + at] === codes[start + at]) at++
      if (at <= name.length) continue
      this.#lastSlot = slot
      return name || undefined
    }
    return undefined
  }

  /** Notes a name that was read at `start`, and gives one string for all its occurrences. */
  add(name: string, codes: Uint16Array, start: number): string {
    if (name.length >= width) return name
    let slot = 0
    for (let at = 0; at <= name.length; at++)
      slot = (slot * 31 + (codes[start + at] as number)) % slots
    for (let at = 0; at <= name.length; at++)
      this.#codes[slot * width + at] = codes[start + at] as number
    const next = this.#lastSlot * 2
    this.#nextSlots[next + 1] = this.#nextSlots[next] as number
    this.#nextSlots[next] = slot
    this.#lastSlot = slot
    if (this.#names[slot] !== name) this.#names[slot] = detach(name)
    return this.#names[slot] as string
  }
}
