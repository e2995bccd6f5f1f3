import type {
  ArrayNode,
  Context,
  EditContext,
  ObjectNode,
  Root,
  Scalar,
  StringNode,
  Value
} from '@redata/core'
import {quote} from '@redata/kit'
import {isFormula} from '../formulas.ts'
import {type CsvWriteOptions, decimalSeparatorOf} from '../options.ts'
import {Columns} from '../read/columns.ts'
import type {Cell} from '../read/row-scanner.ts'
import type {RowOfCells} from '../read/row-sender.ts'
import {hasHeader} from '../read/survey.ts'
import {nameIn} from '../read/table-scanner.ts'
import {flatten, listed} from '../write/flatten.ts'
import {CellTexts} from '../write/spell.ts'
import {failMixedRows} from '../write/table-writer.ts'
import type {OldTable} from './old-table.ts'
import {listColumns, type PlannedColumn, planColumns} from './plan-columns.ts'

/** A cell of the edited header. */
export interface Heading {
  /** Absent for a blank cell. */
  text: string | undefined
  /** The old column whose place and style it has. */
  from: number | undefined
}

/** The table that a changed tree stands for. */
export interface Plan {
  old: OldTable
  /** Absent where rows are lists. */
  header: Heading[] | undefined
  /** A row is absent if it is as it was, and so are the columns. */
  rows: Array<RowOfCells | undefined>
}

type NamedCells = ReadonlyMap<string, Scalar>

export function planTable(old: OldTable, context: EditContext<CsvWriteOptions>): Plan {
  const {options} = old.reading
  const rows = listIn(context.tree, context).children
  const separator = decimalSeparatorOf(options.locale)
  const texts = new CellTexts(context, separator, formulasIn(old))
  const cellOf = (value: Scalar | undefined): StringNode => ({
    type: 'string',
    value: value ? texts.ofValue(value) : '',
    start: value?.start
  })
  const rowOf = (index: number, values: ReadonlyArray<Scalar | undefined>): RowOfCells => {
    const {start, end} = rows[index] as Value
    return {cells: Array.from(values, cellOf), start, end}
  }

  const isUntouched = untouchedRows(rows, context)
  if (!old.columns && !hasHeader(options)) {
    const lists = rows.map((row, index) => {
      if (isUntouched[index]) return undefined
      if (row.type === 'object') failMixedRows(row, context)
      const values = listed(row, context)
      return rowOf(index, values.length > 0 ? values : [undefined])
    })
    return {old, header: undefined, rows: lists}
  }

  const oldColumns = old.columns ?? new Columns([])
  let named = rows.map((row, index) =>
    isUntouched[index] ? undefined : namedCells(row, oldColumns, context)
  )
  let columns = listColumns(oldColumns)
  // An untouched row holds on to every column, unless nesting has dropped its empty list entries.
  const keepsColumns =
    isUntouched.includes(true) &&
    !options.nest &&
    [...namesIn(named)].every((name) => oldColumns.indexOf(name) !== undefined)
  if (!keepsColumns) {
    const all = rows.map((row, index) => named[index] ?? namedCells(row, oldColumns, context))
    columns = columnsFor(all, rows, oldColumns, old, context)
    named = all
  }
  const indices = new Map(columns.map(({name}, index) => [name, index]))
  const shift = columns.length - oldColumns.count
  return {
    old,
    header: columns.map((column) => headingOf(column, oldColumns, old, texts)),
    rows: named.map((cells, index) => {
      if (!cells) return undefined
      const values = new Array<Scalar | undefined>(columns.length)
      for (const [name, value] of cells)
        values[indices.get(name) ?? (oldColumns.indexOf(name) as number) + shift] = value
      return rowOf(index, values)
    })
  }
}

/** The list of rows in a tree. */
export function listIn({children}: Root, context: Context): ArrayNode {
  const list = children[0]?.children[0]
  if (children.length === 1 && list?.type === 'array') return list
  return context.fail('not-a-table', 'A table has to stay one list of rows', children[1] ?? list)
}

/** For each row, whether it is the same as the one that was read at its offset. */
function untouchedRows(rows: readonly Value[], context: EditContext): boolean[] {
  const oldRows = new Map(listIn(context.original, context).children.map((row) => [row.start, row]))
  return rows.map((row) => {
    const old = oldRows.get(row.start)
    return old !== undefined && context.isSame(old, row)
  })
}

function namedCells(row: Value, columns: Columns, context: Context): NamedCells {
  if (row.type === 'object') return flatten(row, context)
  if (row.type !== 'array' || row.children.length > columns.count) failMixedRows(row, context)
  return new Map(listed(row, context).map((value, index) => [columns.nameAt(index), value]))
}

function columnsFor(
  named: readonly NamedCells[],
  rows: readonly Value[],
  oldColumns: Columns,
  old: OldTable,
  context: EditContext
): PlannedColumn[] {
  const {columnNames, nest} = old.reading.options
  const oldRows = listIn(context.original, context).children as ObjectNode[]
  const after = namesIn(named)
  // Without rows, nothing says that a column should go.
  const before = rows.length > 0 ? namesIn(flattened(oldRows, old.reading)) : after
  const kept = named.filter((_, index) => oldRows.length > 0 && rows[index]?.start !== undefined)
  const order = commonOrder(kept, oldColumns)
  const columns = planColumns(oldColumns, {before, after, order, mayMove: !nest && !columnNames})

  if (rows.length > 0 && columns.length === oldColumns.count - oldColumns.required)
    context.fail('not-a-table', 'A table with rows has to keep a column', rows[0])
  if (columnNames) {
    const isChanged = ({name}: PlannedColumn, index: number): boolean =>
      name !== oldColumns.nameAt(index)
    const name = columns.find(isChanged)?.name ?? columnNames[columns.length]
    const reason = `The text has no header, so its columns cannot change at ${quote(name ?? '')}; edit it with \`header: false\` (\`--no-header\`)`
    if (name !== undefined) context.fail('fixed-columns', reason, rows[0])
  }
  return columns
}

function* flattened(rows: readonly ObjectNode[], context: Context): Iterable<NamedCells> {
  for (const row of rows) yield flatten(row, context)
}

function namesIn(rows: Iterable<NamedCells | undefined>): Set<string> {
  const names = new Set<string>()
  for (const cells of rows) for (const name of cells?.keys() ?? []) names.add(name)
  return names
}

/** The names that all rows have in the same order, or none if they differ. */
function commonOrder(rows: readonly NamedCells[], old: Columns): string[] {
  const orderOf = (cells: NamedCells): string[] =>
    [...cells.keys()].filter((name) => (old.indexOf(name) ?? -1) < old.required)
  const first = rows[0] ? orderOf(rows[0]) : []
  const agrees = (order: string[]): boolean =>
    order.length === first.length && order.every((name, index) => name === first[index])
  return rows.every((cells) => agrees(orderOf(cells))) ? first : []
}

function headingOf(
  {name, from}: PlannedColumn,
  oldColumns: Columns,
  {header, reading}: OldTable,
  texts: CellTexts
): Heading {
  if (from === undefined || name !== oldColumns.nameAt(from))
    return {text: texts.ofName(name), from}
  return {text: header ? nameIn(header.cells[from] as Cell, reading.options) : name, from}
}

function formulasIn({rows}: OldTable): Set<string> {
  const formulas = new Set<string>()
  for (const {cells} of rows) for (const {value} of cells) if (isFormula(value)) formulas.add(value)
  return formulas
}
