import type {Context, Place} from '@redata/core'
import {detach, quote} from '@redata/kit'
import {type CsvReadOptions, type Dialect, namesOption} from '../options.ts'
import {Columns} from './columns.ts'
import {isNumeric, widthOf} from './find-header.ts'
import {type Cell, isBlank, isQuoted, type Row, RowScanner} from './row-scanner.ts'
import {hasHeader, type Survey, survey} from './survey.ts'

/** The name that a cell of the header gives, or nothing if it is blank. */
export function nameIn(cell: Cell, {strict}: CsvReadOptions): string | undefined {
  if (isBlank(cell)) return undefined
  return strict || isQuoted(cell) ? cell.value : cell.value.trim()
}

function isEndOfFileMark(cell: Cell): boolean {
  return cell.value === '\x1a' && !isQuoted(cell)
}

/** Finds the table in a text, hands on its rows of data, and reports what is odd about them. */
export class TableScanner {
  /** Known once the first lines have been seen. */
  survey: Survey | undefined
  header: Row | undefined
  /** Absent where rows are lists. */
  columns: Columns | undefined
  readonly #dialect: Dialect
  readonly #context: Context<CsvReadOptions>
  readonly #onRow: (row: Row) => void
  #rows: RowScanner | undefined

  constructor(dialect: Dialect, context: Context<CsvReadOptions>, onRow: (row: Row) => void) {
    this.#dialect = dialect
    this.#context = context
    this.#onRow = onRow
    const names = namesOption('columnNames', context.options.columnNames)
    this.columns = names && new Columns(names)
  }

  /** Reads the rows that are complete, and gives the index of the rest. */
  scan(text: string, offset: number, final: boolean): number {
    this.survey ??= survey(text, final, this.#dialect, this.#context)
    if (!this.survey) return 0
    this.#rows ??= new RowScanner(this.survey, this.#context)
    const rows = this.#rows
    rows.index = Math.max(0, this.survey.start - offset)
    for (let row = rows.next(text, offset, final); row; row = rows.next(text, offset, final)) {
      if (rows.strayQuote !== undefined) {
        const reason = 'This quote does not end its cell; inside quotes, write a quote as `""`'
        this.#forgive('warn', 'stray-quote', reason, 'It is read as text', rows.strayQuote)
      }
      this.#take(row)
    }
    if (rows.unclosedQuote !== undefined) {
      const reason = 'This quote is never closed; inside quotes, write a quote as `""`'
      this.#context.fail('unclosed-quote', reason, rows.unclosedQuote)
    }
    return rows.index
  }

  #take(row: Row): void {
    const {cells} = row
    if (cells.every(isBlank)) {
      if (cells.length > 1) this.#context.note('blank-row', 'A row of blank cells is dropped', row)
    } else if (cells.length === 1 && isEndOfFileMark(cells[0] as Cell)) {
      this.#context.note('blank-row', 'A row of only U+001A, the end mark of DOS, is dropped', row)
    } else if (this.columns) {
      if (this.#repeatsHeader(row)) {
        const reason =
          'This row repeats the header, as where files were joined, and is read as data'
        this.#context.warn('repeated-header', reason, row)
      }
      if (cells.length !== this.columns.count) this.#checkLength(row, this.columns)
      this.#onRow(row)
    } else if (hasHeader(this.#context.options)) {
      this.#takeHeader(row)
    } else {
      this.#onRow(row)
    }
  }

  #takeHeader(row: Row): void {
    const context = this.#context
    const names = row.cells.map((cell) => nameIn(cell, context.options))
    const columns = new Columns(names.map((name) => name && detach(name)))
    for (const [index, cell] of row.cells.entries()) {
      const name = names[index]
      if (name === undefined) continue
      if (name !== cell.value)
        context.note('space-dropped', `The spaces around the name ${quote(name)} are dropped`, cell)
      if (name === columns.nameAt(index)) continue
      const reason = `The name ${quote(name)} is repeated, so this column is read as ${quote(columns.nameAt(index))}`
      context.warn('duplicate-column', reason, cell)
    }
    if (row.cells.every(isNumeric)) {
      const reason =
        'The first row has only numbers, but is read as the header; if there is none, use `header: false` (`--no-header`)'
      context.warn('doubtful-header', reason, row)
    }
    this.header = row
    this.columns = columns
  }

  #repeatsHeader({cells}: Row): boolean {
    const names = this.header?.cells
    if (!names || names.length < 2 || cells.length !== names.length) return false
    // The first cell may start with the byte order mark of the second file.
    return names.every(({value}, index) =>
      index === 0 ? cells[0]?.value.includes(value) : cells[index]?.value === value
    )
  }

  #checkLength(row: Row, columns: Columns): void {
    const {length} = row.cells
    const reason = `Expected ${columns.count} ${columns.count === 1 ? 'cell' : 'cells'} in this row, found ${length}`
    if (length < columns.required) {
      this.#forgive('note', 'short-row', reason, 'The rest are read as empty', row)
    } else if (widthOf(row) > columns.count) {
      const outcome = `The rest are named by their number, such as ${quote(columns.nameAt(widthOf(row) - 1))}`
      this.#forgive('warn', 'long-row', reason, outcome, row.cells[columns.count] as Cell)
    } else if (this.#context.options.strict) {
      this.#context.fail(length < columns.count ? 'short-row' : 'long-row', reason, row)
    }
  }

  #forgive(
    level: 'warn' | 'note',
    ruleId: string,
    reason: string,
    outcome: string,
    place: Place
  ): void {
    if (this.#context.options.strict) this.#context.fail(ruleId, reason, place)
    this.#context[level](ruleId, `${reason}. ${outcome}`, place)
  }
}
