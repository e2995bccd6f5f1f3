import {findForbiddenCharacter} from '@redata/kit/markup'

const escaped = '"/\\\b\f\n\r\t'
const letters = '"/\\bfnrt'
const special = /[^\x20-\x5B\x5D-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu
const escapeSequence = /\\(?:u([0-9A-Fa-f]{4})|(["/\\bfnrt])|(?:u\w{0,4}|.?))/gsu

/** Spells one UTF-16 code unit as a JSON escape: the short one if it has one. */
export function escapeCharacter(character: string): string {
  const letter = letters[escaped.indexOf(character)]
  return `\\${letter ?? `u${character.charCodeAt(0).toString(16).padStart(4, '0')}`}`
}

/** Text with its backslashes and controls escaped, if it holds a character that XML forbids. */
export function escapeIfForbidden(text: string): string | undefined {
  return findForbiddenCharacter(text) === -1 ? undefined : text.replace(special, escapeCharacter)
}

/** Decodes JSON's escapes. `fail` gets the first that is none. */
export function unescapeText(text: string, fail: (sequence: string) => never): string {
  return text.replace(escapeSequence, (sequence, code?: string, letter?: string) => {
    if (code) return String.fromCharCode(Number.parseInt(code, 16))
    return letter ? escaped.charAt(letters.indexOf(letter)) : fail(sequence)
  })
}
