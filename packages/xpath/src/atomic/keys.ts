import {type Atomic, isNumeric, type Numeric} from '../model/atomic.ts'
import type {CallContext} from '../model/context.ts'
import {utcMinutes} from './calendar.ts'
import {fits} from './decimal.ts'
import {isStringLike} from './difference.ts'
import {isMoment} from './moments.ts'
import {decimalOf, doubleOf, floatOf, isFiniteNumber, type NumericFamily} from './numbers.ts'
import {atomicToString} from './to-string.ts'

/** Text that two values share exactly when they are the same key of a map (`op:same-key`). */
export function mapKey(atomic: Atomic): string {
  if (isStringLike(atomic)) return `"${atomic.value}`
  if (isNumeric(atomic)) return numberKey(atomic)
  if (isMoment(atomic)) {
    const {second, timezone} = atomic.value
    const zone = timezone === undefined ? 'local' : 'UTC'
    return `${atomic.family} ${utcMinutes(atomic.value, 0)} ${second} ${zone}`
  }
  switch (atomic.family) {
    case 'boolean':
      return String(atomic.value)
    case 'duration':
      return `duration ${atomic.value.months} ${atomic.value.seconds}`
    case 'QName':
      return `QName ${atomic.value.local} ${atomic.value.namespace}`
    default:
      return `${atomic.family} ${atomicToString(atomic)}`
  }
}

/**
 * Text that two values share if `isSameValue` holds under the codepoint collation. Numbers are
 * equal at the precision of the coarsest among them, which `precision` names.
 */
export function hashOf(atomic: Atomic, context: CallContext, precision: NumericFamily): string {
  if (isMoment(atomic))
    return `${atomic.family} ${utcMinutes(atomic.value, context.now.timezone)} ${atomic.value.second}`
  if (isNumeric(atomic) && precision === 'float') return String(floatOf(atomic))
  if (isNumeric(atomic) && precision === 'double') return String(doubleOf(atomic))
  return mapKey(atomic)
}

function numberKey(number: Numeric): string {
  if (number.family === 'integer' || !isFiniteNumber(number)) return String(number.value)
  const decimal = decimalOf(number)
  return fits(decimal) ? decimal.toFixed() : decimal.toExponential()
}
