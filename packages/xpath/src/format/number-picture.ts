import {quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'
import {asciiZero, type DigitPattern, groupingOf, reversed} from './digits.ts'

/** One half of a picture of `fn:format-number`. */
export interface SubPicture {
  readonly prefix: string
  readonly suffix: string
  /** 100 for a percentage, 1000 for per mille, and otherwise 1. */
  readonly factor: number
  readonly integer: DigitPattern
  /** Read backwards, so that its groups count from the point. */
  readonly fraction: DigitPattern
  /** How many digits the exponent has at least, and how many stand before the point. */
  readonly exponent: {readonly digits: number; readonly scale: number} | undefined
}

export interface NumberPicture {
  readonly positive: SubPicture
  readonly negative: SubPicture
}

export function parseNumberPicture(picture: string): NumberPicture {
  const [first = '', second, third] = picture.split(';')
  if (third !== undefined) reject(picture, 'at most one `;`')
  const positive = parseSubPicture(first)
  const negative =
    second === undefined ? {...positive, prefix: `-${positive.prefix}`} : parseSubPicture(second)
  return {positive, negative}
}

function parseSubPicture(picture: string): SubPicture {
  const active = /[\d#.,](?:.*[\d#.,])?/s.exec(picture)
  const [, whole = '', part = '', exponent] =
    /^([#,]*(?:\d[\d,]*)?)(?:\.([\d,]*(?:#[#,]*)?))?(?:e(\d+))?$/.exec(active?.[0] ?? '') ?? []
  if (!active || !/[\d#]/.test(whole + part)) {
    reject(picture, 'digits such as `#,##0.0#` or `0.0e0`, with any other text around them')
  }
  if (/,,|,\.|\.,/.test(active[0]) || whole.endsWith(',')) reject(picture, '`,` between digits')
  const [sign, another] = picture.match(/[%‰]/g) ?? []
  if (sign && (another || exponent)) reject(picture, 'only one of `%`, `‰` and an exponent')

  const integer = readDigits(whole, true)
  const fraction = readDigits(reversed(part), false)
  return {
    prefix: picture.slice(0, active.index),
    suffix: picture.slice(active.index + active[0].length),
    factor: sign ? (sign === '%' ? 100 : 1000) : 1,
    ...withSomeDigit(integer, fraction, exponent !== undefined),
    exponent: exponent ? {digits: exponent.length, scale: integer.mandatory} : undefined
  }
}

function readDigits(text: string, mayRepeat: boolean): DigitPattern {
  const separators = new Map<number, string>()
  let places = 0
  let mandatory = 0
  for (const character of reversed(text)) {
    if (character === ',') separators.set(places, character)
    else if (character === '#') places++
    else mandatory = ++places
  }
  const grouping = groupingOf(separators, mayRepeat ? places : Number.POSITIVE_INFINITY)
  return {zero: asciiZero, mandatory, places, grouping}
}

/** Where a picture has no mandatory digit before the point, says which digit is always written. */
function withSomeDigit(
  integer: DigitPattern,
  fraction: DigitPattern,
  hasExponent: boolean
): Pick<SubPicture, 'integer' | 'fraction'> {
  if (integer.mandatory > 0) return {integer, fraction}
  const lacksFraction = fraction.places === 0
  const needsInteger = hasExponent ? integer.places > 0 : lacksFraction
  const needsFraction = !needsInteger || (hasExponent && lacksFraction)
  return {
    integer: needsInteger ? withOneDigit(integer) : integer,
    fraction: needsFraction ? withOneDigit(fraction) : fraction
  }
}

function withOneDigit(pattern: DigitPattern): DigitPattern {
  return {...pattern, mandatory: pattern.mandatory || 1, places: pattern.places || 1}
}

function reject(picture: string, expected: string): never {
  fail('FODF1310', `Cannot use ${quote(picture)} as a picture, expected ${expected}`)
}
