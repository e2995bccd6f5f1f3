// Where tokens end. Each function gives `unfinished` if the text runs out first.

import {isSpace} from '@redata/kit'

export const unfinished = -1

export const quoteMark = 0x22
export const backslash = 0x5c
const minus = 0x2d
const plus = 0x2b
const dot = 0x2e
const zero = 0x30
const lowerE = 0x65
const lowerCaseBit = 0x20

const lineBreak = /[\r\n]/g

function isDigit(code: number): boolean {
  return code >= zero && code <= 0x39
}

export function startsNumber(code: number): boolean {
  return isDigit(code) || code === minus
}

/** The index of the next token, or the length of the text. */
export function endOfSpace(text: string, from: number): number {
  let index = from
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index)
    // Most of a small file is indent. A call for each space would wake V8's optimiser for nothing.
    if (code !== 0x20 && !isSpace(code)) break
  }
  return index
}

/** The index of the first quote, backslash or control character, which most strings end at. */
export function endOfPlainRun(text: string, from: number): number {
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === quoteMark || code === backslash || code < 0x20) return index
  }
  return unfinished
}

/** The index of the closing quote, or of a control character that stands in its way. */
export function endOfEscapedRun(text: string, from: number): number {
  let index = endOfPlainRun(text, from)
  while (index !== unfinished && text.charCodeAt(index) === backslash) {
    index = endOfPlainRun(text, index + 2)
  }
  return index
}

/** The end of the longest number in JSON's grammar, which is `start` if there is none. */
export function endOfNumber(text: string, start: number): number {
  const first = codeAt(text, start) === minus ? start + 1 : start
  let end = codeAt(text, first) === zero ? first + 1 : endOfDigits(text, first)
  if (end === first) return start
  if (codeAt(text, end) === dot && isDigit(codeAt(text, end + 1))) end = endOfDigits(text, end + 1)
  if ((codeAt(text, end) | lowerCaseBit) !== lowerE) return end
  const sign = codeAt(text, end + 1)
  const digits = sign === plus || sign === minus ? end + 2 : end + 1
  return isDigit(codeAt(text, digits)) ? endOfDigits(text, digits) : end
}

/** The end of a run of what numbers and words are made of, so that `1.2.3` is one bad token. */
export function endOfWord(text: string, start: number): number {
  let index = start
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index)
    const isLetter = (code | lowerCaseBit) >= 0x61 && (code | lowerCaseBit) <= 0x7a
    if (!isLetter && !isDigit(code) && code !== dot && code !== minus && code !== plus) break
  }
  return index
}

/** The end of the comment that starts at `start`: after its closer, or before the line break. */
export function endOfComment(text: string, start: number, final: boolean): number {
  if (text[start + 1] === '*') {
    const closer = text.indexOf('*/', start + 2)
    return closer === -1 ? unfinished : closer + 2
  }
  lineBreak.lastIndex = start
  return lineBreak.exec(text)?.index ?? (final ? text.length : unfinished)
}

function endOfDigits(text: string, from: number): number {
  let index = from
  while (isDigit(codeAt(text, index))) index++
  return index
}

/** Reading past the end would make V8 drop the optimised code of the caller. */
function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : 0
}
