import {type Atomic, isNumeric, type Numeric} from '../model/atomic.ts'
import type {CallContext} from '../model/context.ts'
import {type Collation, collationOf} from '../text/collation.ts'
import {compareBytes} from './binary.ts'
import {utcMinutes} from './calendar.ts'
import {isMoment} from './moments.ts'
import {decimalOf, doubleOf, floatOf, widerFamily} from './numbers.ts'

/**
 * Compares two values by XPath's own rules, with untyped text as a string. The result is negative,
 * zero or positive; `NaN` if they are merely unequal; and nothing if their types cannot be compared.
 */
export function difference(
  left: Atomic,
  right: Atomic,
  context: CallContext,
  collation: Collation | undefined
): number | undefined {
  if (isStringLike(left)) {
    if (!isStringLike(right)) return undefined
    if (left.value === right.value) return 0
    return (collation ?? collationOf(undefined)).compare(left.value, right.value)
  }
  if (isNumeric(left)) return isNumeric(right) ? numericDifference(left, right) : undefined
  if (left.family !== right.family) return undefined
  if (left.family === 'boolean') return Number(left.value) - Number(right.value)
  if (isMoment(left) && isMoment(right)) {
    const zone = context.now.timezone
    const minutes = utcMinutes(left.value, zone) - utcMinutes(right.value, zone)
    return minutes || left.value.second.cmp(right.value.second)
  }
  if (left.family === 'duration' && right.family === 'duration')
    return left.value.months - right.value.months || left.value.seconds.cmp(right.value.seconds)
  if (left.value instanceof Uint8Array && right.value instanceof Uint8Array)
    return compareBytes(left.value, right.value)
  if (left.family !== 'QName' || right.family !== 'QName') return undefined
  const same =
    left.value.local === right.value.local && left.value.namespace === right.value.namespace
  return same ? 0 : Number.NaN
}

/** Whether two values that can be compared also have an order. */
export function hasOrder(left: Atomic, right: Atomic): boolean {
  switch (left.family) {
    case 'duration':
      return left.type !== 'duration' && left.type === right.type
    case 'QName':
    case 'gYearMonth':
    case 'gYear':
    case 'gMonthDay':
    case 'gDay':
    case 'gMonth':
      return false
    default:
      return true
  }
}

export function isStringLike(
  value: Atomic
): value is Atomic<'string' | 'untypedAtomic' | 'anyURI'> {
  return typeof value.value === 'string'
}

function numericDifference(left: Numeric, right: Numeric): number {
  if (left.family === 'integer' && right.family === 'integer') return sign(left.value, right.value)
  const family = widerFamily(left.family, right.family)
  if (family === 'float') return sign(floatOf(left), floatOf(right))
  // Rounding keeps order, so only exact numbers with the same nearest double need their digits.
  const gap = sign(doubleOf(left), doubleOf(right))
  return gap === 0 && family === 'decimal' ? decimalOf(left).cmp(decimalOf(right)) : gap
}

function sign<T extends number | bigint>(left: T, right: T): number {
  if (left === right) return 0
  if (left < right) return -1
  return left > right ? 1 : Number.NaN
}
