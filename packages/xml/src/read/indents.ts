const space = 0x20
const widestShared = 128

/** Gives one string for all occurrences of a line feed and so many spaces: half of all text nodes. */
export class Indents {
  readonly #byWidth: string[] = ['\n']

  /** The line feed at `start`, with the spaces after it. */
  at(text: string, start: number): string {
    const limit = Math.min(text.length, start + widestShared)
    let end = start + 1
    while (end < limit && text.charCodeAt(end) === space) end++
    const width = end - start - 1
    const known = this.#byWidth
    while (known.length <= width) known.push('\n'.padEnd(known.length + 1))
    return known[width] as string
  }
}
