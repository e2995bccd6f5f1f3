import {arithmetic, untypedToNumber} from '../atomic/arithmetic.ts'
import {cast} from '../atomic/cast.ts'
import {difference, hasOrder} from '../atomic/difference.ts'
import {isNotANumber} from '../atomic/numbers.ts'
import {isSpan} from '../atomic/temporal-arithmetic.ts'
import {describeAtomic} from '../atomic/to-string.ts'
import {type Atomic, isNumeric, xsInteger} from '../model/atomic.ts'
import type {CallContext} from '../model/context.ts'
import {fail} from '../model/error.ts'
import {type Collation, collationOf} from '../text/collation.ts'
import {type Definition, define} from './define.ts'

export const aggregateFunctions: Definition[] = [
  define(
    'fn:sum',
    ['xs:anyAtomicType*', 'xs:anyAtomicType? = 0'],
    'xs:anyAtomicType?',
    (values, zero, context) => total(values, context) ?? zero
  ),
  define('fn:avg', ['xs:anyAtomicType*'], 'xs:anyAtomicType?', (values, context) => {
    const sum = total(values, context)
    return sum && arithmetic('div', sum, xsInteger(values.length), context)
  }),
  defineExtreme('fn:max', 1),
  defineExtreme('fn:min', -1)
]

function defineExtreme(name: string, direction: 1 | -1): Definition {
  return define(
    name,
    ['xs:anyAtomicType*', 'xs:string = absent'],
    'xs:anyAtomicType?',
    (values, uri, context) => {
      const typed = values.map((value) => typedValue(value, context))
      const best = extreme(typed, direction, collationOf(uri), context)
      return best && promote(best, typed)
    }
  )
}

function typedValue(value: Atomic, context: CallContext): Atomic {
  return value.family === 'untypedAtomic' ? untypedToNumber(value, context.standard) : value
}

function total(values: readonly Atomic[], context: CallContext): Atomic | undefined {
  let sum: Atomic | undefined
  for (const each of values) {
    const value = typedValue(each, context)
    if (!isNumeric(value) && !isSpan(value))
      fail(
        'FORG0006',
        `Expected numbers or durations to add up, but found ${describeAtomic(value)}`
      )
    if (sum && (isNumeric(sum) ? !isNumeric(value) : sum.type !== value.type))
      fail('FORG0006', `Cannot add ${describeAtomic(value)} to ${describeAtomic(sum)}`)
    sum = sum ? arithmetic('+', sum, value, context) : value
  }
  return sum
}

function extreme(
  values: readonly Atomic[],
  direction: 1 | -1,
  collation: Collation,
  context: CallContext
): Atomic | undefined {
  let best = values[0]
  if (!best) return undefined
  for (const value of values) {
    const gap = difference(value, best, context, collation)
    if (gap === undefined || !hasOrder(value, best))
      fail('FORG0006', `Cannot put ${describeAtomic(best)} and ${describeAtomic(value)} in order`)
    if (gap * direction > 0 || isNotANumber(value)) best = value
  }
  return best
}

/** Gives a value the type that it shares with the others. */
function promote(value: Atomic, others: readonly Atomic[]): Atomic {
  if (value.family === 'anyURI' && others.some(({family}) => family === 'string'))
    return cast(value, 'string')
  if (!isNumeric(value)) return value
  if (others.some(({family}) => family === 'double')) return cast(value, 'double')
  return others.some(({family}) => family === 'float') ? cast(value, 'float') : value
}
