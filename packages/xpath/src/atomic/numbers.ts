import type Big from 'big.js'
import {type Atomic, AtomicValue, type Numeric} from '../model/atomic.ts'
import {
  checkDecimal,
  Decimal,
  decimalToDouble,
  doubleToDecimal,
  integerToDecimal,
  mostDigits,
  tooManyDigits
} from './decimal.ts'

export type NumericFamily = Numeric['family']

const integerSyntax = /^[+-]?\d+$/
const decimalSyntax = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/
const doubleSyntax = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/

export function xsFloat(value: number): Atomic<'float'> {
  return new AtomicValue('float', Math.fround(value))
}

export function parseInteger(text: string): bigint | undefined {
  if (!integerSyntax.test(text)) return undefined
  return text.length > mostDigits ? tooManyDigits('FOCA0003') : BigInt(text)
}

export function parseDecimal(text: string): Big | undefined {
  if (!decimalSyntax.test(text)) return undefined
  return checkDecimal(new Decimal(text.startsWith('+') ? text.slice(1) : text), 'FOCA0006')
}

export function parseDouble(text: string): number | undefined {
  if (doubleSyntax.test(text)) return Number(text)
  if (text === 'INF' || text === '+INF') return Number.POSITIVE_INFINITY
  if (text === '-INF') return Number.NEGATIVE_INFINITY
  return text === 'NaN' ? Number.NaN : undefined
}

/** The family that two numbers are promoted to when they meet. */
export function widerFamily(left: NumericFamily, right: NumericFamily): NumericFamily {
  if (left === right) return left
  if (left === 'double' || right === 'double') return 'double'
  return left === 'float' || right === 'float' ? 'float' : 'decimal'
}

/** The nearest double. */
export function doubleOf(number: Numeric): number {
  if (number.family === 'decimal') return decimalToDouble(number.value)
  return Number(number.value)
}

/** The nearest float. */
export function floatOf(number: Numeric): number {
  return Math.fround(doubleOf(number))
}

/** The exact value of a finite number. */
export function decimalOf(number: Numeric): Big {
  if (number.family === 'decimal') return number.value
  return number.family === 'integer'
    ? integerToDecimal(number.value)
    : doubleToDecimal(number.value)
}

export function isNotANumber(value: Atomic): boolean {
  return Number.isNaN(value.value)
}

/** Whether a number is anything but `NaN` or an infinity. */
export function isFiniteNumber({value}: Numeric): boolean {
  return typeof value !== 'number' || Number.isFinite(value)
}

/** The double with the fewest digits that gives the same float. */
export function shortestFloat(value: number): number {
  if (value === 0) return value
  for (let digits = 1; digits <= 9; digits++) {
    const candidate = Number(value.toPrecision(digits))
    if (Math.fround(candidate) === value) return candidate
  }
  return value
}

export function doubleToString(value: number): string {
  if (value === 0) return Object.is(value, 0) ? '0' : '-0'
  if (Number.isNaN(value)) return 'NaN'
  if (!Number.isFinite(value)) return value > 0 ? 'INF' : '-INF'
  const size = Math.abs(value)
  if (size >= 1e-6 && size < 1e6) return String(value)
  const [mantissa = '', exponent] = value.toExponential().split('e')
  return `${mantissa}${mantissa.includes('.') ? '' : '.0'}E${Number(exponent)}`
}
