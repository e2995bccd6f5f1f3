import type {Range, Splice} from '@redata/core'
import {afterLineEnd, endOfLine} from './scanner.ts'

/** Collects changes to whole lines, and sees to the blank lines and the last line end around them. */
export class LineSplices {
  readonly #text: string
  readonly #eol: string
  readonly #needsBlankLine: (offset: number) => boolean
  readonly #replaced: Splice[] = []
  readonly #removed: Range[] = []
  readonly #inserted = new Map<number, string>()

  /** `needsBlankLine` says whether new lines at an offset have to be set apart from the line above. */
  constructor(text: string, eol: string, needsBlankLine: (offset: number) => boolean) {
    this.#needsBlankLine = needsBlankLine
    this.#text = text
    this.#eol = eol
  }

  /** Changes text within a statement. */
  replace({start, end}: Range, text: string): void {
    if (this.#text.slice(start, end) !== text) this.#replaced.push({start, end, text})
  }

  /** Removes the lines from the start of one to the start of another. */
  remove(start: number, end: number): void {
    this.#removed.push({start, end})
  }

  /** Adds lines, each with its line end, at the start of a line or the end of the text. */
  insert(offset: number, lines: string): void {
    if (lines !== '') this.#inserted.set(offset, (this.#inserted.get(offset) ?? '') + lines)
  }

  /** The start of the line that has an offset. */
  lineStart(offset: number): number {
    let start = offset
    while (start > 0 && !isLineEnd(this.#text[start - 1])) start--
    return start
  }

  /** The start of the line after the one that has an offset. */
  nextLine(offset: number): number {
    return afterLineEnd(this.#text, endOfLine(this.#text, offset))
  }

  finish(): Splice[] {
    const insertions = Array.from(this.#inserted, ([start, text]) => ({start, end: start, text}))
    const pieces = [...insertions, ...this.#removed.map((range) => ({...range, text: ''}))]
    pieces.sort((left, right) => left.start - right.start)
    const unmended = this.#joinTouching(pieces)
    for (const run of unmended) this.#mendBlankLines(run)
    const runs = this.#joinTouching(unmended)
    const last = runs.at(-1)
    if (last?.end === this.#text.length) this.#keepMissingLineEnd(last)
    return runs.concat(this.#replaced)
  }

  #joinTouching(pieces: readonly Splice[]): Splice[] {
    const runs: Splice[] = []
    for (const piece of pieces) {
      const run = runs.at(-1)
      const touches = run && (piece.start <= run.end || this.#onlyBlanksPart(run, piece))
      if (!touches) runs.push(piece)
      else Object.assign(run, {end: Math.max(run.end, piece.end), text: run.text + piece.text})
    }
    return runs
  }

  #onlyBlanksPart(first: Splice, second: Splice): boolean {
    const removesBoth = first.text === '' && second.text === ''
    return removesBoth && this.#skipBlankLines(first.end) >= second.start
  }

  /** Keeps a change from leaving two blank lines together, or one at an end of the text. */
  #mendBlankLines(run: Splice): void {
    if (run.text !== '' && !run.text.startsWith(this.#eol) && this.#needsBlankLine(run.start))
      run.text = this.#eol + run.text
    const above = this.#skipBlankLinesBack(run.start)
    const followsBlank = run.start === 0 || above < run.start
    if (followsBlank && run.text.startsWith(this.#eol)) run.text = run.text.slice(this.#eol.length)
    if (run.text !== '' || !followsBlank) return
    const below = this.#skipBlankLines(run.end)
    if (below === this.#text.length) run.start = above
    else run.end = below
  }

  #keepMissingLineEnd(run: Splice): void {
    const text = this.#text
    if (text === '' || isLineEnd(text.at(-1))) return
    if (run.text === '') {
      run.start = Math.max(0, run.start - (text.endsWith('\r\n', run.start) ? 2 : 1))
    } else {
      const lead = run.start === text.length ? this.#eol : ''
      run.text = lead + run.text.slice(0, -this.#eol.length)
    }
  }

  #skipBlankLines(offset: number): number {
    let at = offset
    while (at < this.#text.length && this.#isBlank(at)) at = this.nextLine(at)
    return at
  }

  #skipBlankLinesBack(offset: number): number {
    let at = offset
    while (at > 0) {
      const previous = this.lineStart(at - (this.#text.endsWith('\r\n', at) ? 2 : 1))
      if (!this.#isBlank(previous)) break
      at = previous
    }
    return at
  }

  #isBlank(lineStart: number): boolean {
    return this.#text.slice(lineStart, endOfLine(this.#text, lineStart)).trim() === ''
  }
}

function isLineEnd(character: string | undefined): boolean {
  return character === '\n' || character === '\r'
}
