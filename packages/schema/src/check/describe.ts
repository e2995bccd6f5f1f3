import {grouped, nearest, quote} from '@redata/core/internal'
import {below, type Fields, isFields} from '../data.ts'
import type {Engine} from '../engine/engine.ts'
import type {Fault, Wanted} from './fault.ts'

/** A fault in words. */
export interface Description {
  ruleId: string
  reason: string
  /** What to mark, if not the value at fault. */
  pointer?: string
  /** Whether to mark the key of that value instead. */
  atKey?: boolean
}

/** How many allowed values a message lists. */
const mostListed = 10

const typeNames: Readonly<Record<string, string>> = {
  array: 'a list',
  boolean: 'a boolean',
  integer: 'an integer',
  null: 'null',
  number: 'a number',
  object: 'an object',
  string: 'a string'
}

const bounds: Readonly<Record<string, string>> = {
  minimum: 'at least',
  maximum: 'at most',
  exclusiveMinimum: 'more than',
  exclusiveMaximum: 'less than',
  multipleOf: 'a multiple of'
}

/** `path` is how the value is reached, such as `servers[0].port`. It is empty for a whole document. */
export function describe(fault: Fault, path: string, engine: Engine): Description {
  const {keyword, data, schema, params} = fault
  const where = path && ` in ${quote(path)}`
  if (keyword === 'additionalProperties' || keyword === 'unevaluatedProperties') {
    const key = String(params.additionalProperty ?? params.unevaluatedProperty)
    const named =
      keyword === 'additionalProperties'
        ? Object.keys(schema.properties ?? {})
        : engine.keysOf(schema)
    const absent = named.filter((each) => !Object.hasOwn(data as Fields, each))
    const reason = `The key ${quote(key)} is not allowed${where}${suggest(key, absent)}`
    return {ruleId: 'unexpected-key', reason, pointer: below(fault.pointer, key), atKey: true}
  }
  if (fault.missing) {
    const known = engine.keysOf(schema)
    const others = Object.keys(data as Fields).filter((key) => !known.includes(key))
    const misspelt = fault.missing.map((key) => nearest(key, others)).find(Boolean)
    const hint = misspelt ? `; is ${quote(misspelt)} a misspelling of it?` : ''
    const reason = `The key ${either(fault.missing.map(quote))} is missing${where}${hint}`
    return {ruleId: 'missing-key', reason, atKey: true}
  }
  if (keyword === 'dependencies' || keyword === 'dependentRequired') {
    const key = String(params.property)
    const reason = `The key ${quote(key)}${where} needs ${quote(String(params.missingProperty))} beside it`
    return {ruleId: 'missing-key', reason, pointer: below(fault.pointer, key), atKey: true}
  }
  const forbidden = keyword === 'not' && isFields(data) && forbiddenKeys(schema.not)
  if (forbidden) {
    const [key, ...others] = forbidden.toReversed() as [string, ...string[]]
    const beside = others.length > 0 ? ` together with ${others.map(quote).join(' and ')}` : ''
    const reason = `The key ${quote(key)} is not allowed${where}${beside}`
    return {ruleId: 'unexpected-key', reason, pointer: below(fault.pointer, key), atKey: true}
  }

  const subject = path ? `${fault.isKey ? 'The key ' : ''}${quote(path)}` : 'The document'
  const reason = `${subject} ${complaint(fault)}`
  if (fault.isKey || keyword === 'false schema') {
    return {ruleId: 'unexpected-key', reason, atKey: true}
  }
  if (fault.wanted?.types.length) return {ruleId: 'wrong-type', reason}
  return {ruleId: 'wrong-value', reason}
}

function complaint({keyword, data, schema, params, wanted, isKey}: Fault): string {
  const found = isKey ? '' : `, but is ${show(data)}`
  const limit = schema[keyword] as number
  if (wanted) return `must be ${alternatives(wanted)}${found}${suggestValue(data, wanted)}`
  if (keyword in bounds) return `must be ${bounds[keyword]} ${limit}${found}`
  const side = keyword.startsWith('min') ? 'at least' : 'at most'
  switch (keyword) {
    case 'minLength':
    case 'maxLength':
      return `must have ${side} ${count(limit, 'character')}, but has ${[...String(data)].length}`
    case 'minProperties':
    case 'maxProperties':
      return `must have ${side} ${count(limit, 'key')}, but has ${Object.keys(data as Fields).length}`
    case 'minItems':
    case 'maxItems':
    case 'items':
    case 'unevaluatedItems':
      return `must have ${side} ${count(Number(params.limit), 'item')}, but has ${grouped((data as unknown[]).length)}`
    case 'pattern':
      return `must match the pattern ${quote(String(schema.pattern))}${found}`
    case 'format':
      return `must have the format ${quote(String(schema.format))}${found}`
    case 'uniqueItems':
      return `repeats the item at index ${params.first}, but all must differ`
    case 'contains': {
      const most = params.maxContains === undefined ? '' : ` and at most ${params.maxContains}`
      return `must have at least ${count(Number(params.minContains), 'item')}${most} that its schema's \`contains\` matches`
    }
    case 'oneOf': {
      const [first, second] = (params.passingSchemas as number[]).map((index) => index + 1)
      return `must match only one alternative of \`oneOf\`, but matches both number ${first} and number ${second}`
    }
    case 'not':
      return `is ${show(data)}, which the schema rules out with \`not\``
    default:
      return 'is not allowed'
  }
}

/** The keys of a `not` that only says that they must not all be there. */
function forbiddenKeys(schema: unknown): string[] | undefined {
  if (!isFields(schema) || Object.keys(schema).length > 1) return undefined
  return Array.isArray(schema.required) && schema.required.length > 0 ? schema.required : undefined
}

function alternatives({types, values}: Wanted): string {
  const listed = values.slice(0, mostListed).map(spell)
  if (values.length > mostListed) listed.push(`one of ${grouped(values.length - mostListed)} more`)
  return either([...types.map((type) => typeNames[type] ?? type), ...listed])
}

function either(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join('')
}

function suggestValue(data: unknown, {values}: Wanted): string {
  const words = values.filter((value) => typeof value === 'string')
  return typeof data === 'string' && values.length > 1 ? suggest(data, words) : ''
}

function suggest(word: string, candidates: readonly string[]): string {
  const near = nearest(word, candidates)
  return near === undefined ? '' : `; did you mean ${quote(near)}?`
}

/** A value of the schema. */
function spell(value: unknown): string {
  if (typeof value === 'string') return value === '' ? 'empty' : quote(value)
  return typeof value === 'object' && value ? quote(JSON.stringify(value)) : String(value)
}

/** A value of the document. */
function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list'
  if (isFields(value)) return 'an object'
  return typeof value === 'string' && value !== '' ? `the string ${quote(value)}` : spell(value)
}

function count(number: number, noun: string): string {
  return `${grouped(number)} ${noun}${number === 1 ? '' : 's'}`
}
