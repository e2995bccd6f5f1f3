import {isQName, localNameOf, prefixOf, quote, trimSpace} from '@redata/core/internal'
import type Big from 'big.js'
import {
  type Atomic,
  AtomicValue,
  type Family,
  isNumeric,
  type Numeric,
  type Payloads,
  type QName,
  xsInteger,
  xsString
} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import {parseBase64, parseHex} from './binary.ts'
import {checkDecimal, isZero, truncate} from './decimal.ts'
import {narrowDuration, parseDuration} from './durations.ts'
import {collapseSpace, restrictInteger, restrictString} from './facets.ts'
import {isMomentFamily, narrowMoment, parseMoment} from './moments.ts'
import {
  decimalOf,
  doubleOf,
  floatOf,
  isFiniteNumber,
  parseDecimal,
  parseDouble,
  parseInteger
} from './numbers.ts'
import {atomicToString, describeAtomic} from './to-string.ts'
import {entryTypeOf, familyOf} from './types.ts'

type Payload = Payloads[Family]
type ResolvePrefix = (prefix: string) => string | undefined

/** A value of each type that is easy to get wrong, to show in a reason. */
const examples: Record<string, string> = {
  boolean: 'true',
  dateTime: '2030-12-31T23:59:00',
  dateTimeStamp: '2030-12-31T23:59:00Z',
  date: '2030-12-31',
  time: '23:59:00',
  gYearMonth: '2030-12',
  gYear: '2030',
  gMonthDay: '--12-31',
  gDay: '---31',
  gMonth: '--12',
  duration: 'P1Y2M3DT4H',
  dayTimeDuration: 'P3DT4H5M',
  yearMonthDuration: 'P1Y2M'
}

/** `value cast as xs:type`. Only a cast from text to `xs:QName` needs `resolvePrefix`. */
export function cast(value: Atomic, type: string, resolvePrefix?: ResolvePrefix): Atomic {
  if (value.type === type && value.spelling === undefined) return value
  if (type === 'numeric') return isNumeric(value) ? value : cast(value, 'double')
  const family = familyOf(type) ?? invalid(value, type)
  const payload =
    isText(value.family) || isText(family)
      ? parse(atomicToString(value), family, type, resolvePrefix)
      : convert(value, family, type)
  const allowed = payload === undefined ? undefined : restrict(payload, type)
  // `parse` and `convert` give the payload that goes with the family.
  return new AtomicValue(family, allowed ?? invalid(value, type), type) as Atomic
}

/** A cast to `xs:NMTOKENS`, `xs:IDREFS` or `xs:ENTITIES`. */
export function castToList(value: Atomic, type: string): Atomic[] {
  const entryType = entryTypeOf(type)
  if (entryType === undefined || !isText(value.family)) impossible(value, type)
  const tokens = collapseSpace(atomicToString(value)).split(' ')
  return tokens.map((token) => cast(xsString(token), entryType))
}

/** As `fn:number`: what is no number gives `NaN`. */
export function toDouble(value: Atomic): number {
  if (isNumeric(value)) return doubleOf(value)
  if (value.family === 'boolean') return Number(value.value)
  if (!isText(value.family)) return Number.NaN
  return parseDouble(trimSpace(atomicToString(value))) ?? Number.NaN
}

export function parseBoolean(text: string): boolean | undefined {
  if (text === 'true' || text === '1') return true
  return text === 'false' || text === '0' ? false : undefined
}

function isText(family: Family): boolean {
  return family === 'string' || family === 'untypedAtomic'
}

function parse(
  text: string,
  family: Family,
  type: string,
  resolvePrefix: ResolvePrefix | undefined
): Payload | undefined {
  if (family === 'untypedAtomic') return text
  if (family === 'string') return restrictString(text, type)
  const trimmed = trimSpace(text)
  switch (family) {
    case 'anyURI':
      return collapseSpace(trimmed)
    case 'boolean':
      return parseBoolean(trimmed)
    case 'integer':
      return parseInteger(trimmed)
    case 'decimal':
      return parseDecimal(trimmed)
    case 'double':
      return parseDouble(trimmed)
    case 'float': {
      const double = parseDouble(trimmed)
      return double && Math.fround(double)
    }
    case 'duration':
      return parseDuration(trimmed, type)
    case 'hexBinary':
      return parseHex(trimmed)
    case 'base64Binary':
      return parseBase64(trimmed)
    case 'QName':
      return parseQName(trimmed, resolvePrefix)
    default:
      return parseMoment(trimmed, family)
  }
}

function parseQName(text: string, resolvePrefix: ResolvePrefix | undefined): QName | undefined {
  if (!isQName(text)) return undefined
  const prefix = prefixOf(text)
  const namespace = resolvePrefix?.(prefix)
  if (prefix && namespace === undefined)
    fail('FONS0004', `The prefix of ${quote(text)} is not bound to a namespace`)
  return {prefix, local: localNameOf(text), namespace: namespace ?? ''}
}

function convert(value: Atomic, family: Family, type: string): Payload {
  if (value.family === 'duration' && family === 'duration') return narrowDuration(value.value, type)
  if (value.family === family && family !== 'decimal') return value.value
  switch (value.family) {
    case 'boolean':
      return convertNumber(xsInteger(Number(value.value)), family) ?? impossible(value, type)
    case 'integer':
    case 'decimal':
    case 'float':
    case 'double':
      return convertNumber(value, family) ?? impossible(value, type)
    case 'dateTime':
    case 'date':
      if (!isMomentFamily(family) || (value.family === 'date' && family === 'time')) break
      return narrowMoment(value.value, family)
    case 'hexBinary':
    case 'base64Binary':
      if (family === 'hexBinary' || family === 'base64Binary') return value.value
  }
  return impossible(value, type)
}

function convertNumber(number: Numeric, family: Family): Payload | undefined {
  switch (family) {
    case 'boolean':
      return number.family === 'decimal' ? !isZero(number.value) : Boolean(number.value)
    case 'double':
      return doubleOf(number)
    case 'float':
      return floatOf(number)
    case 'decimal':
      return checkDecimal(finiteDecimal(number), 'FOCA0001')
    case 'integer': {
      const decimal = finiteDecimal(number)
      return decimal.e < 0 ? 0n : truncate(checkDecimal(decimal, 'FOCA0003'))
    }
    default:
      return undefined
  }
}

function finiteDecimal(number: Numeric): Big {
  if (isFiniteNumber(number)) return decimalOf(number)
  fail('FOCA0002', `Cannot make an exact number of ${describeAtomic(number)}, which is not finite`)
}

/** Applies the limits of the derived types that can be reached without going through text. */
function restrict(payload: Payload, type: string): Payload | undefined {
  if (typeof payload === 'bigint') return restrictInteger(payload, type)
  const lacksZone =
    typeof payload === 'object' && 'timezone' in payload && payload.timezone === undefined
  return type === 'dateTimeStamp' && lacksZone ? undefined : payload
}

function invalid(value: Atomic, type: string): never {
  const example = examples[type]
  const hint = example ? `; expected something like \`${example}\`` : ''
  fail('FORG0001', `Cannot read ${describeAtomic(value)} as an xs:${type}${hint}`)
}

function impossible(value: Atomic, type: string): never {
  fail(
    'XPTY0004',
    `Cannot cast ${describeAtomic(value)}: no xs:${value.type} can become an xs:${type}`
  )
}
