import type {Context, Member, Node, PairSink, Scalar, Sink, StringNode} from '@redata/core'
import {call, isJsonNumber, noChildren, pairsTo, run, sendInSteps, type Task} from '@redata/kit'
import {isFormula} from '../formulas.ts'
import {type CsvReadOptions, decimalSeparatorOf} from '../options.ts'
import {markedAsFormula} from '../spelling.ts'
import type {Columns} from './columns.ts'
import {type Group, groupColumns, isList} from './nesting.ts'

/** The cells of a row, which need not stand in any text. */
export interface RowOfCells extends Pick<Node, 'start' | 'end'> {
  cells: readonly StringNode[]
}

/** Sends rows to a sink: as objects, or as lists where the columns have no names. */
export class RowSender {
  readonly #out: Sink
  readonly #pairs: PairSink
  readonly #context: Context
  readonly #columns: Columns | undefined
  readonly #groups: Group | undefined
  /** Absent unless types are inferred. */
  readonly #decimalSeparator: string | undefined

  constructor(out: Sink, columns: Columns | undefined, context: Context<CsvReadOptions>) {
    const {nest, inferTypes, locale} = context.options
    this.#out = out
    this.#pairs = pairsTo(out)
    this.#context = context
    this.#columns = columns
    this.#groups = columns && nest ? groupColumns(columns, context) : undefined
    this.#decimalSeparator = inferTypes ? decimalSeparatorOf(locale) : undefined
  }

  send(row: RowOfCells): void {
    const out = this.#out
    const columns = this.#columns
    const {cells, start, end} = row
    out.open({type: columns ? 'object' : 'array', children: noChildren, start, end})
    if (columns) this.#sendMembers(row, columns)
    else for (const cell of cells) out.leaf(this.#typed(cell))
    out.close(end)
  }

  #sendMembers(row: RowOfCells, columns: Columns): void {
    const {cells} = row
    const {required} = columns
    // Short rows under a wide header make much out of little text.
    if (cells.length < required) this.#context.expand(required - cells.length, row)
    if (this.#groups) run(this.#sendEntries(this.#groups, row, false))
    else for (let at = 0; at < required; at++) this.#sendMember(columns.nameAt(at), cellAt(row, at))
    for (let at = required; at < cells.length; at++) {
      const cell = cellAt(row, at)
      if (cell.value.trim() !== '') this.#sendMember(columns.nameAt(at), cell)
    }
  }

  #sendMember(name: string, cell: StringNode): void {
    const {start, end} = cell
    const member: Member = {type: 'member', name, children: noChildren, start, end}
    const value = this.#typed(cell)
    if (value.spelling) sendInSteps(this.#out, member, value)
    else this.#pairs.plainPair(member, value)
  }

  *#sendEntries(group: Group, row: RowOfCells, areItems: boolean): Task<void> {
    const out = this.#out
    const entries = [...group]
    // A list that is shorter than the longest leaves its last columns empty.
    if (areItems) entries.length = entries.findLastIndex(([, entry]) => isFilled(entry, row)) + 1
    for (const [name, entry] of entries) {
      const {start, end} = cellAt(row, firstColumnOf(entry))
      if (!areItems) out.open({type: 'member', name, children: noChildren, start, end})
      if (typeof entry === 'number') {
        out.leaf(this.#typed(cellAt(row, entry)))
      } else {
        const type = isList(entry) ? 'array' : 'object'
        out.open({type, children: noChildren, start, end})
        yield* call(this.#sendEntries(entry, row, type === 'array'))
        out.close(end)
      }
      if (!areItems) out.close(end)
    }
  }

  #typed(cell: StringNode): Scalar {
    const separator = this.#decimalSeparator
    const {value, start, end} = cell
    if (isFormula(value)) return markedAsFormula(cell)
    if (separator === undefined) return cell
    if (value === 'true' || value === 'false')
      return {type: 'boolean', value: value === 'true', start, end}
    // Where the comma is decimal, a point sets thousands apart.
    if (separator !== '.' && value.includes('.')) return cell
    const digits = value.replace(separator, '.')
    return isJsonNumber(digits) ? {type: 'number', value: digits, start, end} : cell
  }
}

function cellAt({cells, end}: RowOfCells, index: number): StringNode {
  return cells[index] ?? {type: 'string', value: '', start: end, end}
}

function firstColumnOf(entry: number | Group): number {
  let first = entry
  while (typeof first !== 'number') first = first.values().next().value as number | Group
  return first
}

function isFilled(entry: number | Group, row: RowOfCells): boolean {
  const pending = [entry]
  for (const each of pending) {
    if (typeof each !== 'number') for (const inner of each.values()) pending.push(inner)
    else if (cellAt(row, each).value !== '') return true
  }
  return false
}
