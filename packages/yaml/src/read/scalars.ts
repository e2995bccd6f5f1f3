import type {Context, Place, Scalar} from '@redata/core'
import {isJsonNumber, quote} from '@redata/kit'
import {DASH, DOT, NINE, PLUS, ZERO} from '../scan/characters.ts'
import type {Token} from '../scan/token.ts'
import {readKeyword} from '../schema/keywords.ts'
import {isInOtherBase, readNumber} from '../schema/numbers.ts'
import {coreTagPrefix, floatTag, integerTag, spellTag, typeSettledBy} from '../schema/tags.ts'

const integer = /^-?\d+$/
/** Leading zeros, which YAML 1.1 reads as octal or as text. Below 8 that makes no difference. */
const oldOctal = /^[-+]?0+(?:[89]|[1-9]\d+)$/
/** Changing base takes more than linear time. */
const mostDigitsInOtherBase = 100_000

/** The node for a scalar token, typed by its tag or else by the core schema. */
export function createScalar(token: Token, context: Context): Scalar {
  const tag = token.properties?.tag
  if (tag !== undefined) return createTagged(token, tag, context)
  return isUnquoted(token) ? resolve(token, context) : createString(token)
}

export function failTagMismatch(place: Place, tag: string, found: string, context: Context): never {
  const reason = `Unexpected ${found} under the tag ${quote(spellTag(tag))}; correct one of them`
  return context.fail('tag-mismatch', reason, place)
}

function isUnquoted(token: Token): boolean {
  return token.kind === 'plain' || token.kind === 'empty'
}

function createString({text, start, end}: Token): Scalar {
  return {type: 'string', value: text, start, end}
}

function resolve({text, start, end}: Token, context: Context): Scalar {
  return createPlain(text, start, end, context)
}

/** The node for text without quotes or tag. */
export function createPlain(text: string, start: number, end: number, context: Context): Scalar {
  if (startsLikeNumber(text)) {
    const value = isJsonNumber(text) ? text : respellNumber(text, start, context)
    if (value !== undefined) return {type: 'number', value, start, end}
  } else {
    const value = readKeyword(text)
    if (value === null) return {type: 'null', value, start, end}
    if (value !== undefined) return {type: 'boolean', value, start, end}
  }
  return {type: 'string', value: text, start, end}
}

function respellNumber(text: string, start: number, context: Context): string | undefined {
  if (text.length > mostDigitsInOtherBase && isInOtherBase(text)) {
    const reason = 'Unexpected hexadecimal or octal number of over 100,000 digits; put it in quotes'
    context.fail('number-too-long', reason, start)
  }
  const value = readNumber(text)
  if (value !== undefined && oldOctal.test(text)) {
    const reason = `${quote(text)} is read as the number ${quote(value)}, unlike in YAML 1.1; put it in quotes to keep it as text, or write octal with \`0o\``
    context.warn('leading-zero', reason, start)
  }
  return value
}

function startsLikeNumber(text: string): boolean {
  const code = text === '' ? 0 : text.charCodeAt(0)
  return code <= NINE && (code >= ZERO || code === DASH || code === DOT || code === PLUS)
}

function createTagged(token: Token, tag: string, context: Context): Scalar {
  const type = typeSettledBy(tag, 'string')
  if (type === undefined) {
    const node = isTypedUnder(tag, token) ? resolve(token, context) : createString(token)
    node.tag = tag
    return node
  }
  if (type === 'string') return createString(token)
  const node = resolve(token, context)
  const isInteger = node.type === 'number' && integer.test(node.value)
  if (node.type !== type || (tag === integerTag && !isInteger)) {
    failTagMismatch(token, tag, token.text === '' ? 'empty value' : quote(token.text), context)
  }
  if (node.type === 'number' && isInteger && tag === floatTag) node.value += '.0'
  return node
}

/**
 * Only the application knows what its tag makes of the text, so the text has to survive. A value
 * gets a type other than string only if it would be written again with the same letters.
 */
function isTypedUnder(tag: string, {kind, text}: Token): boolean {
  if (kind !== 'plain' || tag.startsWith(coreTagPrefix)) return kind === 'empty'
  return isJsonNumber(text) || ['true', 'false', '.inf', '-.inf', '.nan'].includes(text)
}
