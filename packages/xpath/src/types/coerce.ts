import {quote} from '@redata/core/internal'
import {untypedToNumber} from '../atomic/arithmetic.ts'
import {cast, toDouble} from '../atomic/cast.ts'
import {derivesFrom} from '../atomic/types.ts'
import {type Atomic, isNumeric, xsDouble, xsString, xsUntyped} from '../model/atomic.ts'
import {atomize, stringOf} from '../model/atomize.ts'
import type {Mode} from '../model/context.ts'
import {describeSequence} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import type {XFunction} from '../model/function.ts'
import {empty, first, type Sequence, toArray, type XItem} from '../model/sequence.ts'
import type {SequenceType, Signature} from '../model/sequence-type.ts'
import {matches} from './matches.ts'

/** Converts a value to a type as a function call does. `role` names the value in an error. */
export function coerce(
  given: Sequence,
  type: SequenceType,
  role: string,
  {standard, xpath1}: Mode
): Sequence {
  const {item, least, most} = type
  if (item.kind === 'item' && least === 0 && most > 1) return given
  let value = xpath1 && most === 1 && !matches(given, type) ? asXpath1(given, type) : given
  if (item.kind === 'atomic') {
    value = toArray(atomize(toArray(value))).map((each) => promote(each, item.name, standard))
  } else if (item.kind === 'function' && item.signature) {
    return coerceFunctions(value, type, item.signature, role, {standard, xpath1: false})
  } else if (value.length === undefined) {
    value = toArray(value)
  }
  return matches(value, type) ? value : mismatch(value, type, role)
}

function mismatch(value: Sequence, type: SequenceType, role: string): never {
  const reason = `Expected ${quote(type.text)} as ${role}, found ${describeSequence(value)}`
  return fail('XPTY0004', reason + remedyFor(value, type))
}

function remedyFor([head, second]: Sequence, {item, most}: SequenceType): string {
  if (head?.kind === 'node' && item.kind === 'map')
    return '; an object of a document is a node, and `parse-json(serialize(., map {"method": "json"}))` makes a map of it'
  if (head?.kind === 'node' && item.kind === 'array')
    return '; a list of a document is a sequence, and `array {…}` makes an array of it'
  return second && most === 1 ? '; pick one with `[1]`, or take each in turn with `!`' : ''
}

/** XPath 1.0 takes the first item, and makes a string or a number of anything. */
function asXpath1(value: Sequence, {item}: SequenceType): Sequence {
  const head = first(value)
  const name = item.kind === 'atomic' ? item.name : undefined
  if (name === 'string') return [xsString(head ? stringOf(head) : '')]
  if (name !== 'double' && name !== 'numeric') return head ? [head] : empty
  const atomic = head && first(atomize([head]))
  return [xsDouble(atomic ? toDouble(atomic) : Number.NaN)]
}

function promote(value: Atomic, type: string, standard: boolean): Atomic {
  if (value.type === type || derivesFrom(value.type, type)) return value
  if (value.family === 'untypedAtomic') {
    if (type === 'numeric') return untypedToNumber(value, standard)
    if (type !== 'QName' && type !== 'NOTATION') return cast(value, type)
    fail('XPTY0117', 'Expected an xs:QName, found text; make one with `xs:QName(…)`')
  }
  const widens =
    (type === 'double' && isNumeric(value)) ||
    (type === 'float' && derivesFrom(value.type, 'decimal')) ||
    (type === 'string' && value.family === 'anyURI')
  if (widens) return cast(value, type)
  // A number or boolean of a document serves wherever its text would.
  return value.spelling === undefined ? value : promote(xsUntyped(value.spelling), type, standard)
}

/** Wraps functions so that they check their arguments and results when they are called. */
function coerceFunctions(
  value: Sequence,
  type: SequenceType,
  {parameters, result}: Signature,
  role: string,
  mode: Mode
): Sequence {
  const items = toArray(value)
  if (items.length < type.least || items.length > type.most) mismatch(items, type, role)
  const arity = parameters.length
  const argumentRole = `an argument of ${role}`
  const resultRole = `the result of ${role}`
  return items.map((item): XItem => {
    if (item.kind === 'atomic' || item.kind === 'node' || item.arity !== arity) {
      mismatch([item], type, role)
    }
    const call: XFunction['call'] = (args) => {
      const given = parameters.map((each, index) =>
        coerce(args[index] ?? empty, each, argumentRole, mode)
      )
      return coerce(item.call(given), result, resultRole, mode)
    }
    const name = item.kind === 'function' ? item.name : undefined
    return {kind: 'function', name, arity, parameters, result, call}
  })
}
