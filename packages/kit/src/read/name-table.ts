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
  readonly #nextSlots = new Uint16Array(slots)
  #lastSlot = 0

  /** The name that is due, if it stands at `start`, and the same code unit ends it as last time. */
  expectedAt(codes: Uint16Array, start: number): string | undefined {
    const slot = this.#nextSlots[this.#lastSlot] as number
    const name = this.#names[slot] as string
    const known = this.#codes
    for (let at = 0; at <= name.length; at++) {
      if (known[slot * width + at] !== codes[start + at]) return undefined
    }
    this.#lastSlot = slot
    return name || undefined
  }

  /** Notes a name that was read at `start`, and gives one string for all its occurrences. */
  add(name: string, codes: Uint16Array, start: number): string {
    if (name.length >= width) return name
    let slot = 0
    for (let at = 0; at <= name.length; at++)
      slot = (slot * 31 + (codes[start + at] as number)) % slots
    for (let at = 0; at <= name.length; at++)
      this.#codes[slot * width + at] = codes[start + at] as number
    this.#nextSlots[this.#lastSlot] = slot
    this.#lastSlot = slot
    if (this.#names[slot] !== name) this.#names[slot] = detach(name)
    return this.#names[slot] as string
  }
}
