import type {Scalar, StringNode} from '@redata/core'
import {isJsonNumber, quote} from '@redata/kit'
import {trimSpace} from '@redata/kit/markup'
import type {Scanner} from '@redata/xml/internal'
import type {Parts} from './parts.ts'

const stringStop = /["'\\\r\n]/g
const escapeSequence = /\\(?:["'\\/bfnrt]|u[\da-fA-F]{4})/y
const valueStop = /[,[\]{}\r\n]|<\//g
const keyStop = /[:{}\r\n]|<\//g

/** Reads a string in either quote. */
export function readString(input: Scanner): StringNode {
  const {text, index: start} = input
  const mark = text.charAt(start)
  let value = ''
  input.index++
  for (;;) {
    const stop = find(stringStop, text, input.index)
    value += text.slice(input.index, stop)
    input.index = stop
    if (input.take(mark)) return {type: 'string', value, start, end: input.index}
    if (input.sees('\\')) value += readEscape(input)
    else if (input.seesQuote()) value += text.charAt(input.index++)
    else {
      const reason = `The string is not closed on its line; add the closing \`${mark}\`, or write a line break as \`\\n\``
      input.fail('unclosed-quote', reason, start)
    }
  }
}

function readEscape(input: Scanner): string {
  const {text, index} = input
  escapeSequence.lastIndex = index
  const [written] = escapeSequence.exec(text) ?? []
  input.index += written?.length ?? 1
  if (written === undefined) {
    const reason = `Unknown escape ${quote(text.slice(index, index + 2))}; write a backslash as \`\\\\\``
    input.fail('invalid-escape', reason, index)
  }
  return written === "\\'" ? "'" : JSON.parse(`"${written}"`)
}

export function readBareKey(parts: Parts): string {
  return readBare(parts, keyStop, 'a key')
}

export function readBareValue(parts: Parts): Scalar {
  const start = parts.input.index
  const value = readBare(parts, valueStop, 'a value')
  const end = start + value.length
  if (value === 'null') return {type: 'null', value: null, start, end}
  if (value === 'true' || value === 'false')
    return {type: 'boolean', value: value === 'true', start, end}
  const number = value.replace(/^-?(?=\.)/, '$&0')
  if (isJsonNumber(number)) return {type: 'number', value: number, start, end}
  return {type: 'string', value, start, end}
}

/** Inside an element, an end tag stops bare text too, or `[draft</a>` would run on past it. */
function readBare({input, attempts}: Parts, stops: RegExp, expected: string): string {
  const {text, index: start} = input
  let stop = find(stops, text, start)
  while (text[stop] === '<' && !attempts.isOpen) stop = find(stops, text, stop + 1)
  if (stop === start) input.unexpected(expected)
  input.index = stop
  return trimSpace(text.slice(start, stop))
}

function find(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  return pattern.exec(text)?.index ?? text.length
}
