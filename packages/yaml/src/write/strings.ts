import type {Charset} from '@redata/core'
import {hex} from '@redata/kit'
import {isSymbol, mayBeOtherType} from '../schema/old-types.ts'

/** Where a string stands: in a block collection, or between brackets. */
export type Setting = 'block' | 'flow'

/** What only an escape can say on one line. YAML 1.1 takes U+0085, U+2028 and U+2029 for breaks. */
const needsEscape = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u
const escapable = /["\\\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu
const shortEscapes: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t'
}

/**
 * Most strings are like this, and need no other test. It leaves out short words that may be `null`
 * or a boolean. With the `i` flag, V8 would be several times as slow over these ranges.
 */
const simpleWords =
  /^(?![FNOTYfnoty].{0,4}$|[Ee]-?\d+$)[A-Za-z\xc0-\u167f\u3040-\ud7ff][\w &'()./\xc0-\u167f\u3040-\ud7ff-]*(?<! )$/
const syntax = /^(?:[\s?:,[\]{}#&*!|>'"%@`]|-(?: |$)|---|\.\.\.)|: | #|[\s:]$/
const flowSyntax = /[,[\]{}:?]/

/** A string on one line, in the plainest style that reads back the same. It suits keys too. */
export function spellString(text: string, setting: Setting, charset?: Charset): string {
  const prefersSingle = (): boolean => /["\\]/.test(text) && !text.includes("'")
  return (
    spellPlain(text, setting, charset) ??
    (prefersSingle() ? spellSingleQuoted(text, charset) : undefined) ??
    spellDoubleQuoted(text, charset)
  )
}

/** A string without quotes, if YAML 1.1 and 1.2 both read that as the same string. */
export function spellPlain(text: string, setting: Setting, charset?: Charset): string | undefined {
  if (simpleWords.test(text)) return !charset || charset.holds(text) ? text : undefined
  if (mayBeOtherType(text)) return undefined
  if (syntax.test(text) || (setting === 'flow' && flowSyntax.test(text))) return undefined
  return isVerbatim(text, charset) ? text : undefined
}

/** Whether text of any type can stand without quotes. Unlike `spellPlain`, it allows `[22:22]`. */
export function isPlainSyntax(text: string, setting: Setting, charset?: Charset): boolean {
  if (text === '' || !isVerbatim(text, charset)) return false
  if (setting === 'flow') return !syntax.test(text) && !/[,[\]{}?]/.test(text)
  return !syntax.test(isSymbol(text) ? text.slice(1) : text)
}

/** A string in single quotes, if it needs no escape. */
export function spellSingleQuoted(text: string, charset?: Charset): string | undefined {
  return isVerbatim(text, charset) ? `'${text.replaceAll("'", "''")}'` : undefined
}

/** Any string, in double quotes. */
export function spellDoubleQuoted(text: string, charset?: Charset): string {
  const escaped = text.replace(
    escapable,
    (character) => shortEscapes[character] ?? escapeCodePoint(character.charCodeAt(0))
  )
  return `"${charset ? charset.escape(escaped, escapeCodePoint) : escaped}"`
}

/** A literal block scalar. A comment may go between the two parts. */
export interface Literal {
  /** The `|` and its indicators. */
  header: string
  /** The lines, each after a line feed and its indentation. */
  body: string
}

/**
 * A string as a literal block, if that is exact. `outerIndent` is the indentation of the collection
 * that holds it, or -1 for none, and `indent` that of its lines.
 */
export function spellLiteral(
  text: string,
  outerIndent: number,
  indent: number,
  charset?: Charset
): Literal | undefined {
  const first = text.search(/[^\n]/)
  // Editors trim the ends of lines, and readers disagree about lines of nothing but spaces.
  if (first === -1 || /[ \t]$/m.test(text)) return undefined
  if (!isVerbatim(text.replace(/[\n\t]/g, ''), charset)) return undefined
  const startsWhite = text[first] === ' ' || text[first] === '\t'
  const step = indent - outerIndent
  // Readers also disagree on what an indentation indicator means outside any collection.
  if (startsWhite && (outerIndent < 0 || step > 9)) return undefined

  const chomping = text.endsWith('\n\n') ? '+' : text.endsWith('\n') ? '' : '-'
  const lines = chomping === '-' ? text : text.slice(0, -1)
  return {
    header: `|${startsWhite ? step : ''}${chomping}`,
    body: `\n${lines}`.replace(/\n(?=[^\n])/g, `\n${' '.repeat(indent)}`)
  }
}

/** The lines of a comment, each with its `#`, and with nothing in them that could end it early. */
export function spellComment(value: string, charset?: Charset): string[] {
  const lines = value.split(/\r\n|[\n\r\x85\u2028\u2029]/)
  const kept = lines.length === 1 ? lines : tidyCommentLines(lines)
  return kept.map((line) => {
    const safe = line.replace(escapable, (character) =>
      '"\\\t'.includes(character) ? character : escapeCodePoint(character.charCodeAt(0))
    )
    return `#${charset ? charset.escape(safe, escapeCodePoint) : safe}`
  })
}

/** Takes away the margin and the empty first and last line of a comment such as JSON's. */
function tidyCommentLines(lines: string[]): string[] {
  const texts = lines.map((line) => line.trim().replace(/^\*(?: |$)/, ''))
  const kept = texts.slice(texts[0] === '' ? 1 : 0, texts.at(-1) === '' ? -1 : undefined)
  return kept.length === 0 ? [''] : kept.map((text) => text && ` ${text}`)
}

function isVerbatim(text: string, charset: Charset | undefined): boolean {
  return !needsEscape.test(text) && (!charset || charset.holds(text))
}

function escapeCodePoint(codePoint: number): string {
  return codePoint > 0xffff ? `\\U${hex(codePoint, 8)}` : `\\u${hex(codePoint, 4)}`
}
