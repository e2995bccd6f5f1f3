import type {Context, Place, Scalar} from '@redata/core'
import {isJsonNumber, isNonFinite, quote} from '@redata/kit'
import {COLON, DASH, DOT, NINE, PLUS, ZERO} from '../scan/characters.ts'
import type {Token} from '../scan/token.ts'
import {readKeyword} from '../schema/keywords.ts'
import {isInOtherBase, isTextInOldYaml, readNumber} from '../schema/numbers.ts'
import {mayBeOtherType, oldTypeOf, readOldBoolean} from '../schema/old-types.ts'
import {createSpelling, readPlain, type YamlVersion} from '../schema/plain.ts'
import {coreTagPrefix, floatTag, integerTag, typeSettledBy} from '../schema/tags.ts'

const integer = /^-?\d+$/
/** A number that every version reads, and that is its own value. */
const decimal = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/
/** Leading zeros, which YAML 1.1 reads as octal or as text. Below 8 that makes no difference. */
const oldOctal = /^[-+]?0+(?:[89]|[1-9]\d+)$/
/** Changing base takes more than linear time. */
const mostDigitsInOtherBase = 100_000

/** The node for a scalar token, typed by its tag or else by the rules of a version. */
export function createScalar(token: Token, context: Context, version: YamlVersion): Scalar {
  const {kind, text, start, end} = token
  const tag = token.properties?.tag
  if (tag !== undefined) return createTagged(token, tag, context, version)
  if (kind === 'plain' || kind === 'empty') return createPlain(text, start, end, context, version)
  const node = createString(token)
  // A quoted "no" that is merged over a bare `yes` has to keep its quotes.
  if (kind === 'quoted' && isAmbiguous(text) && !isJsonNumber(text) && oldTypeOf(text))
    node.spelling = createSpelling(`"${text}"`, version)
  return node
}

/** Refuses a value under a standard tag for another type. */
export function failTagMismatch(place: Place, tag: string, found: string, context: Context): never {
  // These tags need no escapes, and `spellTag` would add to the size of `load`.
  const written = quote(tag.replace(coreTagPrefix, '!!'))
  const reason = `Unexpected ${found} under the tag ${written}; correct one of them`
  return context.fail('tag-mismatch', reason, place)
}

function createString({text, start, end}: Token): Scalar {
  return {type: 'string', value: text, start, end}
}

/** The node for text without quotes or tag. It has a `spelling` if its value would not say all. */
export function createPlain(
  text: string,
  start: number,
  end: number,
  context: Context,
  version: YamlVersion
): Scalar {
  if (version === '1.1') return createOldPlain(text, start, end, context)
  if (startsLikeNumber(text)) {
    if (decimal.test(text)) return {type: 'number', value: text, start, end}
    const value = respellNumber(text, start, context)
    if (value !== undefined) {
      const node: Scalar = {type: 'number', value, start, end}
      const saysAll = isNonFinite(value) || (value === text && !isTextInOldYaml(text))
      return saysAll ? node : withSpelling(node, text, version)
    }
  } else {
    const value = readKeyword(text)
    if (value === null) return {type: 'null', value, start, end}
    if (value !== undefined) return {type: 'boolean', value, start, end}
  }
  const node: Scalar = {type: 'string', value: text, start, end}
  return isAmbiguous(text) ? withSpelling(node, text, version) : node
}

function createOldPlain(text: string, start: number, end: number, context: Context): Scalar {
  if (text.length > mostDigitsInOtherBase && oldTypeOf(text) === 'number')
    failTooLong(start, context)
  const node = {...readPlain(text, '1.1'), start, end}
  const isRespelt = node.type === 'number' ? node.value !== text : isAmbiguous(text)
  return isRespelt ? withSpelling(node, text, '1.1') : node
}

function withSpelling(node: Scalar, text: string, version: YamlVersion): Scalar {
  node.spelling = createSpelling(text, version)
  return node
}

/** Whether readers differ on the type of some text. Its length and first character clear most. */
function isAmbiguous(text: string): boolean {
  if (text === '') return false
  if (startsLikeNumber(text) || text.charCodeAt(0) === COLON)
    return mayBeOtherType(text) && /\w/.test(text)
  return readOldBoolean(text) !== undefined
}

function failTooLong(start: number, context: Context): never {
  const reason =
    'Unexpected number of over 100,000 digits, too long to change its base; put it in quotes'
  return context.fail('number-too-long', reason, start)
}

function respellNumber(text: string, start: number, context: Context): string | undefined {
  if (text.length > mostDigitsInOtherBase && isInOtherBase(text)) failTooLong(start, context)
  const value = readNumber(text)
  if (value !== undefined && oldOctal.test(text)) {
    const reason = `${quote(text)} is read as the number ${quote(value)}, unlike in YAML 1.1; put it in quotes to keep it as text, or read the file as YAML 1.1`
    context.warn('leading-zero', reason, start)
  }
  return value
}

function startsLikeNumber(text: string): boolean {
  const code = text === '' ? 0 : text.charCodeAt(0)
  return code <= NINE && (code >= ZERO || code === DASH || code === DOT || code === PLUS)
}

function createTagged(token: Token, tag: string, context: Context, version: YamlVersion): Scalar {
  const type = typeSettledBy(tag, 'string')
  if (type === undefined) {
    const node = isTypedUnder(tag, token) ? resolveAnew(token) : createString(token)
    node.tag = tag
    return node
  }
  if (type === 'string') return createString(token)
  const node = resolveAs(type, token, context, version)
  const isInteger = node.type === 'number' && integer.test(node.value)
  if (node.type !== type || (tag === integerTag && !isInteger)) {
    failTagMismatch(token, tag, token.text === '' ? 'empty value' : quote(token.text), context)
  }
  if (node.type === 'number' && isInteger && tag === floatTag) node.value += '.0'
  // Without its tag, the text of a float could be read as an integer or a string.
  if (tag === floatTag) delete node.spelling
  return node
}

/** A tag says what is meant, so YAML 1.1 takes the spellings of 1.2 too, as in `!!float 1e3`. */
function resolveAs(type: string, token: Token, context: Context, version: YamlVersion): Scalar {
  const node = createPlain(token.text, token.start, token.end, context, version)
  return node.type === type ? node : createPlain(token.text, token.start, token.end, context, '1.2')
}

function resolveAnew({text, start, end}: Token): Scalar {
  return {...readPlain(text, '1.2'), start, end}
}

/**
 * Only the application knows what its tag makes of the text, so the text has to survive. A value
 * gets a type other than string only if it would be written again with the same letters.
 */
function isTypedUnder(tag: string, {kind, text}: Token): boolean {
  if (kind !== 'plain' || tag.startsWith(coreTagPrefix)) return kind === 'empty'
  return isJsonNumber(text) || ['true', 'false', '.inf', '-.inf', '.nan'].includes(text)
}
