import {canonicalNumber, quote, sameNumber, trimSpace} from '@redata/core/internal'
import type {ChoiceShape, ScalarShape} from '../plan/types.ts'
import {failure, type Site} from '../problems.ts'
import {parseBoolean, parseDate} from './lexical.ts'
import {expectation} from './wording.ts'

const decimal = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const integer = /^[+-]?\d+$/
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
