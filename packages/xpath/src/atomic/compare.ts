import {trimSpace} from '@redata/core/internal'
import {type Atomic, isNumeric, xsDouble, xsString, xsUntyped} from '../model/atomic.ts'
import type {CallContext} from '../model/context.ts'
import {fail} from '../model/error.ts'
import type {Collation} from '../text/collation.ts'
import {cast, parseBoolean, toDouble} from './cast.ts'
import {safeDigits, shortDecimalToDouble} from './decimal.ts'
import {difference, hasOrder, isStringLike} from './difference.ts'
import {exactNumber, shortNumber} from './exact.ts'
import {hashOf, mapKey} from './keys.ts'
import {doubleOf, floatOf, isNotANumber} from './numbers.ts'
import {isSpan} from './temporal-arithmetic.ts'
import {atomicToString, describeAtomic} from './to-string.ts'

export type ValueOperator = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge'
export type GeneralOperator = '=' | '!=' | '<' | '<=' | '>' | '>='
type Operator = ValueOperator | GeneralOperator

const shortLimit = 10 ** safeDigits

export function valueCompare(
  operator: ValueOperator,
  left: Atomic,
  right: Atomic,
  context: CallContext,
  collation?: Collation
): boolean {
  return holds(operator, relate(left, right, !isEquality(operator), context, collation))
}

/** One pair of a general comparison. */
export function generalCompare(
  operator: GeneralOperator,
  left: Atomic,
  right: Atomic,
  context: CallContext
): boolean {
  if (context.xpath1) return compatibleCompare(operator, left, right, context)
  // Most conditions in queries end here, as `price > 50` does.
  const gap = shortDifference(left, right)
  return Number.isNaN(gap) ? typedCompare(operator, left, right, context) : holds(operator, gap)
}

/** For sorting: negative if the left comes first. `NaN` comes before all other numbers. */
export function order(
  left: Atomic,
  right: Atomic,
  context: CallContext,
  collation?: Collation
): number {
  const gap = relate(left, right, true, context, collation)
  return Number.isNaN(gap) ? rankOf(left) - rankOf(right) : gap
}

/** As `eq`, except that values which cannot be compared are unequal. */
export function isEqualValue(
  left: Atomic,
  right: Atomic,
  context: CallContext,
  collation?: Collation
): boolean {
  return lenientDifference(left, right, context, collation) === 0
}

/** The equality of `distinct-values` and `deep-equal`: `NaN` is itself, and 1 is never `'1'`. */
export function isSameValue(
  left: Atomic,
  right: Atomic,
  context: CallContext,
  collation?: Collation
): boolean {
  if (isNotANumber(left)) return isNotANumber(right)
  return difference(left, right, context, collation) === 0
}

/**
 * What `value` shares with every value of the type of `other` that it equals, in a general or a
 * value comparison. Unequal values may share it too. The two must compare without an error.
 */
export function equalityKey(
  value: Atomic,
  other: Atomic,
  isGeneral: boolean,
  context: CallContext
): string | number {
  if (isGeneral && context.xpath1) {
    if (meetAsNumbers(value, other)) return toDouble(value)
    if (hasString(value, other)) return atomicToString(value)
  }
  const own = isGeneral ? castToMeet(value, other, context) : value
  const met = isGeneral ? castToMeet(other, value, context) : other
  if (isStringLike(own) && isStringLike(met)) return own.value
  if (hasString(own, met)) return own.spelling ?? atomicToString(own)
  if (own.family === 'boolean' || met.family === 'boolean')
    return String(isStringLike(own) ? parseBoolean(trimSpace(own.value)) : own.value)
  const number = isStringLike(own) ? exactNumber(own.value) : own
  if (!number) return Number.NaN
  if (!isNumeric(number)) return hashOf(number, context, 'decimal')
  if (own.family === 'float' || met.family === 'float') return floatOf(number)
  const double = doubleOf(number)
  const isRounded = own.family === 'double' || met.family === 'double'
  // Long identifiers share their nearest double.
  const isLong = Number.isFinite(double) && Math.abs(double) > Number.MAX_SAFE_INTEGER
  return isLong && !isRounded ? mapKey(number) : double
}

/** Whether an operator holds between two values, given the first less the second. */
export function holds(operator: Operator, gap: number): boolean {
  switch (operator) {
    case '=':
    case 'eq':
      return gap === 0
    case '>':
    case 'gt':
      return gap > 0
    case '<':
    case 'lt':
      return gap < 0
    case '>=':
    case 'ge':
      return gap >= 0
    case '<=':
    case 'le':
      return gap <= 0
    default:
      return gap !== 0
  }
}

function isEquality(operator: Operator): boolean {
  return operator === '=' || operator === 'eq' || operator === '!=' || operator === 'ne'
}

