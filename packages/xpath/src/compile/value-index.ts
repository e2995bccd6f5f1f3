import {equalityKey, generalCompare, valueCompare} from '../atomic/compare.ts'
import type {Atomic} from '../model/atomic.ts'
import {atomize} from '../model/atomize.ts'
import type {CallContext} from '../model/context.ts'
import {attempt} from '../model/effects.ts'
import {type Sequence, toArray} from '../model/sequence.ts'
import {isHeld} from '../model/sequence-helpers.ts'
import {Replay} from '../sequences/replay.ts'
import type {GeneralComparison, ValueComparison} from '../syntax/ast.ts'

/** Positions in a list, from 0, in ascending order. */
export type Rows = readonly number[]

type Buckets = ReadonlyMap<string | number, Rows>

/** The values of one type. What `5` equals depends on what it meets, so each type gets its own table. */
interface Column {
  readonly values: Atomic[]
  readonly rows: number[]
  /** By the type that is looked for. Nothing, if comparing with that type is an error. */
  readonly tables: Map<string, Buckets | undefined>
}

/** Finds the rows whose values may equal a value. It only narrows: the comparison has the last word. */
export class ValueIndex {
  readonly #operator: GeneralComparison | ValueComparison
  readonly #isGeneral: boolean
  readonly #columns = new Map<string, Column>()

  constructor(operator: GeneralComparison | ValueComparison) {
    this.#operator = operator
    this.#isGeneral = !/[a-z]/.test(operator)
  }

  /** Rows have to come in order. */
  add(value: Atomic, row: number): void {
    const type = typeOf(value)
    const column: Column = this.#columns.get(type) ?? {values: [], rows: [], tables: new Map()}
    this.#columns.set(type, column)
    column.values.push(value)
    column.rows.push(row)
  }

  /** Lists of rows, which may overlap; nothing if comparing `sought` with some value is an error. */
  find(sought: Atomic, context: CallContext): Rows[] | undefined {
    return attempt(() => {
      const found: Rows[] = []
      const type = typeOf(sought)
      for (const column of this.#columns.values()) {
        const sample = column.values[0] as Atomic
        // A cast fails on one value, whatever the other is. This tries `sought`, and the table the rest.
        this.#compare(sample, sought, context)
        if (!column.tables.has(type)) {
          const table = attempt(() => this.#tableOf(column, sought, context))
          column.tables.set(type, table)
        }
        const table = column.tables.get(type)
        if (!table) return undefined
        const rows = table.get(equalityKey(sought, sample, this.#isGeneral, context))
        if (rows) found.push(rows)
      }
      return found
    })
  }

  #tableOf({values, rows}: Column, sought: Atomic, context: CallContext): Buckets {
    const buckets = new Map<string | number, number[]>()
    for (const [index, value] of values.entries()) {
      this.#compare(value, sought, context)
      const key = equalityKey(value, sought, this.#isGeneral, context)
      const row = rows[index] as number
      const bucket = buckets.get(key)
      if (!bucket) buckets.set(key, [row])
      else if (bucket.at(-1) !== row) bucket.push(row)
    }
    return buckets
  }

  #compare(left: Atomic, right: Atomic, context: CallContext): void {
    if (this.#isGeneral) generalCompare(this.#operator as GeneralComparison, left, right, context)
    else valueCompare(this.#operator as ValueComparison, left, right, context)
  }
}

function typeOf({type, spelling}: Atomic): string {
  return spelling === undefined ? type : `${type} with a spelling`
}

/** Below this, comparing with each value is quicker than hashing. */
const leastIndexed = 16

interface Indexed {
  readonly values: readonly Atomic[]
  readonly index: ValueIndex
}

const indexes = new WeakMap<Sequence, Indexed | undefined>()
const seen = new WeakSet<Sequence>()

/**
 * Whether `values = sequence`, found by hashing, so that `a[@id = $ids]` is linear. It gives nothing
 * unless the sequence is long and has been seen before, and no pair of values is an error.
 */
export function findInIndex(
  values: Sequence,
  sequence: Sequence,
  context: CallContext
): boolean | undefined {
  const length = isHeld(sequence)
    ? sequence.length
    : sequence instanceof Replay && sequence.keptCount
  if (!length || length < leastIndexed) return undefined
  if (!seen.has(sequence)) {
    seen.add(sequence)
    return undefined
  }
  if (!indexes.has(sequence)) {
    const indexed = attempt(() => indexOf(sequence))
    indexes.set(sequence, indexed)
  }
  const indexed = indexes.get(sequence)
  return indexed && attempt(() => holdsAny(indexed, toArray(atomize(values)), context))
}

function indexOf(sequence: Sequence): Indexed {
  const values = toArray(atomize(sequence))
  const index = new ValueIndex('=')
  for (const [row, value] of values.entries()) index.add(value, row)
  return {values, index}
}

function holdsAny(
  {values, index}: Indexed,
  sought: readonly Atomic[],
  context: CallContext
): boolean | undefined {
  let holds = false
  for (const value of sought) {
    const found = index.find(value, context)
    if (!found) return undefined
    holds ||= found.some((rows) =>
      rows.some((row) => generalCompare('=', value, values[row] as Atomic, context))
    )
  }
  return holds
}
