import {nameClass, nameStartClass} from '@redata/kit/markup'

export const lineFeed = 0x0a
export const carriageReturn = 0x0d
export const space = 0x20
export const exclamationMark = 0x21
export const doubleQuote = 0x22
export const ampersand = 0x26
export const singleQuote = 0x27
export const slash = 0x2f
export const lessThan = 0x3c
export const greaterThan = 0x3e
export const questionMark = 0x3f

const firstSurrogate = 0xd800

// What each ASCII character can do, as bits.
const startsName = 1
const continuesName = 2
export const plainInText = 4
export const plainInAttribute = 8
const plainInName = 16

const plainText = /[^\0-\x08\v-\x1f<&\]\ud800-\uffff]*/y
const plainValue = /[^\0-\x1f<&"'\ud800-\uffff]*/y

const roles = /* @__PURE__ */ Uint8Array.from({length: 0x80}, (_, code) => {
  const character = String.fromCharCode(code)
  return (
    (/[:A-Z_a-z]/.test(character) ? startsName : 0) |
    (/[-.:\w]/.test(character) ? continuesName : 0) |
    (/[^\0-\x08\v-\x1f<&\]]/.test(character) ? plainInText : 0) |
    (/[^\0-\x1f<&"']/.test(character) ? plainInAttribute : 0) |
    (/[-.\w]/.test(character) ? plainInName : 0)
  )
})

const nameStart = /* @__PURE__ */ new RegExp(`[${nameStartClass}]`, 'uy')
const outsideName = /* @__PURE__ */ new RegExp(`[^:${nameClass}]`, 'gu')

/** Whether a name can start at an index. */
export function isNameStart(text: string, index: number): boolean {
  const code = text.charCodeAt(index)
  if (code < 0x80) return ((roles[code] as number) & startsName) !== 0
  nameStart.lastIndex = index
  return nameStart.test(text)
}

/** Where a run of name characters ends. */
export function endOfName(text: string, start: number): number {
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code >= 0x80) {
      outsideName.lastIndex = index
      return outsideName.exec(text)?.index ?? text.length
    }
    if (((roles[code] as number) & continuesName) === 0) return index
  }
  return text.length
}

/** Where a run of character data ends that needs no decoding and no closer look. */
export function endOfPlainText(text: string, start: number): number {
  return endOfMatch(plainText, text, start)
}

/** The same within an attribute value, where quotes, tabs and line feeds also end it. */
export function endOfPlainValue(text: string, start: number): number {
  return endOfMatch(plainValue, text, start)
}

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : start
}

/** Where a name ends, or its first part that is ASCII and has no colon. */
export function afterPlainName(codes: Uint16Array, start: number): number {
  for (let index = start, role = startsName | plainInName; ; index++, role = plainInName) {
    const code = codes[index] as number
    if (code >= 0x80 || ((roles[code] as number) & role) !== role) return index
  }
}

/** Where a run of characters ends that are `plainInText`, or `plainInAttribute`. */
export function afterPlainRun(codes: Uint16Array, start: number, role: number): number {
  for (let index = start; ; index++) {
    const code = codes[index] as number
    if (code < 0x80 ? ((roles[code] as number) & role) === 0 : code >= firstSurrogate) return index
  }
}

/** Whether XML 1.0 can hold a character at all. */
export function isXmlCharacter(codePoint: number): boolean {
  if (codePoint < 0x20) return codePoint === 9 || codePoint === 10 || codePoint === 13
  if (codePoint < firstSurrogate) return true
  return codePoint >= 0xe000 && codePoint <= 0x10ffff && codePoint >> 1 !== 0xfffe >> 1
}

/** The first character that a public identifier cannot have, or -1. */
export function findNonPublicCharacter(text: string): number {
  return text.search(/[^-'()+,./:=?;!*#@$%\w \r\n]/)
}

/** Whether text is a version that an XML declaration can give. */
export function isVersion(text: string): boolean {
  return /^1\.\d+$/.test(text)
}

/** Whether text has the form of an encoding's name. */
export function isEncodingName(text: string): boolean {
  return /^[A-Za-z][\w.-]*$/.test(text)
}
