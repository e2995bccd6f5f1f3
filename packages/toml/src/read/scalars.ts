import type {Scalar} from '@redata/core'
import {quote} from '@redata/kit'
import {isDate, isHugeInteger, numberValue, withSeconds} from './literals.ts'
import {doubleQuote, type Scanner, singleQuote} from './scanner.ts'
import {readString} from './strings.ts'

/** The `syntax` of the spellings that this format makes and honours. */
export const syntax = 'toml'

/** Numbers that need no conversion and cannot be too large. Nearly all are. */
const plainNumber = /(?:0|-?[1-9]\d{0,17})(?:\.\d+)?(?![\w.:+-])/y
const boolean = /(?:true|false)(?![\w.:+-])/y
const word = /(?:\d{4}-\d\d-\d\d (?=\d))?[\w.:+-]*/y

/** Reads any value but an array or a table. `code` is its first character. */
export function readScalar(scanner: Scanner, code: number): Scalar {
  const {text, at: start} = scanner
  if (code === doubleQuote || code === singleQuote)
    return {type: 'string', value: readString(scanner, code), start, end: scanner.at}
  if (skip(scanner, plainNumber))
    return {type: 'number', value: text.slice(start, scanner.at), start, end: scanner.at}
  if (skip(scanner, boolean))
    return {type: 'boolean', value: scanner.at - start === 4, start, end: scanner.at}
  skip(scanner, word)
  if (scanner.at === start) scanner.expected('a value')
  return scalarOfWord(scanner, start)
}

function skip(scanner: Scanner, pattern: RegExp): boolean {
  pattern.lastIndex = scanner.at
  if (!pattern.test(scanner.text)) return false
  scanner.at = pattern.lastIndex
  return true
}

function scalarOfWord(scanner: Scanner, start: number): Scalar {
  const {context, at: end} = scanner
  const text = scanner.text.slice(start, end)
  const spelling = {syntax, text}
  if (/^\d+(?::|-\d+-)/.test(text)) {
    if (!isDate(text)) {
      const reason = `${quote(text)} is no valid date or time; expected one like \`2031-04-09T06:30:00Z\``
      context.fail('invalid-date', reason, {start, end})
    }
    if (withSeconds(text) !== text) scanner.usesVersion11 = true
    return {type: 'string', value: text, spelling, start, end}
  }

  const value = numberValue(text)
  if (value === undefined) {
    const [ruleId, what] = /^[+-]?\.?\d/.test(text)
      ? ['invalid-number', 'number']
      : ['unquoted-string', 'value']
    const reason = `${quote(text)} is no TOML ${what}; if it is text, put it in quotes`
    return context.fail(ruleId, reason, {start, end})
  }
  if (isHugeInteger(value)) {
    const reason = `The integer ${quote(text)} does not fit into TOML's 64 bits; put it in quotes`
    context.fail('integer-too-large', reason, {start, end})
  }
  return value === text
    ? {type: 'number', value, start, end}
    : {type: 'number', value, spelling, start, end}
}
