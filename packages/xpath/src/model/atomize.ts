import {atomicToString} from '../atomic/to-string.ts'
import type {Atomic} from './atomic.ts'
import {describeItem} from './describe.ts'
import {fail} from './error.ts'
import {checkLength, first, lazy, type Sequence, toArray, type XItem} from './sequence.ts'

/** The values of a sequence's items. What was lazy stays so. */
export function atomize(sequence: Sequence): Sequence<Atomic> {
  if (!Array.isArray(sequence)) return lazy(() => valuesOf(sequence))
  if (sequence.length === 1 && sequence[0].kind === 'atomic') return sequence
  const values: Atomic[] = []
  addValues(sequence, values)
  return values
}

function* valuesOf(sequence: Sequence): Generator<Atomic> {
  for (const item of sequence) {
    const value = item.kind === 'node' ? item.atomize() : item
    if (value?.kind === 'atomic') yield value
    else if (value) yield* atomize([value])
  }
}

function addValues(items: readonly XItem[], values: Atomic[]): void {
  for (const item of items) {
    if (item.kind === 'atomic') {
      values.push(item)
    } else if (item.kind === 'node') {
      const value = item.atomize()
      if (value) values.push(value)
    } else if (item.kind === 'array') {
      for (const member of item.members) addValues(toArray(member), values)
      checkLength(values.length)
    } else {
      fail('FOTY0013', `Expected something with a value, found ${describeItem(item)}`)
    }
  }
}

/** What a sequence means as a condition. */
export function effectiveBoolean(sequence: Sequence, standard: boolean): boolean {
  const head = first(sequence)
  if (head === undefined) return false
  if (head.kind === 'node') return standard || !head.isFalsy || hasTruthy(sequence)
  const [, second] = sequence
  if (second !== undefined) {
    fail('FORG0006', 'Expected one value as a condition, found several; try `exists(…)` or `some`')
  }
  if (head.kind === 'atomic') {
    switch (head.family) {
      case 'boolean':
        return head.value
      case 'string':
      case 'untypedAtomic':
      case 'anyURI':
      case 'integer':
      case 'float':
      case 'double':
        return Boolean(head.value)
      case 'decimal':
        return !head.value.eq('0')
    }
  }
  return fail('FORG0006', `Expected a condition, found ${describeItem(head)}`)
}

function hasTruthy(sequence: Sequence): boolean {
  for (const item of sequence) if (item.kind !== 'node' || !item.isFalsy) return true
  return false
}

/** An item as `fn:string` gives it. */
export function stringOf(item: XItem): string {
  if (item.kind === 'node') return item.stringValue()
  if (item.kind === 'atomic') return atomicToString(item)
  return fail('FOTY0014', `Cannot turn ${describeItem(item)} into a string; try \`serialize\``)
}
