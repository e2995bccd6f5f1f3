import {quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'

/** Gives the separator, if any, that stands a number of digits from the right. */
export type Grouping = (position: number) => string | undefined

/** How to write a number in digits, as `#,##0` or `٠١` says. */
export interface DigitPattern {
  /** The code point of the zero of its family of digits. */
  readonly zero: number
  /** How many digits are always written. */
  readonly mandatory: number
  /** How many places it shows, optional ones included. */
  readonly places: number
  readonly grouping: Grouping
}

export const asciiZero = 0x30

export function hasDigit(text: string): boolean {
  return /\p{Nd}/u.test(text)
}

/** Reads a pattern that has a digit. `code` is the error for one that is malformed. */
export function parseDigitPattern(token: string, code: string): DigitPattern {
  const separators = new Map<number, string>()
  let zero: number | undefined
  let mandatory = 0
  let places = 0

  function reject(expected: string): never {
    fail(code, `Cannot use ${quote(token)} as a pattern of digits, expected ${expected}`)
  }

  for (const character of reversed(token)) {
    if (character === '#') places++
    else if (hasDigit(character)) {
      if (places > mandatory) reject('each `#` on the outer side of the digits')
      zero ??= zeroOf(character)
      if (zero !== zeroOf(character)) reject('digits of one script')
      mandatory = ++places
    } else if (/[\p{L}\p{N}]/u.test(character)) reject('only digits, `#` and separators')
    else if (places === 0 || separators.has(places)) reject('a digit after each separator')
    else separators.set(places, character)
  }
  if (separators.has(places)) reject('a digit before each separator')
  return {zero: zero ?? asciiZero, mandatory, places, grouping: groupingOf(separators, places)}
}

/** Separators that are alike and evenly spaced over all the places go on for ever. */
export function groupingOf(separators: ReadonlyMap<number, string>, places: number): Grouping {
  const [size, separator] = separators.entries().next().value ?? [0, '']
  const isRegular =
    size > 0 &&
    separators.size >= Math.floor((places - 1) / size) &&
    [...separators].every(([at, each], index) => at === size * (index + 1) && each === separator)
  if (isRegular) return (position) => (position % size === 0 ? separator : undefined)
  return (position) => separators.get(position)
}

/** Pads ASCII digits, groups them and puts them in the pattern's script. */
export function writeDigits(digits: string, pattern: DigitPattern): string {
  const padded = digits.padStart(pattern.mandatory, '0')
  let text = ''
  for (let index = 0; index < padded.length; index++) {
    if (index > 0) text += pattern.grouping(padded.length - index) ?? ''
    text += String.fromCodePoint(pattern.zero + padded.charCodeAt(index) - asciiZero)
  }
  return text
}

/** Writes the digits after a point, by a pattern that was read backwards. Last zeros are optional. */
export function writeFraction(digits: string, mirrored: DigitPattern): string {
  return reversed(writeDigits(reversed(digits).replace(/^0+/, ''), mirrored))
}

export function reversed(text: string): string {
  return [...text].reverse().join('')
}

/** Unicode keeps each family of digits together and in order, though two families may adjoin. */
function zeroOf(character: string): number {
  const codePoint = Number(character.codePointAt(0))
  let start = codePoint
  while (hasDigit(String.fromCodePoint(start - 1))) start--
  return codePoint - ((codePoint - start) % 10)
}
