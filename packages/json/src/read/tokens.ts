// Where tokens end. The 0 behind the last of the `codes` ends them all.

export const unfinished = -1

export const noCodes: Uint16Array = /* @__PURE__ */ new Uint16Array(1)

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
export function endOfSpace(codes: Uint16Array, from: number): number {
  for (let index = from; ; index++) {
    const code = codes[index]
    if (code !== 0x20 && code !== 0x0a && code !== 0x09 && code !== 0x0d) return index
  }
}

/** The index of the first quote, backslash or control character, which most strings end at. */
export function endOfPlainRun(codes: Uint16Array, from: number): number {
  for (let index = from; ; index++) {
    const code = codes[index] as number
    if (code === quoteMark || code === backslash || code < 0x20) return index
  }
}

/** The index of the closing quote, or of a control character in its way, or else `unfinished`. */
export function endOfEscapedRun(codes: Uint16Array, from: number, length: number): number {
  let index = endOfPlainRun(codes, from)
  while (codes[index] === backslash) {
    if (index + 2 >= length) return unfinished
    index = endOfPlainRun(codes, index + 2)
  }
  return index === length ? unfinished : index
}

/** The end of the longest number in JSON's grammar, which is `start` if there is none. */
export function endOfNumber(codes: Uint16Array, start: number): number {
  const first = codes[start] === minus ? start + 1 : start
  let end = codes[first] === zero ? first + 1 : endOfDigits(codes, first)
  if (end === first) return start
  if (codes[end] === dot && isDigit(codes[end + 1] as number)) end = endOfDigits(codes, end + 1)
  if (((codes[end] as number) | lowerCaseBit) !== lowerE) return end
  const sign = codes[end + 1]
  const digits = sign === plus || sign === minus ? end + 2 : end + 1
  return isDigit(codes[digits] as number) ? endOfDigits(codes, digits) : end
}

/** The end of a run of what numbers and words are made of, so that `1.2.3` is one bad token. */
export function endOfWord(codes: Uint16Array, start: number): number {
  for (let index = start; ; index++) {
    const code = codes[index] as number
    const isLetter = (code | lowerCaseBit) >= 0x61 && (code | lowerCaseBit) <= 0x7a
    if (!isLetter && !isDigit(code) && code !== dot && code !== minus && code !== plus) return index
  }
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

function endOfDigits(codes: Uint16Array, from: number): number {
  let index = from
  while (isDigit(codes[index] as number)) index++
  return index
}
