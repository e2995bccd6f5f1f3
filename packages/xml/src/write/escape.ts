import type {Place, WriteContext} from '@redata/core'
import {codePointName, hex} from '@redata/kit'
import {findForbiddenCharacter} from '@redata/kit/markup'

/** What spelling a node takes: somewhere to report to, and the encoding of the output. */
export type SpellContext = Pick<WriteContext, 'charset' | 'fail' | 'warn' | 'note'>

export type QuoteMark = '"' | "'"

const references: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;'
}

const specialInText = /[&<>\r]/g
const specialInQuotes = {'"': /[&<>"\t\n\r]/g, "'": /[&<>'\t\n\r]/g}
/** All that may need escaping or refusing anywhere. Most text has none of it. */
const suspect = /[\0-\x1f&<>"'\ud800-\uffff]/
/** All that may need refusing. This is far quicker to rule out than a search by code point. */
const mayBeForbidden = /[\0-\x1f\ud800-\uffff]/

/** Spells character data. */
export function escapeText(value: string, context: SpellContext, place?: Place): string {
  return escapeWith(specialInText, value, context, place)
}

/** Spells what stands between the quotes of an attribute. */
export function escapeAttribute(
  value: string,
  quoteMark: QuoteMark,
  context: SpellContext,
  place?: Place
): string {
  return escapeWith(specialInQuotes[quoteMark], value, context, place)
}

function escapeWith(special: RegExp, value: string, context: SpellContext, place?: Place): string {
  let text = value
  if (suspect.test(value)) {
    checkCharacters(value, context, place)
    text = value.replace(special, (character) => references[character] as string)
  }
  return escapeForCharset(text, characterReference, context)
}

/** Replaces each character that some reader would refuse or misread in the encoding of the output. */
export function escapeForCharset(
  text: string,
  spell: (codePoint: number) => string,
  {charset}: SpellContext
): string {
  const escaped = charset.escape(text, spell)
  // libxml2 reads these two bytes of Shift_JIS as `¥` and `‾`.
  if (charset.name !== 'shift_jis') return escaped
  return escaped.replace(/[\\~]/g, (character) => spell(character.charCodeAt(0)))
}

export function characterReference(codePoint: number): string {
  return `&#x${hex(codePoint, 1)};`
}

/** Refuses what XML cannot hold even as a reference. */
export function checkCharacters(
  value: string,
  context: Pick<SpellContext, 'fail'>,
  place?: Place
): void {
  const index = mayBeForbidden.test(value) ? findForbiddenCharacter(value) : -1
  if (index === -1) return
  const name = codePointName(value.codePointAt(index) as number)
  const reason = `Cannot write the character ${name}, which XML cannot hold in any form; remove it, or encode the value, as Base64 for example`
  context.fail('forbidden-character', reason, place)
}

/** Refuses what the encoding lacks, for `what`, where references mean nothing. */
export function checkEncodable(
  text: string,
  what: string,
  context: SpellContext,
  place?: Place
): void {
  const {charset} = context
  if (charset.holds(text)) return
  for (const character of text) {
    if (charset.holds(character)) continue
    const codePoint = character.codePointAt(0) as number
    const reason = `Cannot write ${codePointName(codePoint)} in ${what}: the encoding of the file lacks it, and XML has no escape there; write UTF-8 instead`
    context.fail('unencodable-character', reason, place)
  }
}
