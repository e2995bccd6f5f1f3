import {grouped} from '@redata/core/internal'
import Big from 'big.js'
import {fail} from '../model/error.ts'

/** The most digits that an exact number may take to write out and still be computed with. */
export const mostDigits = 10_000

/** Decimals with this many digits or fewer stay distinct, and in order, as doubles. */
export const safeDigits = 15

const quotientPlaces = 18

/** The largest power of two that has no more than `mostDigits` digits. */
const integerLimit = 1n << 33_219n
const negativeIntegerLimit = -integerLimit

/** The powers of ten that a double holds exactly. */
const powersOfTen = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
]

/** A constructor of our own, so that an application's settings for big.js do not reach us. */
export const Decimal: Big.BigConstructor = Object.assign(Big(), {
  DP: quotientPlaces,
  RM: Big.roundHalfEven,
  NE: -mostDigits,
  PE: mostDigits
})

export const zero: Big = new Decimal(0)

export function isZero(value: Big): boolean {
  return value.c[0] === 0
}

/** How many digits follow the point. Negative where the number ends in zeros before it. */
function scaleOf(value: Big): number {
  return value.c.length - 1 - value.e
}

/** Whether a decimal is within `mostDigits`. One that is not can still be compared. */
export function fits(value: Big): boolean {
  return Math.max(value.e, 0) + Math.max(scaleOf(value), 0) < mostDigits
}

export function checkDecimal(value: Big, code = 'FOAR0002'): Big {
  return fits(value) ? value : tooManyDigits(code)
}

export function checkInteger(value: bigint): bigint {
  return value < integerLimit && value > negativeIntegerLimit ? value : tooManyDigits('FOAR0002')
}

export function tooManyDigits(code: string): never {
  fail(
    code,
    `A number of more than ${grouped(mostDigits)} digits is too long to compute with exactly; \`number()\` gives an approximation`
  )
}

/** Divides to 18 places, and to more where a small quotient or a long dividend would lose digits. */
export function divide(dividend: Big, divisor: Big): Big {
  const extra = Math.max(0, divisor.e - dividend.e - 1, scaleOf(dividend) - 1)
  return extra === 0 ? dividend.div(divisor) : shift(shift(dividend, extra).div(divisor), -extra)
}

/** Divides, and drops the fraction. */
export function divideWhole(dividend: Big, divisor: Big | number): bigint {
  return truncate(dividend.minus(dividend.mod(divisor)).div(divisor))
}

/** Multiplies by a power of ten. */
export function shift(value: Big, places: number): Big {
  return value.times(`1e${places}`)
}

export function truncate(value: Big): bigint {
  return BigInt(value.toFixed(0, Big.roundDown))
}

export function integerToDecimal(value: bigint): Big {
  return new Decimal(value.toString())
}

/** The exact value of a finite double, where `new Decimal` would take its shortest spelling. */
export function doubleToDecimal(value: number): Big {
  let whole = value
  let doublings = 0
  for (; !Number.isInteger(whole); doublings++) whole *= 2
  return new Decimal(`${BigInt(whole) * 5n ** BigInt(doublings)}e-${doublings}`)
}

/** The nearest double. */
export function decimalToDouble(value: Big): number {
  if (isZero(value)) return 0
  const short = shortDecimalToDouble(value)
  return Number.isNaN(short) ? Number(value.toExponential()) : short
}

/** The nearest double if the decimal is within `safeDigits`, and otherwise `NaN`. */
export function shortDecimalToDouble(value: Big): number {
  if (value.c.length > safeDigits) return Number.NaN
  let digits = 0
  for (const digit of value.c) digits = digits * 10 + digit
  return scaleDown(value.s * digits, scaleOf(value))
}

/** Moves the point of a whole double, rounding only once. `NaN` if it is too far for that. */
export function scaleDown(digits: number, scale: number): number {
  const power = powersOfTen[Math.abs(scale)] ?? Number.NaN
  return scale < 0 ? digits * power : digits / power
}
