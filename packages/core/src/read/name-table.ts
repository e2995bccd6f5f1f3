import {detach} from './detach.ts'

const slots = 1024
const longestName = 64

/**
 * Gives one string for all occurrences of a name, which spares an allocation for each key and tag.
 * It is a cache of fixed size, so any number of distinct names costs no more memory.
 */
export class NameTable {
  readonly #names: string[] = new Array<string>(slots).fill('')

  /** The same as `text.slice(start, end)`. */
  slice(text: string, start: number, end: number): string {
    const length = end - start
    if (length > longestName || length === 0) return text.slice(start, end)
    const hash =
      length * 131 +
      text.charCodeAt(start) * 31 +
      text.charCodeAt(start + (length >> 1)) * 7 +
      text.charCodeAt(end - 1)
    const slot = hash & (slots - 1)
    const known = this.#names[slot] as string
    if (known.length === length) {
      let index = 0
      while (index < length && known.charCodeAt(index) === text.charCodeAt(start + index)) index++
      if (index === length) return known
    }
    const name = detach(text.slice(start, end))
    this.#names[slot] = name
    return name
  }
}
