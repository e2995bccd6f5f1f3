import type Big from 'big.js'
import {type Atomic, AtomicValue, isNumeric, type Numeric, xsDecimal} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import {addMonths, addSeconds, secondsBetween} from './calendar.ts'
import {Decimal, divide, isZero, zero} from './decimal.ts'
import {durationOverflow, xsDayTimeDuration, xsYearMonthDuration} from './durations.ts'
import {narrowMoment} from './moments.ts'
import {doubleOf} from './numbers.ts'
import {roundDecimal} from './round.ts'

type Span = Atomic<'duration'>
type Point = Atomic<'dateTime' | 'date' | 'time'>

const secondsInDay = 86_400

/** Arithmetic on dates, times and durations. Gives nothing where XPath defines none. */
export function temporalArithmetic(
  operator: string,
  left: Atomic,
  right: Atomic,
  implicitZone: number
): Atomic | undefined {
  if (isSpan(left)) return spanArithmetic(operator, left, right)
  if (isNumeric(left) && isSpan(right) && operator === '*') return scale(right, operator, left)
  if (!isPoint(left)) return undefined
  if (isSpan(right) && (operator === '+' || operator === '-'))
    return move(left, right, operator === '+' ? 1 : -1)
  if (isPoint(right) && right.family === left.family && operator === '-')
    return xsDayTimeDuration(secondsBetween(right.value, left.value, implicitZone))
  return undefined
}

/** Whether a value is a duration in one unit, months or seconds: only those have a size. */
export function isSpan(value: Atomic): value is Span {
  return value.type === 'dayTimeDuration' || value.type === 'yearMonthDuration'
}

function isPoint(value: Atomic): value is Point {
  return value.family === 'dateTime' || value.family === 'date' || value.family === 'time'
}

function spanArithmetic(operator: string, left: Span, right: Atomic): Atomic | undefined {
  if (isNumeric(right))
    return operator === '*' || operator === 'div' ? scale(left, operator, right) : undefined
  if (isPoint(right)) return operator === '+' ? move(right, left, 1) : undefined
  if (!isSpan(right) || right.type !== left.type) return undefined
  if (operator === '+') return resize(left, sizeOf(left).plus(sizeOf(right)))
  if (operator === '-') return resize(left, sizeOf(left).minus(sizeOf(right)))
  if (operator !== 'div') return undefined
  if (isZero(sizeOf(right))) fail('FOAR0001', 'Cannot divide by a duration of zero')
  return xsDecimal(divide(sizeOf(left), sizeOf(right)))
}

function scale(span: Span, operator: '*' | 'div', number: Numeric): Span {
  const factor = doubleOf(number)
  if (Number.isNaN(factor)) fail('FOCA0005', 'Cannot multiply or divide a duration by NaN')
  if (operator === '*')
    return Number.isFinite(factor) ? resize(span, sizeOf(span).times(factor)) : durationOverflow()
  if (factor === 0) durationOverflow()
  return resize(span, Number.isFinite(factor) ? sizeOf(span).div(factor) : zero)
}

function sizeOf({type, value}: Span): Big {
  return type === 'yearMonthDuration' ? new Decimal(value.months) : value.seconds
}

function resize({type}: Span, size: Big): Span {
  return type === 'yearMonthDuration'
    ? xsYearMonthDuration(roundDecimal(size, 0, 'half-ceiling').toNumber())
    : xsDayTimeDuration(size.round(Decimal.DP))
}

function move({family, value}: Point, span: Span, sign: 1 | -1): Point | undefined {
  const {months, seconds} = span.value
  const inMonths = span.type === 'yearMonthDuration'
  if (inMonths && family === 'time') return undefined
  const moved = inMonths
    ? addMonths(value, sign * months)
    : addSeconds(value, (family === 'time' ? seconds.mod(secondsInDay) : seconds).times(sign))
  return new AtomicValue(family, narrowMoment(moved, family)) as Point
}
