import {codePointName, quote, sliceName} from '@redata/kit'
import {
  carriageReturn,
  doubleQuote,
  endOfText,
  isControl,
  lineFeed,
  type Scanner,
  singleQuote
} from './scanner.ts'

const backslash = 0x5c

const shortEscapes: Readonly<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  e: '\x1b',
  '"': '"',
  '\\': '\\'
}
const escapeDigits: Readonly<Record<string, number>> = {x: 2, u: 4, U: 8}

/** Reads one part of a dotted key. */
export function readKey(scanner: Scanner): string {
  const start = scanner.at
  let end = start
  while (isBareKeyCharacter(scanner.peek(end))) end++
  scanner.at = end
  if (end > start) return sliceName(scanner.text, start, end)
  const mark = scanner.peek()
  if (mark !== doubleQuote && mark !== singleQuote) scanner.expected('a key')
  return readQuoted(scanner, mark, false)
}

function isBareKeyCharacter(code: number): boolean {
  const lower = code | 0x20
  if (lower >= 0x61 && lower <= 0x7a) return true
  return (code >= 0x30 && code <= 0x39) || code === 0x2d || code === 0x5f
}

/** Reads a string of any of the four kinds. `mark` is the quote that it starts with. */
export function readString(scanner: Scanner, mark: number): string {
  const {at} = scanner
  return readQuoted(scanner, mark, scanner.peek(at + 1) === mark && scanner.peek(at + 2) === mark)
}

function readQuoted(scanner: Scanner, mark: number, isMultiline: boolean): string {
  const {text} = scanner
  const start = scanner.at
  scanner.at += isMultiline ? 3 : 1
  if (isMultiline) scanner.skipLineEnd()
  let value = ''
  for (;;) {
    let at = scanner.at
    let code = scanner.peek(at)
    while (code !== mark && code !== backslash && !isControl(code)) code = scanner.peek(++at)
    value += text.slice(scanner.at, at)
    scanner.at = at

    if (code === mark) {
      scanner.at++
      if (!isMultiline) return value
      // Up to two quotes may stand right before the three that close the string.
      while (scanner.peek() === mark && scanner.at < at + 5) scanner.at++
      if (scanner.at >= at + 3) return value + text.slice(at, scanner.at - 3)
      value += text.slice(at, scanner.at)
    } else if (code === backslash) {
      value += mark === singleQuote ? text[scanner.at++] : readEscape(scanner, isMultiline)
    } else if (isMultiline && scanner.skipLineEnd()) {
      value += '\n'
    } else {
      failInString(scanner, start)
    }
  }
}

function failInString(scanner: Scanner, start: number): never {
  const code = scanner.peek()
  if (code === lineFeed || code === carriageReturn || code === endOfText)
    scanner.expected('the closing quote of the string', start)
  const reason = `A string cannot hold the control character ${codePointName(code)}; escape it in double quotes`
  return scanner.context.fail('control-character', reason, scanner.at)
}

function readEscape(scanner: Scanner, isMultiline: boolean): string {
  const {text, at: start} = scanner
  scanner.at++
  if (isMultiline && skipBlankLines(scanner)) return ''

  const letter = text.charAt(start + 1)
  const count = escapeDigits[letter] ?? 0
  scanner.at = start + 2 + count
  if (letter === 'e' || letter === 'x') scanner.usesVersion11 = true
  const short = shortEscapes[letter]
  if (short) return short

  const digits = text.slice(start + 2, scanner.at)
  const isHex = digits.length === count && /^[\da-f]+$/i.test(digits)
  const codePoint = Number.parseInt(digits, 16)
  if (isHex && codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff))
    return String.fromCodePoint(codePoint)
  const fault = isHex
    ? 'is no Unicode character'
    : 'is no escape; write a backslash as `\\\\`, or use single quotes'
  const reason = `${quote(text.slice(start, scanner.at))} ${fault}`
  return scanner.context.fail('invalid-escape', reason, start)
}

/** Steps over the white space behind a backslash, and tells whether a line ended in it. */
function skipBlankLines(scanner: Scanner): boolean {
  let hasEnded = false
  for (scanner.skipBlanks(); scanner.skipLineEnd(); scanner.skipBlanks()) hasEnded = true
  return hasEnded
}
