import type {Context, Range, StringNode} from '@redata/core'
import {closeAfterStrayQuote} from './stray-quotes.ts'

const quoteMark = 0x22
const space = 0x20
const lineFeed = 0x0a
const carriageReturn = 0x0d
const lineEnd = /[\r\n]/

/** A cell. Its range is its own text, quotes included. */
export type Cell = StringNode & Range

/** A row. Its range leaves out the line end. */
export interface Row extends Range {
  cells: Cell[]
}

/** How the cells of a text are set apart. */
export interface Syntax {
  delimiter: string
  /** Whether spaces follow each delimiter, and so belong to no cell. */
  isPadded: boolean
}

export function isQuoted({value, start, end}: Cell): boolean {
  return end - start > value.length
}

/** Whether nothing is written in a cell. `""` says that it is empty on purpose. */
export function isBlank(cell: Cell): boolean {
  return !isQuoted(cell) && cell.value.trim() === ''
}

/** Cuts a text into rows and cells. */
export class RowScanner {
  /** The index just past the last row that was scanned, and its line end. */
  index = 0
  /** The offset of a quote in the last row that ends before its cell does. */
  strayQuote: number | undefined
  /** The offset of a quote that is never closed, if that is why there was no row. */
  unclosedQuote: number | undefined
  readonly #context: Context
  readonly #delimiter: number
  readonly #isPadded: boolean
  /** Many programs write tab-separated text without any quoting, so there a quote may be text. */
  readonly #mayBeUnquoted: boolean

  constructor({delimiter, isPadded}: Syntax, context: Context) {
    this.#context = context
    this.#delimiter = delimiter.charCodeAt(0)
    this.#isPadded = isPadded
    this.#mayBeUnquoted = delimiter === '\t'
  }

  /** The row at `index`, if all of it is there. `offset` is where `text` starts in the input. */
  next(text: string, offset: number, final: boolean): Row | undefined {
    const {length} = text
    const {maxNodes} = this.#context.limits
    const cells: Cell[] = []
    let at = this.index
    if (at >= length) return undefined
    this.strayQuote = undefined
    for (; ; at++) {
      if (this.#isPadded) at = this.#skipSpaces(text, at)
      if (at < length && text.charCodeAt(at) === quoteMark) {
        const cell = this.#quotedCell(text, at, offset, final)
        if (!cell) return undefined
        cells.push(cell)
        at = this.#skipSpaces(text, cell.end - offset)
      } else {
        const end = this.#cellEnd(text, at)
        cells.push(bareCell(text, at, end, offset))
        at = end
      }
      if (cells.length > maxNodes) this.#context.failLimit('maxNodes', offset + at)
      if (at === length || text.charCodeAt(at) !== this.#delimiter) break
    }
    if (at === length && !final) return undefined
    const row = {cells, start: offset + this.index, end: offset + at}
    this.index = Math.min(length, at + (text.startsWith('\r\n', at) ? 2 : 1))
    return row
  }

  #quotedCell(text: string, start: number, offset: number, final: boolean): Cell | undefined {
    let close = text.indexOf('"', start + 1)
    let hasEscapes = false
    while (close !== -1 && close + 1 < text.length && text.charCodeAt(close + 1) === quoteMark) {
      hasEscapes = true
      close = text.indexOf('"', close + 2)
    }
    if (close === -1 && !final) return undefined
    if (close !== -1) {
      const next = this.#skipSpaces(text, close + 1)
      if (next === text.length || this.#endsCell(text.charCodeAt(next))) {
        const inner = text.slice(start + 1, close)
        const value = hasEscapes ? inner.replaceAll('""', '"') : inner
        return cellOf(value, offset + start, offset + close + 1)
      }
    }

    if (this.#mayBeUnquoted) return bareCell(text, start, this.#cellEnd(text, start), offset)
    if (close !== -1) return this.#cellWithStrayQuote(text, start, close, offset, final)
    this.unclosedQuote = offset + start
    return undefined
  }

  #cellWithStrayQuote(
    text: string,
    start: number,
    stray: number,
    offset: number,
    final: boolean
  ): Cell | undefined {
    this.strayQuote ??= offset + stray
    const close = closeAfterStrayQuote(text, stray, String.fromCharCode(this.#delimiter))
    if (close !== undefined) {
      const value = text.slice(start + 1, close).replace(/\\"|""/g, '"')
      return cellOf(value, offset + start, offset + close + 1)
    }
    if (!lineEnd.test(text.slice(start, stray)))
      return bareCell(text, start, this.#cellEnd(text, stray), offset)
    // On a later line, the quote most likely opens another cell.
    if (final || lineEnd.test(text.slice(stray))) this.unclosedQuote = offset + start
    return undefined
  }

  #cellEnd(text: string, from: number): number {
    const {length} = text
    const delimiter = this.#delimiter
    for (let at = from; at < length; at++) {
      const code = text.charCodeAt(at)
      if (code === delimiter || code === lineFeed || code === carriageReturn) return at
    }
    return length
  }

  #endsCell(code: number): boolean {
    return code === this.#delimiter || code === lineFeed || code === carriageReturn
  }

  #skipSpaces(text: string, from: number): number {
    let at = from
    if (this.#delimiter === space) return at
    while (at < text.length && text.charCodeAt(at) === space) at++
    return at
  }
}

function bareCell(text: string, start: number, end: number, offset: number): Cell {
  return cellOf(text.slice(start, end), offset + start, offset + end)
}

function cellOf(value: string, start: number, end: number): Cell {
  return {type: 'string', value, start, end}
}
