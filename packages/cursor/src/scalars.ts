import {isScalar} from '@redata/core'
import {canonicalNumber, isNonFinite, quote, scalarText, trimSpace} from '@redata/core/internal'
import {textKey} from '@redata/xpath/internal'
import type {Place} from './place.ts'
import type {Spot} from './spot.ts'

/** A scalar as it is spelt. Markup has only text, so text may stand for any type. */
export interface Spelling {
  readonly text: string
  readonly type: 'string' | 'number' | 'boolean'
}

/** A type that a getter reads. */
export interface ScalarType<Value> {
  readonly expected: string
  read(spelling: Spelling): Value | undefined
}

const decimal = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/
const uuid = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
/** Keeps `1e999999999` from filling the memory. */
const mostZeros = 1000

export const nilUuid = '00000000-0000-0000-0000-000000000000'

export const stringType: ScalarType<string> = {expected: 'a string', read: ({text}) => text}

export const numberType: ScalarType<number> = {
  expected: 'a number',
  read: ({text, type}) =>
    decimal.test(text) || (type === 'number' && isNonFinite(text)) ? Number(text) : undefined
}

export const bigintType: ScalarType<bigint> = {
  expected: 'an integer',
  read({text}) {
    if (!decimal.test(text)) return undefined
    const [digits = '', exponent = '0'] = canonicalNumber(text.replace(/^\+/, '')).split('e')
    const zeros = Number(exponent)
    return zeros < 0 || zeros > mostZeros ? undefined : BigInt(digits) * 10n ** BigInt(zeros)
  }
}

export const integerType: ScalarType<number> = {
  expected: 'an integer below 2^53',
  read(spelling) {
    const value = Number(bigintType.read(spelling))
    return Number.isSafeInteger(value) ? value : undefined
  }
}

export const booleanType: ScalarType<boolean> = {
  expected: '`true` or `false`',
  read({text, type}) {
    if (type === 'number') return undefined
    return /^(?:true|1)$/i.test(text) || (/^(?:false|0)$/i.test(text) ? false : undefined)
  }
}

export const uuidType: ScalarType<string> = {
  expected: 'a UUID',
  read: ({text}) => (uuid.test(text) ? text.toLowerCase() : undefined)
}

export function enumType<Choice>(choices: readonly Choice[]): ScalarType<Choice> {
  return {
    expected: `one of ${choices.map((choice) => quote(String(choice))).join(', ')}`,
    read: ({text}) => choices.find((choice) => String(choice) === text)
  }
}

/** The value at a place, or nothing if it is missing, null or empty. */
export function readScalar<Value>(place: Place, type: ScalarType<Value>): Value | undefined {
  const {spot} = place
  const spelling = spot && spellingOf(spot)
  if (!spot || spelling === undefined) return undefined
  const value = typeof spelling === 'string' ? undefined : type.read(spelling)
  if (value !== undefined) return value
  const found = typeof spelling === 'string' ? spelling : quote(spelling.text)
  const reason = `Expected ${type.expected} at ${quote(spot.path)}, found ${found}`
  const {first} = spot
  return place.workspace.context.fail('wrong-type', reason, first.content)
}

/** Nothing for what is null or empty, and a description of what is no scalar. */
export function spellingOf(spot: Spot): Spelling | 'a list' | 'an object' | undefined {
  const {first} = spot
  const {content} = first
  if (spot.isList) return spot.entries?.length ? 'a list' : undefined
  if (isScalar(content)) {
    const text = scalarText(content)
    return content.type === 'null' || text === '' ? undefined : {text, type: content.type}
  }
  // Attributes beside a text do not make it any less of a scalar.
  if (first.slots.some((slot) => first.tree.kindOf(slot) === 'element')) return 'an object'
  const inner = content.type === 'object' && spot.child(textKey)
  if (inner) return spellingOf(inner)
  const text = content.type === 'attribute' ? content.value : trimSpace(first.stringValue())
  return text === '' ? undefined : {text, type: 'string'}
}
