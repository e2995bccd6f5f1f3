import {type Cell, isQuoted, type Row} from '../read/row-scanner.ts'
import type {RowOfCells} from '../read/row-sender.ts'
import {nameIn} from '../read/table-scanner.ts'
import {inQuotes} from '../spelling.ts'
import {needsQuotes, needsQuotesInHead} from '../write/spell.ts'
import type {Heading, Plan} from './plan.ts'

/** A cell to be written. */
interface Field {
  text: string
  /** The index of the old cell in whose place it stands. */
  from: number | undefined
  /** Whether that cell says the same, so that it can be copied. */
  isSame: boolean
}

/** Spells the rows of an edited table, with the old text of each cell that has not changed. */
export class RowTexts {
  readonly #plan: Plan
  /** Whether the edit leaves one column, so that another delimiter in a cell could mislead. */
  readonly #becomesNarrow: boolean

  constructor(plan: Plan) {
    this.#plan = plan
    this.#becomesNarrow = plan.header?.length === 1 && plan.old.columns?.count !== 1
  }

  header(headings: readonly Heading[]): string {
    const {header, reading} = this.#plan.old
    const fields = headings.map(({text, from}) => {
      const cell = header?.cells[from ?? -1]
      return {text: text ?? '', from, isSame: !!cell && nameIn(cell, reading.options) === text}
    })
    return this.#join(fields, header, header, true)
  }

  /** A row that was `old`, or a new one in the style of `neighbour`. */
  row(row: RowOfCells, old: Row | undefined, neighbour: Row | undefined): string {
    const {header} = this.#plan
    const fields = header ? this.#inColumns(row, old, header) : inList(row, old)
    return this.#join(fields, old, old ?? neighbour, !header || header.length === 1)
  }

  #inColumns({cells}: RowOfCells, old: Row | undefined, header: readonly Heading[]): Field[] {
    const {columns} = this.#plan.old
    const {count = 0, required = 0} = columns ?? {}
    const length = Math.max(cells.length, (old?.cells.length ?? 0) - count + header.length)
    const fields = Array.from({length}, (_, index): Field => {
      const from = index < header.length ? header[index]?.from : index - header.length + count
      const text = cells[index]?.value ?? ''
      const was = old?.cells[from ?? -1]?.value
      // Blanks in a column without a name are not in the tree.
      const isUnseen = from !== undefined && from >= required && text === '' && was?.trim() === ''
      return {text, from, isSame: was === text || isUnseen}
    })
    // A short row stays short, and a cell beyond the header goes with its delimiter.
    const isNeeded = ({text, from, isSame}: Field): boolean =>
      !old ||
      isSame ||
      text !== '' ||
      from === undefined ||
      from < Math.min(old.cells.length, count)
    return fields.slice(0, Math.max(1, fields.findLastIndex(isNeeded) + 1))
  }

  #join(fields: Field[], old: Row | undefined, model: Row | undefined, isHead: boolean): string {
    const {text: source, syntax} = this.#plan.old
    const {delimiter, isPadded} = syntax
    const mustQuote = (text: string): boolean =>
      isHead && (text !== '' || this.#plan.header !== undefined)
        ? needsQuotesInHead(text, delimiter)
        : needsQuotes(text, delimiter) || (isPadded && text.startsWith(' '))
    // Quotes that a cell did not need show the habit of the file.
    const hasHabit = (cell: Cell | undefined): boolean =>
      cell !== undefined && isQuoted(cell) && !needsQuotes(cell.value, delimiter)

    const cells = fields.map(({text, from, isSame}, index) => {
      const cell = old?.cells[from ?? -1]
      const isCopied =
        cell && isSame && !(this.#becomesNarrow && !isQuoted(cell) && mustQuote(text))
      if (isCopied) return source.slice(cell.start, cell.end)
      const like = model?.cells[from ?? Math.min(Math.max(0, index - 1), model.cells.length - 1)]
      return (cell ? isQuoted(cell) : hasHabit(like)) || mustQuote(text) ? inQuotes(text) : text
    })
    if (cells.every((cell) => cell.trim() === '')) cells[0] = inQuotes(cells[0] ?? '')

    const padded = cells.map((cell, index) => {
      const [lead, trail] = this.#spacesAround(old, fields[index]?.from, index)
      return lead + cell + (cell.endsWith('"') && cell.startsWith('"') ? trail : '')
    })
    return padded.join(delimiter)
  }

  /** The spaces that belong to no cell, for one that moves from an old index to a new one. */
  #spacesAround(old: Row | undefined, from = -1, index: number): [lead: string, trail: string] {
    const {text, syntax} = this.#plan.old
    const usual = syntax.isPadded && index > 0 ? ' ' : ''
    const cell = old?.cells[from]
    if (!old || !cell) return [usual, '']
    const delimiterAfter = ({end}: Cell): number => text.indexOf(syntax.delimiter, end)
    const previous = old.cells[from - 1]
    const lead = text.slice(previous ? delimiterAfter(previous) + 1 : old.start, cell.start)
    const trail = text.slice(cell.end, old.cells[from + 1] ? delimiterAfter(cell) : old.end)
    return [(from === 0) === (index === 0) ? lead : usual, trail]
  }
}

/** In a list, a cell is known by its offset, so it keeps its text when others come or go. */
function inList({cells}: RowOfCells, old: Row | undefined): Field[] {
  const indices = new Map<number | undefined, number>(
    old?.cells.map(({start}, index) => [start, index])
  )
  return cells.map(({value, start}, index) => {
    const from = indices.get(start) ?? index
    return {text: value, from, isSame: old?.cells[from]?.value === value}
  })
}
