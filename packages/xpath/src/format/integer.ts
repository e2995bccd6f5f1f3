import {quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'
import {templateParser} from '../text/template.ts'
import {type DigitPattern, hasDigit, parseDigitPattern, writeDigits} from './digits.ts'
import {inCaseOf, inWords, ordinalSuffix} from './english.ts'

/** A way to write whole numbers: digits, or one of the tokens for letters, numerals and words. */
export type Numbering = DigitPattern | string

const romanNumerals = {
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1
}
const largestRoman = 4999n

const parsePicture = /* @__PURE__ */ templateParser((picture) => {
  const split = picture.includes(';') ? picture.lastIndexOf(';') : picture.length
  const token = picture.slice(0, split)
  const modifier = picture.slice(split + 1)
  if (token === '' || !/^(?:[co](?:\(.+\))?)?[at]?$/.test(modifier)) {
    const expected = 'one such as `001`, `#,##0`, `a`, `I`, `Ww` or `1;o`'
    fail('FODF1310', `Cannot use ${quote(picture)} as a picture, expected ${expected}`)
  }
  const numbering = parseNumbering(token, 'FODF1310') ?? parseDigitPattern('1', 'FODF1310')
  return {numbering, isOrdinal: modifier.startsWith('o')}
})

export function formatInteger(value: bigint, picture: string): string {
  const {numbering, isOrdinal} = parsePicture(picture)
  return (value < 0n ? '-' : '') + writeNumber(value < 0n ? -value : value, numbering, isOrdinal)
}

/** The numbering that a token stands for, if it is one that we have. */
export function parseNumbering(token: string, code: string): Numbering | undefined {
  if (hasDigit(token)) return parseDigitPattern(token, code)
  return /^(?:[aAiIwW]|Ww)$/.test(token) ? token : undefined
}

/** Writes a number that is not negative, in plain digits if its numbering does not reach it. */
export function writeNumber(value: bigint, numbering: Numbering, isOrdinal: boolean): string {
  const suffix = isOrdinal ? ordinalSuffix(value) : ''
  if (typeof numbering !== 'string') return writeDigits(String(value), numbering) + suffix
  const text = spell(value, numbering.toLowerCase(), isOrdinal)
  return text ? inCaseOf(numbering, text) : value + suffix
}

function spell(value: bigint, token: string, isOrdinal: boolean): string | undefined {
  if (token === 'a') return inLetters(value)
  if (token === 'i') return value > largestRoman ? undefined : inRoman(Number(value))
  return inWords(value, isOrdinal)
}

/** Counts as the columns of a spreadsheet do: `z` is followed by `aa`. */
function inLetters(value: bigint): string {
  let letters = ''
  for (let rest = value; rest > 0n; rest = (rest - 1n) / 26n) {
    letters = String.fromCharCode(0x61 + Number((rest - 1n) % 26n)) + letters
  }
  return letters
}

function inRoman(value: number): string {
  let numerals = ''
  let rest = value
  for (const [numeral, worth] of Object.entries(romanNumerals)) {
    numerals += numeral.repeat(Math.floor(rest / worth))
    rest %= worth
  }
  return numerals
}
