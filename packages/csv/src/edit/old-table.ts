import type {Context, EditContext} from '@redata/core'
import type {CsvReadOptions, Dialect} from '../options.ts'
import type {Columns} from '../read/columns.ts'
import type {Row, Syntax} from '../read/row-scanner.ts'
import {TableScanner} from '../read/table-scanner.ts'

/** The table as it stands in the text that is being edited. */
export interface OldTable {
  text: string
  syntax: Syntax
  header: Row | undefined
  columns: Columns | undefined
  /** One for each item of the original tree's list. */
  rows: Row[]
  /** Has the options that the text was read with, and repeats none of its warnings. */
  reading: Context<CsvReadOptions>
}

export function readOldTable(context: EditContext<CsvReadOptions>, dialect: Dialect): OldTable {
  const {text, tree} = context
  // An option that is given only for writing, such as another delimiter, does not describe the text.
  const options = tree.origin ? {...tree.origin.options, ...tree.origin.lists} : context.options
  const reading = {...context, options, warn() {}, note() {}, expand() {}}
  const rows: Row[] = []
  const scanner = new TableScanner(dialect, reading, (row) => rows.push(row))
  scanner.scan(text, 0, true)
  const {survey, header, columns} = scanner
  // The names of cells beyond the header are given out on demand.
  for (const {cells} of rows) columns?.nameAt(cells.length - 1)
  return {text, syntax: survey as Syntax, header, columns, rows, reading}
}