/** Compares a number with a number or text, where doubles do so exactly. Otherwise gives `NaN`. */
function shortDifference(left: Atomic, right: Atomic): number {
  if (!isNumeric(right) && !isNumeric(left)) return Number.NaN
  return shortValue(left) - shortValue(right)
}

function shortValue(atomic: Atomic): number {
  switch (atomic.family) {
    case 'untypedAtomic':
      return shortNumber(atomic.value)
    case 'integer': {
      const double = Number(atomic.value)
      return Math.abs(double) < shortLimit ? double : Number.NaN
    }
    case 'decimal':
      return shortDecimalToDouble(atomic.value)
    case 'double':
      return atomic.value
    default:
      return Number.NaN
  }
}

function typedCompare(
  operator: GeneralOperator,
  left: Atomic,
  right: Atomic,
  context: CallContext
): boolean {
  const first = castToMeet(left, right, context)
  const second = castToMeet(right, left, context)
  return holds(operator, relate(first, second, !isEquality(operator), context, undefined))
}

/** A general comparison gives untyped text the type of what it meets. */
function castToMeet(value: Atomic, other: Atomic, context: CallContext): Atomic {
  if (value.family !== 'untypedAtomic' && value.spelling === undefined) return value
  if (other.family === 'untypedAtomic' || other.family === 'string') return value
  if (isNumeric(other) || other.family === 'boolean')
    return context.standard ? cast(value, isNumeric(other) ? 'double' : 'boolean') : value
  const type = isSpan(other) ? other.type : other.family
  return cast(xsUntyped(atomicToString(value)), type, (prefix) => context.resolvePrefix(prefix))
}

function compatibleCompare(
  operator: GeneralOperator,
  left: Atomic,
  right: Atomic,
  context: CallContext
): boolean {
  if (!isEquality(operator) || meetAsNumbers(left, right))
    return typedCompare(operator, xsDouble(toDouble(left)), xsDouble(toDouble(right)), context)
  return hasString(left, right)
    ? typedCompare(
        operator,
        xsString(atomicToString(left)),
        xsString(atomicToString(right)),
        context
      )
    : typedCompare(operator, left, right, context)
}

/** Whether XPath 1.0 tests two values for equality as numbers. */
function meetAsNumbers(left: Atomic, right: Atomic): boolean {
  const isNumber = (value: Atomic): boolean =>
    isNumeric(value) && !(value.spelling && hasString(left, right))
  return isNumber(left) || isNumber(right)
}

function hasString(left: Atomic, right: Atomic): boolean {
  return left.family === 'string' || right.family === 'string'
}

/** As `lenientDifference`, but an error where the values cannot be compared in the way asked. */
function relate(
  left: Atomic,
  right: Atomic,
  ordered: boolean,
  context: CallContext,
  collation: Collation | undefined
): number {
  const gap = lenientDifference(left, right, context, collation)
  if (gap === undefined)
    fail(
      'XPTY0004',
      `Cannot compare ${describeAtomic(left)} with ${describeAtomic(right)}; cast one to the type of the other`
    )
  if (ordered && !hasOrder(left, right))
    fail(
      'XPTY0004',
      `Cannot put ${describeAtomic(left)} and ${describeAtomic(right)} in order; they can only be equal or unequal`
    )
  return gap
}

/** As `difference`, and outside `standard` mode a document's scalars may meet other types. */
function lenientDifference(
  left: Atomic,
  right: Atomic,
  context: CallContext,
  collation: Collation | undefined
): number | undefined {
  const gap = difference(left, right, context, collation)
  if (gap !== undefined || context.standard) return gap
  const forward = scalarDifference(left, right, context, collation)
  if (forward !== undefined) return forward
  const backward = scalarDifference(right, left, context, collation)
  return backward === undefined ? undefined : -backward
}

/** Compares text, a number or a boolean from a document with a value of another of those kinds. */
function scalarDifference(
  scalar: Atomic,
  other: Atomic,
  context: CallContext,
  collation: Collation | undefined
): number | undefined {
  if (scalar.family === 'untypedAtomic') {
    if (other.family === 'boolean')
      return Number(parseBoolean(trimSpace(scalar.value))) - Number(other.value)
    if (!isNumeric(other)) return undefined
    const number = exactNumber(scalar.value)
    return number ? difference(number, other, context, collation) : Number.NaN
  }
  if (scalar.spelling === undefined) return undefined
  if (other.family === 'string')
    return difference(xsString(scalar.spelling), other, context, collation)
  return isNumeric(other) || other.family === 'boolean' ? Number.NaN : undefined
}

/** Sorts the values that are neither equal nor in any order. */
function rankOf(value: Atomic): number {
  if (value.family === 'boolean') return 0
  if (isNumeric(value)) return isNotANumber(value) ? 1 : 2
  return 3
}
