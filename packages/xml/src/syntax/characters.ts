import {nameClass, nameStartClass} from '@redata/kit/markup'

export const lineFeed = 0x0a
export const carriageReturn = 0x0d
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
const plainInText = 4
const plainInAttribute = 8
const plainInName = 16

const restOfPlainText = /[^\0-\x08\v-\x1f<&\]\ud800-\uffff]*/y

/** A regular expression is slower than a loop to start, and faster from about this length on. */
const shortRun = 12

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

/** Where a name ends, or its first part that is ASCII and has no colon. */
export function endOfPlainName(text: string, start: number): number {
  let role = startsName | plainInName
  let index = start
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code >= 0x80 || ((roles[code] as number) & role) !== role) break
    role = plainInName
  }
  return index
}

/** Where a run of character data ends that needs no decoding and no closer look. */
export function endOfPlainText(text: string, start: number): number {
  const limit = Math.min(text.length, start + shortRun)
  const end = endOfPlain(text, start, limit, plainInText)
  if (end < limit) return end
  restOfPlainText.lastIndex = end
  restOfPlainText.test(text)
  return restOfPlainText.lastIndex
}

/** The same within an attribute value, where quotes, tabs and line feeds also end it. */
export function endOfPlainValue(text: string, start: number): number {
  return endOfPlain(text, start, text.length, plainInAttribute)
}

function endOfPlain(text: string, start: number, limit: number, role: number): number {
  let index = start
  for (; index < limit; index++) {
    const code = text.charCodeAt(index)
    if (code < 0x80 ? ((roles[code] as number) & role) === 0 : code >= firstSurrogate) break
  }
  return index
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
