import type {ChangeSet} from '@codemirror/state'

const anyLineEnd = /\r\n?|\n/g

/** A text with its own line ends. CodeMirror forgets them, and counts each as one character. */
export class LineEnds {
  readonly text: string
  /** The offset of each CRLF. */
  readonly #pairs: number[] = []
  readonly #usual: string

  constructor(text: string) {
    this.text = text
    this.#usual = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
    for (let at = text.indexOf('\r\n'); at !== -1; at = text.indexOf('\r\n', at + 2)) {
      this.#pairs.push(at)
    }
  }

  /** The editor's position for an offset. One past the end, from an older text, gives the end. */
  toEditor(offset: number): number {
    const within = Math.min(offset, this.text.length)
    return within - this.#countPairs((pair) => pair < within)
  }

  /** Gives lines from the editor the line end that this text starts with. */
  restore(lines: string): string {
    return this.#usual === '\n' ? lines : lines.replace(anyLineEnd, this.#usual)
  }

  /** The text after changes in the editor. Lines that they leave alone keep their ends. */
  apply(changes: ChangeSet): string {
    const parts: string[] = []
    let end = 0
    changes.iterChanges((from, to, _from, _to, inserted) => {
      parts.push(this.text.slice(end, this.#toOffset(from)), this.restore(String(inserted)))
      end = this.#toOffset(to)
    })
    // A lone CR and an LF that come to meet are still two line ends.
    return [...parts, this.text.slice(end)].reduce((text, part) =>
      part.startsWith('\n') && text.endsWith('\r') ? `${text}\r${part}` : text + part
    )
  }

  #toOffset(position: number): number {
    return position + this.#countPairs((pair, index) => pair - index < position)
  }

  #countPairs(isBefore: (pair: number, index: number) => boolean): number {
    let low = 0
    let high = this.#pairs.length
    while (low < high) {
      const middle = (low + high) >> 1
      if (isBefore(this.#pairs[middle] as number, middle)) low = middle + 1
      else high = middle
    }
    return low
  }
}
