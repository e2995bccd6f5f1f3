import {canonicalNumber, sameNumber} from '@redata/core/internal'
import {
  _,
  type CodeKeywordDefinition,
  type ErrorObject,
  type FuncKeywordDefinition,
  type KeywordCxt
} from 'ajv'
import {callRef} from 'ajv/dist/vocabularies/core/ref.js'
import {decimal, type Fields, isFields} from '../data.ts'

/** An error of Ajv. That of a keyword with alternatives holds the errors of each. */
export interface AjvError extends ErrorObject {
  branches?: AjvError[][]
}

type Generate = (context: KeywordCxt) => void

/** Ajv lists the errors of all alternatives in a row. This makes it keep those of each apart. */
export function keepingBranches(generate: Generate): Generate {
  return (context) => {
    const {gen} = context
    // `errors` and `vErrors` are the count and the list in the code that Ajv generates.
    const counts = gen.const('counts', _`[errors]`)
    const subschema = context.subschema.bind(context)
    context.subschema = (...parameters) => {
      const result = subschema(...parameters)
      gen.code(_`${counts}.push(errors)`)
      return result
    }
    generate(context)
    const fold = gen.scopeValue('func', {ref: foldBranches})
    gen.if(_`errors > ${counts}[0]`, () => gen.code(_`errors = ${fold}(vErrors, ${counts})`))
  }
}

function foldBranches(errors: AjvError[], counts: number[]): number {
  const own = errors.pop() as AjvError
  own.branches = counts.slice(1).map((end, index) => errors.slice(counts[index], end))
  errors.length = counts[0] as number
  return errors.push(own)
}

/** The code for a `$ref`. Ajv's own copies all errors so far at each failure, which is quadratic. */
export function generateCall(context: KeywordCxt, reference: object): void {
  const {gen} = context
  const callee = gen.scopeValue('validate', {ref: reference})
  const append = gen.scopeValue('func', {ref: appendErrors})
  const result = context.result.bind(context)
  context.result = (condition, onSuccess) =>
    result(condition, onSuccess, () =>
      gen.code(_`errors = ${append}(vErrors ??= [], ${callee}.errors)`)
    )
  callRef(context, callee)
}

function appendErrors(errors: AjvError[], added: readonly AjvError[]): number {
  for (const error of added) errors.push(error)
  return errors.length
}

const bounds = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']

/** Adds `finite` and `textBounds` to a schema that needs them. */
export function addOwnKeywords(schema: Fields): Fields {
  const types = [schema.type ?? []].flat()
  if (types.includes('integer') && !types.includes('number')) schema.finite = true
  if (types.length === 0 && bounds.some((keyword) => keyword in schema)) {
    schema.textBounds = Object.fromEntries(bounds.map((keyword) => [keyword, schema[keyword]]))
  }
  return schema
}

/**
 * Without a `type`, nothing asks for text to be read as a number, and any would pass the bounds. This
 * fails where the number does, or where it is rounded, so that the next round sees the number.
 */
export function textBounds(
  isOn: () => boolean,
  allows: (schema: Fields, number: number) => boolean
): FuncKeywordDefinition {
  return {
    keyword: 'textBounds',
    type: 'string',
    errors: false,
    validate(schema: Fields, text: string) {
      if (!isOn() || !decimal.test(text)) return true
      const number = Number(text)
      return allows(schema, number) && sameNumber(text.replace('+', ''), String(number))
    }
  }
}

/** Ajv takes Infinity either for an integer too, or for no number, which then escapes every bound. */
export const finite: CodeKeywordDefinition = {
  keyword: 'finite',
  code: (context) => context.fail(_`${context.data} === Infinity || ${context.data} === -Infinity`)
}

/** Ajv divides doubles, by which 19.99 is no multiple of 0.01. */
export const multipleOf: FuncKeywordDefinition = {
  keyword: 'multipleOf',
  type: 'number',
  errors: false,
  validate(divisor: number, value: number) {
    if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) return value % divisor === 0
    if (!Number.isFinite(value) || !Number.isFinite(divisor)) return false
    const [digits, exponent] = decimalOf(value)
    const [divisorDigits, divisorExponent] = decimalOf(divisor)
    const shift = exponent - divisorExponent
    return digits === 0n || (shift >= 0n && (digits * 10n ** shift) % divisorDigits === 0n)
  }
}

function decimalOf(value: number): [digits: bigint, exponent: bigint] {
  const [digits = '0', exponent = '0'] = canonicalNumber(String(value)).split('e')
  return [BigInt(digits), BigInt(exponent)]
}

/** Ajv compares each pair of entries, which takes minutes on a long list. */
export const uniqueItems: FuncKeywordDefinition = {
  keyword: 'uniqueItems',
  type: 'array',
  errors: false,
  validate: (isOn: boolean, entries: unknown[]) => !isOn || repeatsIn(entries).length === 0
}

/** The index of each entry that equals an earlier one, with the index of that. */
export function repeatsIn(entries: readonly unknown[]): Array<[index: number, first: number]> {
  const firsts = new Map<string, number>()
  const repeats: Array<[number, number]> = []
  for (const [index, entry] of entries.entries()) {
    const identity = identityOf(entry)
    const first = firsts.get(identity)
    if (first === undefined) firsts.set(identity, index)
    else repeats.push([index, first])
  }
  return repeats
}

/** A text that equal values share, whatever the order of their keys. */
function identityOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(identityOf)}]`
  if (!isFields(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value)
  const keys = Object.keys(value).sort()
  return `{${keys.map((key) => `${JSON.stringify(key)}:${identityOf(value[key])}`)}}`
}

/** Many schemas escape characters, such as `\_`, that the Unicode mode refuses. */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u')
  } catch {
    return new RegExp(pattern)
  }
}
