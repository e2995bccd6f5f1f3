import type {Splice} from '@redata/core'
import {type Placeholders, replaceRanges} from '../placeholders.ts'
import type {Piece} from './pieces.ts'
import {type Line, Sketch} from './sketch.ts'

/** A piece that is no part of any key or value. */
export interface Aside extends Piece {
  /** The column of what it writes, if the template shows that. */
  indent: number | undefined
}

const indentCall = /\b(n?)indent\s+(\d+)?/g
const blockHeader = /^(?:[&!]\S*\s+)*[|>][-+\d]*[ \t]*$/
const endOfLine = /^(?:[ \t]+#[^"']*)?[ \t]*$/

/**
 * Makes YAML of a template, with every offset as it was. An action in a key or value becomes a word.
 * One that is kept aside becomes blank lines, which also gives text behind it a line of its own.
 */
export class Mask {
  readonly text: string
  readonly asides: Aside[] = []
  readonly #source: string
  readonly #sketch: Sketch
  readonly #placeholders: Placeholders
  readonly #splices: Splice[] = []

  constructor(source: string, pieces: readonly Piece[], placeholders: Placeholders) {
    this.#source = source
    this.#placeholders = placeholders
    this.#sketch = new Sketch(source, pieces)
    for (let first = 0, end = 0; first < pieces.length; first = end) {
      const line = this.#sketch.lineAt((pieces[first] as Piece).start)
      while ((pieces[end]?.start ?? Infinity) < line.end) end++
      const own = pieces.slice(first, end)
      if (line.isOnlyActions && !own.some(({hasText}) => hasText))
        this.#setAside(own, line, line.start, line.end)
      else this.#maskLine(line, own)
    }
    this.text = replaceRanges(source, this.#splices, ({text}) => text)
  }

  #maskLine(line: Line, pieces: Piece[]): void {
    const leading = pieces.filter(({start}) => start < line.contentStart)
    const trailing = pieces.slice(Math.max(leading.length, this.#firstTrailing(line, pieces)))
    if (leading.length > 0) {
      const {end} = leading.at(-1) as Piece
      const isTrimmed = this.#source[end - 3] === '-'
      this.#setAside(leading, line, line.start, isTrimmed ? line.contentStart : end, line.indent)
    }
    for (const piece of pieces.slice(leading.length, pieces.length - trailing.length)) {
      const {start, end, partsBy} = piece
      if (partsBy) this.#setAside([piece], line, start, end, partsBy === 'line' ? line.indent : end)
      else this.#splices.push({start, end, text: this.#wordFor(piece, line)})
    }
    if (trailing[0]) {
      const start = line.start + this.#source.slice(line.start, trailing[0].start).trimEnd().length
      this.#setAside(trailing, line, start, line.end)
    }
  }

  /** In `{{ $key | indent 2 }}: 1` the action brings the line's indent, so its word does too. */
  #wordFor(piece: Piece, line: Line): string {
    const text = this.#textOf(piece)
    const width = Number(piece.start === line.start ? this.#lastIndentCall(piece)?.[2] : 0)
    if (!(width > 0 && width < text.length - 2)) return this.#placeholders.wordFor(text)
    return ' '.repeat(width) + this.#placeholders.wordFor(text).slice(width)
  }

  /** The first of the pieces that end a line without being a part of its value. */
  #firstTrailing(line: Line, pieces: Piece[]): number {
    const {text} = this.#sketch
    if (!endOfLine.test(text.slice(pieces.at(-1)?.end, line.end))) return pieces.length
    let first = pieces.length - 1
    while (first > 0 && text.slice(pieces[first - 1]?.end, pieces[first]?.start).trim() === '')
      first--
    const before = text.slice(line.valueStart ?? line.start, pieces[first]?.start)
    // In `key:{{ … }}` the action has to bring the space, and so the whole value.
    if (line.valueStart === undefined && /^ *[^\s:]+:$/.test(before)) return first
    const isWholeValue = line.valueStart !== undefined && /^(?:&\S+\s+)?$/.test(before)
    if (isWholeValue ? this.#sketch.hasChildren(line) : blockHeader.test(before)) return first

    const value = isWholeValue ? pieces.slice(first).find(({role}) => role === 'output') : undefined
    const isText = (piece: Piece): boolean =>
      piece.role === 'output' && (piece === value || !this.#startsNewLine(piece))
    return Math.max(first, pieces.findLastIndex(isText) + 1)
  }

  #startsNewLine(piece: Piece): boolean {
    return this.#lastIndentCall(piece)?.[1] === 'n'
  }

  /** Blanks a range, of which the last `spaces` characters indent what follows. */
  #setAside(pieces: Piece[], line: Line, start: number, end: number, spaces = 0): void {
    for (const piece of pieces) this.asides.push({...piece, indent: this.#indentOf(piece, line)})
    const length = end - start
    let text = ' '.repeat(Math.min(spaces, length)).padStart(length, '\n')
    // Where definitions are read, each is a document.
    if (pieces.some(({role, defines}) => role === 'open' && defines))
      text = `\n---\n${text.slice(5)}`
    this.#splices.push({start, end, text})
  }

  #indentOf(piece: Piece, line: Line): number | undefined {
    if (piece.continuesLine) return Infinity
    const [, startsLine, width] = this.#lastIndentCall(piece) ?? []
    const isTrimmed = this.#source[piece.start + 2] === '-'
    if (width !== undefined) return Number(width) + (startsLine || isTrimmed ? 0 : line.indent)
    if (!line.isOnlyActions) return line.column + 1
    if (line.indent > 0) return line.indent
    // At the margin, an action may well bring its own indent, unless a blank line sets it apart.
    const above = this.#source.slice(Math.max(0, line.start - 4), line.start)
    return /(?:\n\r?\n|\r\r)$/.test(above) ? 0 : undefined
  }

  /** Helm's `indent` or `nindent`, unless a `trim` undoes it for the first line. */
  #lastIndentCall(piece: Piece): RegExpExecArray | undefined {
    const text = this.#textOf(piece)
    const call = [...text.matchAll(indentCall)].at(-1)
    return call && !/\|\s*trim\s*-?\}/.test(text.slice(call.index)) ? call : undefined
  }

  #textOf({start, end}: Piece): string {
    return this.#source.slice(start, end)
  }
}
