import {isJsonNumber, isNonFinite, trimSpace} from '@redata/core/internal'
import type Big from 'big.js'
import {AtomicValue, type Numeric, xsDouble} from '../model/atomic.ts'
import {Decimal, mostDigits, safeDigits, scaleDown, zero} from './decimal.ts'
import {parseDouble} from './numbers.ts'

const minus = 0x2d
const point = 0x2e
const digitZero = 0x30

/**
 * The number that text spells, with every digit, and never with its exponent applied. It keeps its
 * spelling where a `number` node could have it, so not for `+1` or `007`.
 */
export function exactNumber(text: string): Numeric | undefined {
  const short = shortNumber(text)
  if (Number.isNaN(short)) return longNumber(trimSpace(text))
  return text.includes('.')
    ? new AtomicValue('decimal', shortDecimal(text), 'decimal', text)
    : new AtomicValue('integer', BigInt(short), 'integer', text)
}

/**
 * The double for text like `-12.50`: JSON's grammar, no exponent, and few enough digits that the
 * double compares as the exact number would. Anything else gives `NaN`. It allocates nothing.
 */
export function shortNumber(text: string): number {
  const start = text.charCodeAt(0) === minus ? 1 : 0
  const {length} = text
  if (length === start || length - start > safeDigits) return Number.NaN
  let digits = 0
  let scale = 0
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index)
    const digit = code - digitZero
    if (digit >= 0 && digit <= 9) {
      if (digits === 0 && index === start + 1) return Number.NaN
      digits = digits * 10 + digit
    } else if (code === point && scale === 0 && index > start && index < length - 1) {
      scale = length - index - 1
    } else {
      return Number.NaN
    }
  }
  return scaleDown(start === 0 ? digits : -digits, scale)
}

/** Fills in a decimal from text that `shortNumber` took, several times as fast as big.js parses. */
function shortDecimal(text: string): Big {
  const digits: number[] = []
  const negative = text.charCodeAt(0) === minus
  let exponent = -1
  let whole = true
  for (let index = negative ? 1 : 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === point) whole = false
    else if (code !== digitZero || digits.length > 0) {
      digits.push(code - digitZero)
      if (whole) exponent++
    } else if (!whole) exponent--
  }
  if (digits.length === 0) return zero
  while (digits[digits.length - 1] === 0) digits.pop()
  const decimal = new Decimal(zero)
  decimal.s = negative ? -1 : 1
  decimal.e = exponent
  decimal.c = digits
  return decimal
}

function longNumber(text: string): Numeric | undefined {
  if (isNonFinite(text)) return new AtomicValue('double', Number(text), 'double', text)
  const double = parseDouble(text)
  if (double === undefined) return undefined
  if (!/\d/.test(text)) return xsDouble(double)
  const spelling = isJsonNumber(text) ? text : undefined
  if (text.length < mostDigits && !/[.e]/i.test(text))
    return new AtomicValue('integer', BigInt(text), 'integer', spelling)
  const decimal = new Decimal(text.startsWith('+') ? text.slice(1) : text)
  return Number.isSafeInteger(decimal.e)
    ? new AtomicValue('decimal', decimal, 'decimal', spelling)
    : new AtomicValue('double', double, 'double', spelling)
}
