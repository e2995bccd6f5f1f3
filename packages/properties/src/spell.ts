import {hex, type SpellContext} from '@redata/kit'

const escapes: Readonly<Record<string, string>> = {'\t': 't', '\n': 'n', '\r': 'r', '\f': 'f'}
const beyondAscii = /[^\0-\x7f]/gu
const invisible = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff]/gu

export function spellKey(key: string, context: SpellContext): string {
  return escaped(key, /[\\\t\n\r\f =:]|^[#!]/g, context)
}

export function spellValue(value: string, context: SpellContext): string {
  return escaped(value, /[\\\t\n\r\f]|^[ =:]/g, context)
}

function escaped(source: string, special: RegExp, context: SpellContext): string {
  const text = source.replace(special, (character) => `\\${escapes[character] ?? character}`)
  if (!/[^ -~]/.test(text)) return text
  const isLowerCase = context.findExample(/\\u(?=\d{0,3}[a-f])[\da-f]{4}/) !== undefined
  const spellUnit = (unit: string): string => {
    const digits = hex(unit.charCodeAt(0), 4)
    return `\\u${isLowerCase ? digits.toLowerCase() : digits}`
  }
  const spell = (character: string): string => character.split('').map(spellUnit).join('')
  const visible = text.replace(invisible, spell)
  if (!writesUnescaped(context)) return visible.replace(beyondAscii, spell)
  return context.charset.escape(visible, (codePoint) => spell(String.fromCodePoint(codePoint)))
}

/** Escapes read the same in Latin-1 and UTF-8, so they are used unless the file does without. */
function writesUnescaped({neighbor = '', findExample}: SpellContext): boolean {
  if (neighbor.search(beyondAscii) !== -1) return true
  return !/\\u[\da-f]{4}/i.test(neighbor) && findExample(beyondAscii) !== undefined
}
