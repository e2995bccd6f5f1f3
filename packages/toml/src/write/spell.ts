import type {Charset, Comment, NumberNode, Scalar} from '@redata/core'
import {hex} from '@redata/kit'
import {isDate, numberValue} from '../read/literals.ts'
import {syntax} from '../read/scalars.ts'

const shortEscapes: Readonly<Record<string, string>> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\'
}
const nonFinite: Readonly<Record<string, string>> = {
  Infinity: 'inf',
  '-Infinity': '-inf',
  NaN: 'nan'
}
const radixes: Readonly<Record<string, number>> = {'0x': 16, '0o': 8, '0b': 2}

/** A key, bare if it can be. `model` is the text of one whose quotes it should have. */
export function spellKey(name: string, charset: Charset, model = ''): string {
  if (/^[\w-]+$/.test(name) && !/^["']/.test(model)) return name
  return spellLine(name, charset, model)
}

/** A string on one line, in single quotes if `model` has them and they can hold it. */
export function spellLine(value: string, charset: Charset, model = ''): string {
  if (model[0] === "'" && !/['\0-\x08\n-\x1f\x7f]/.test(value) && charset.holds(value))
    return `'${value}'`
  return `"${charset.escape(value.replace(/["\\\0-\x1f\x7f]/g, escapeCharacter), escapeCodePoint)}"`
}

/** A string in triple quotes: those of `model`, if they can hold it. */
export function spellLines(value: string, charset: Charset, eol: string, model: string): string {
  // A line end right behind the opening quotes is not part of the string.
  const startsBelow = value[0] === '\n' || (model ? /^...\r?\n/.test(model) : true)
  const isLiteral =
    model[0] === "'" && !/'''|'$|[\0-\x08\v-\x1f\x7f]/.test(value) && charset.holds(value)
  const marks = isLiteral ? "'''" : '"""'
  const body = isLiteral
    ? value
    : charset.escape(
        value.replace(/"(?=""|$)|[\\\0-\x08\v-\x1f\x7f]/g, escapeCharacter),
        escapeCodePoint
      )
  return marks + (startsBelow ? eol : '') + body.replaceAll('\n', eol) + marks
}

function escapeCharacter(character: string): string {
  return shortEscapes[character] ?? escapeCodePoint(character.charCodeAt(0))
}

function escapeCodePoint(codePoint: number): string {
  return codePoint > 0xffff ? `\\U${hex(codePoint, 8)}` : `\\u${hex(codePoint, 4)}`
}

/** A number in its own spelling, or else with the base and the underscores of `model`. */
export function spellNumber({value, spelling}: NumberNode, model: string): string {
  if (spelling?.syntax === syntax && numberValue(spelling.text) === value) return spelling.text
  // Only a float has a negative zero.
  if (value === '-0') return '-0.0'
  const prefix = model.slice(0, 2)
  const radix = radixes[prefix]
  if (radix && /^\d+$/.test(value)) {
    const old = model.slice(2)
    const digits = BigInt(value).toString(radix).padStart(old.replaceAll('_', '').length, '0')
    const group = old.includes('_') ? old.length - old.lastIndexOf('_') - 1 : 0
    return prefix + grouped(/[A-F]/.test(old) ? digits.toUpperCase() : digits, group)
  }
  const hasThousands = /^[+-]?\d{1,3}(?:_\d{3})+(?![\d_])/.test(model)
  return (
    nonFinite[value] ?? (hasThousands ? value.replace(/\d+/, (whole) => grouped(whole, 3)) : value)
  )
}

function grouped(digits: string, size: number): string {
  if (size === 0) return digits
  return digits.replace(/\B/g, (_, index: number) => ((digits.length - index) % size ? '' : '_'))
}

/** Whether a node was read as a TOML date or time. */
export function wasDate({type, spelling}: Scalar): boolean {
  return type === 'string' && spelling?.syntax === syntax && isDate(spelling.text)
}

/** Comments as lines without their ends. A character that TOML forbids there becomes a space. */
export function spellComments(comments: readonly Comment[] = []): string[] {
  return comments.flatMap(({value}) =>
    value.split(/\r\n?|\n/).map((line) => `#${line.replace(/[\0-\x08\v-\x1f\x7f]/g, ' ')}`)
  )
}
