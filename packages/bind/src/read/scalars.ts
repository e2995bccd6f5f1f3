import {canonicalNumber, quote, sameNumber, trimSpace} from '@redata/core/internal'
import {util} from 'zod/v4/core'
import {isContainer, schemaOf} from '../plan/plan.ts'
import {validate} from '../plan/stages.ts'
import type {ChoiceShape, Plan, ScalarShape, Shape} from '../plan/types.ts'
import {Failure, failure, findingsOf, type Site} from '../problems.ts'
import {isNil, plainOf, type Source, textOf} from './content.ts'
import {parseBoolean, parseDate} from './lexical.ts'
import {expectation} from './wording.ts'

const decimal = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const integer = /^[+-]?\d+$/
/** Shorter runs of digits are more likely a year, or a day such as `20240531`. */
const timestamp = /^-?\d{9,}$/
/** A short text must not stand for an integer that fills the memory. */
const largestExponent = 1000

/** The value that a text stands for, or a failure. */
export function convert(shape: ScalarShape, text: string, site: Site): unknown {
  if (shape.kind === 'string') return shape.hasFormat ? trimSpace(text) : text
  if (shape.kind === 'choice' && shape.spellings.has(text)) return shape.spellings.get(text)
  const value = parse(shape, trimSpace(text))
  if (value === undefined) {
    const found = text === '' ? 'no text' : quote(text)
    return failure('invalid-type', `Expected ${expectation(shape)}, found ${found}`, site)
  }
  if (shape.kind !== 'number' || isExact(value as number, trimSpace(text))) return value
  const reason = `A number cannot hold ${quote(text)} exactly; bind it to a bigint or a string`
  return failure('inexact-number', reason, site)
}

/** Text as the scalar that a plan wants, if it spells one. Anything else is left as it is. */
export function typed({shape}: Plan, value: unknown, site: Site): unknown {
  if (typeof value !== 'string' || isContainer(shape) || shape.kind === 'any') return value
  const converted = convert(shape, value, site)
  return converted instanceof Failure ? value : converted
}

/** Under `z.coerce`, what Zod makes of data that our own rules cannot convert. */
export function coerced(
  shape: Shape,
  failed: Failure,
  source: Source,
  isUntyped: boolean
): unknown {
  const schema = schemaOf(shape)
  if (!schema || !('coerce' in schema._zod.def && schema._zod.def.coerce)) return failed
  if (findingsOf(failed)[0]?.ruleId !== 'invalid-type') return failed
  // An element with attributes is an object to Zod, though its text is what is meant.
  const plain = isUntyped && !isNil(source) ? textOf(source) : plainOf(source)
  const isTime = shape.kind === 'date' && isUntyped && timestamp.test(trimSpace(String(plain)))
  // The checks run later, so that their messages are not taken for a wrong type.
  const bare = util.clone(schema, util.mergeDefs(schema._zod.def, {checks: []}))
  const value = validate(bare, isTime ? Number(plain) : plain, () => source.view)
  return value instanceof Failure ? failed : value
}

/** The value of a choice that a text stands for, among those of one type. */
export function choiceOfType({values}: ChoiceShape, text: string, type: string): unknown {
  if (type === 'string') return values.has(text) ? text : undefined
  if (type === 'boolean') return values.has(text === 'true') ? text === 'true' : undefined
  return type === 'number' ? numericChoice(values, text) : undefined
}

function parse(shape: Exclude<ScalarShape, {kind: 'string'}>, text: string): unknown {
  switch (shape.kind) {
    case 'number':
      return decimal.test(text) ? Number(text) : undefined
    case 'bigint':
      return parseInteger(text)
    case 'boolean':
      return parseBoolean(text)
    case 'date':
      return parseDate(text)
    case 'choice':
      return parseChoice(shape, text)
  }
}

/** A fraction may be rounded, as `0.1` must be, but not so far that it becomes another integer. */
function isExact(value: number, text: string): boolean {
  if (!Number.isFinite(value)) return false
  if (!Number.isInteger(value)) return true
  if (integer.test(text)) return Number.isSafeInteger(value) || BigInt(text) === BigInt(value)
  return sameNumber(withoutPlus(text), String(value))
}

function parseInteger(text: string): bigint | undefined {
  if (integer.test(text)) return BigInt(text)
  if (!decimal.test(text)) return undefined
  const [digits = '', exponent = '0'] = canonicalNumber(withoutPlus(text)).split('e')
  const zeros = Number(exponent)
  return zeros >= 0 && zeros <= largestExponent ? BigInt(digits + '0'.repeat(zeros)) : undefined
}

function parseChoice({spellings, values}: ChoiceShape, text: string): unknown {
  if (spellings.has(text)) return spellings.get(text)
  const truth = parseBoolean(text)
  return numericChoice(values, text) ?? (values.has(truth) ? truth : undefined)
}

function numericChoice(values: ChoiceShape['values'], text: string): unknown {
  if (!decimal.test(text)) return undefined
  return [...values].find((value) => {
    const isNumeric = typeof value === 'number' || typeof value === 'bigint'
    return isNumeric && sameNumber(withoutPlus(text), String(value))
  })
}

function withoutPlus(text: string): string {
  return text.startsWith('+') ? text.slice(1) : text
}
