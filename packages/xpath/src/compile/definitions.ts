import {quote} from '@redata/core/internal'
import {integerToDecimal} from '../atomic/decimal.ts'
import {familyOf} from '../atomic/types.ts'
import type {Definition} from '../functions/define.ts'
import {type Atomic, AtomicValue, xsBoolean, xsInteger} from '../model/atomic.ts'
import {XpathError} from '../model/error.ts'
import {empty, first, type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {anySequence, type ItemType, type SequenceType} from '../model/sequence-type.ts'
import {parse} from '../syntax/parse.ts'
import {parseSequenceType} from '../syntax/parse-types.ts'
import {Scanner} from '../syntax/scanner.ts'
import {coerce} from '../types/coerce.ts'
import {resolveType} from '../types/resolve.ts'
import {compile} from './compile.ts'
import type {Routine} from './routines.ts'
import type {Evaluator, Scope} from './scope.ts'
import {type Settings, staticContextOf} from './static-context.ts'

// The bridge between the function tables, which deal in plain values, and sequences of items.

type Reader = (args: readonly Sequence[], scope: Scope) => unknown

const librarySettings: Settings = {
  standard: true,
  xpath1: false,
  namespaces: new Map(),
  environment: new Map(),
  functions: new Map()
}

const types = new Map<string, SequenceType>([['none', anySequence]])

export function aritiesOf({parameters}: Definition): [least: number, most: number] {
  const least = parameters.filter((each) => !each.includes(' = ') && !each.endsWith('...')).length
  if (!parameters.at(-1)?.endsWith('...')) return [least, parameters.length]
  return [least + 1, Number.POSITIVE_INFINITY]
}

export function bindDefinition(
  definition: Definition,
  arity: number,
  settings: Settings
): Omit<Routine, 'name'> {
  const parameters: SequenceType[] = []
  const readers = definition.parameters.map((parameter, index): Reader => {
    const [text = '', fallback = 'absent'] = parameter.split(' = ')
    const type = typeOf(text.replace('...', ''))
    const role = `argument ${index + 1} of ${quote(definition.name.replace(/^fn:/, ''))}`
    const unwrap = unwrapperOf(type)
    const read = (value: Sequence): unknown => unwrap(coerce(value, type, role, settings))
    if (text.endsWith('...')) {
      while (parameters.length < arity) parameters.push(type)
      return (args) => args.slice(index).map(read)
    }
    if (index < arity) {
      parameters.push(type)
      return (args) => read(args[index] ?? empty)
    }
    if (fallback === 'absent') return () => undefined
    const evaluate = compileDefault(fallback, settings)
    return (_, scope) => read(evaluate(scope))
  })
  const result = typeOf(definition.result)
  const wrap = wrapperOf(result)
  const body = definition.body as (...args: unknown[]) => unknown
  return {
    parameters,
    result,
    invoke(args, scope) {
      const values: unknown[] = []
      for (const read of readers) values.push(read(args, scope))
      values.push(scope)
      return wrap(body(...values))
    }
  }
}

function typeOf(text: string): SequenceType {
  let type = types.get(text)
  if (!type) {
    type = resolveType(parseSequenceType(new Scanner(text, true)), librarySettings)
    types.set(text, type)
  }
  return type
}

function compileDefault(text: string, {standard, xpath1}: Settings): Evaluator {
  const evaluate = compile(
    parse(text, true),
    staticContextOf({...librarySettings, standard, xpath1})
  )
  return (scope) => {
    try {
      return evaluate(scope)
    } catch (error) {
      // That place is in the text of the default; the call will give its own.
      if (error instanceof XpathError) error.place = undefined
      throw error
    }
  }
}

function unwrapperOf({item, most}: SequenceType): (value: Sequence) => unknown {
  const payloadOf = payloadReaderOf(item)
  if (most > 1) {
    if (payloadOf) return (value) => toArray(value as Sequence<Atomic>).map(payloadOf)
    return item.kind === 'item' ? (value) => value : toArray
  }
  if (!payloadOf) return first
  return (value) => {
    const only = first(value as Sequence<Atomic>)
    return only && payloadOf(only)
  }
}

function payloadReaderOf(type: ItemType): ((value: Atomic) => unknown) | undefined {
  const family = type.kind === 'atomic' ? familyOf(type.name) : undefined
  if (family !== 'decimal') return family && ((atomic) => atomic.value)
  return (atomic) => (atomic.family === 'integer' ? integerToDecimal(atomic.value) : atomic.value)
}

function wrapperOf({item, most}: SequenceType): (value: unknown) => Sequence {
  const itemOf = itemMakerOf(item)
  if (most > 1) return (value) => (itemOf ? (value as unknown[]).map(itemOf) : (value as Sequence))
  return (value) => (value === undefined ? empty : [itemOf ? itemOf(value) : (value as XItem)])
}

function itemMakerOf(type: ItemType): ((payload: unknown) => XItem) | undefined {
  if (type.kind !== 'atomic') return undefined
  const family = familyOf(type.name)
  if (family === 'boolean') return (payload) => xsBoolean(payload as boolean)
  if (family === 'integer') return (payload) => xsInteger(payload as bigint | number)
  return family && ((payload) => new AtomicValue(family, payload as never, type.name) as Atomic)
}
