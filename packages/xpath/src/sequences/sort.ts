import {order} from '../atomic/compare.ts'
import {exactNumber} from '../atomic/exact.ts'
import {type Atomic, isNumeric} from '../model/atomic.ts'
import type {CallContext} from '../model/context.ts'
import {type Sequence, toArray} from '../model/sequence.ts'
import type {Collation} from '../text/collation.ts'

/** A stable sort by keys of any length, each worked out once. */
export function sortBy<Value>(
  values: readonly Value[],
  keyOf: (value: Value) => Sequence<Atomic>,
  collation: Collation,
  context: CallContext
): Value[] {
  const rows = values.map((value) => ({value, key: toArray(keyOf(value)).slice()}))
  if (!context.standard) readNumbers(rows.map((row) => row.key))
  rows.sort((left, right) => compareKeys(left.key, right.key, collation, context))
  return rows.map((row) => row.value)
}

/** Makes numbers of the untyped text in each column that holds nothing but numbers. */
function readNumbers(keys: readonly Atomic[][]): void {
  let remaining = keys
  for (let column = 0; remaining.length > 0; column++) {
    remaining = remaining.filter((key) => column < key.length)
    const numbers: Atomic[] = []
    for (const key of remaining) {
      const number = asNumber(key[column])
      if (!number) break
      numbers.push(number)
    }
    if (numbers.length < remaining.length) continue
    for (const [row, number] of numbers.entries()) remaining[row]?.splice(column, 1, number)
  }
}

function asNumber(value: Atomic | undefined): Atomic | undefined {
  if (value?.family === 'untypedAtomic') return exactNumber(value.value)
  return value && isNumeric(value) ? value : undefined
}

function compareKeys(
  left: readonly Atomic[],
  right: readonly Atomic[],
  collation: Collation,
  context: CallContext
): number {
  for (let column = 0; ; column++) {
    const own = left[column]
    const other = right[column]
    if (!own || !other) return left.length - right.length
    const result = order(own, other, context, collation)
    if (result !== 0) return result
  }
}
