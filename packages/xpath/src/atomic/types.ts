import type {Family} from '../model/atomic.ts'

const families: readonly Family[] = [
  'untypedAtomic',
  'string',
  'anyURI',
  'boolean',
  'integer',
  'decimal',
  'float',
  'double',
  'duration',
  'dateTime',
  'date',
  'time',
  'gYearMonth',
  'gYear',
  'gMonthDay',
  'gDay',
  'gMonth',
  'hexBinary',
  'base64Binary',
  'QName'
]

/** The types of which no value is made. */
const abstractTypes = new Set(['anyAtomicType', 'numeric', 'NOTATION', 'error'])

/** What each type restricts. `numeric` is a union, but serves as the base of its members. */
const bases = new Map([
  ['decimal', 'numeric'],
  ['float', 'numeric'],
  ['double', 'numeric'],
  ['integer', 'decimal'],
  ['nonPositiveInteger', 'integer'],
  ['negativeInteger', 'nonPositiveInteger'],
  ['long', 'integer'],
  ['int', 'long'],
  ['short', 'int'],
  ['byte', 'short'],
  ['nonNegativeInteger', 'integer'],
  ['positiveInteger', 'nonNegativeInteger'],
  ['unsignedLong', 'nonNegativeInteger'],
  ['unsignedInt', 'unsignedLong'],
  ['unsignedShort', 'unsignedInt'],
  ['unsignedByte', 'unsignedShort'],
  ['normalizedString', 'string'],
  ['token', 'normalizedString'],
  ['language', 'token'],
  ['NMTOKEN', 'token'],
  ['Name', 'token'],
  ['NCName', 'Name'],
  ['ID', 'NCName'],
  ['IDREF', 'NCName'],
  ['ENTITY', 'NCName'],
  ['dayTimeDuration', 'duration'],
  ['yearMonthDuration', 'duration'],
  ['dateTimeStamp', 'dateTime']
])

const listEntries = new Map([
  ['NMTOKENS', 'NMTOKEN'],
  ['IDREFS', 'IDREF'],
  ['ENTITIES', 'ENTITY']
])

/** Whether a local name in the XML Schema namespace is an atomic type or a union of them. */
export function isAtomicType(name: string): boolean {
  return abstractTypes.has(name) || familyOf(name) !== undefined
}

/** The type of the entries, if a name is one of the list types. */
export function entryTypeOf(name: string): string | undefined {
  return listEntries.get(name)
}

/** Whether every value of one type is also a value of another. */
export function derivesFrom(type: string, ancestor: string): boolean {
  if (ancestor === 'anyAtomicType' || type === 'error') return true
  let step: string | undefined = type
  while (step !== undefined && step !== ancestor) step = bases.get(step)
  return step !== undefined
}

/** How the values of a type are held. Abstract types and unions have no family. */
export function familyOf(type: string): Family | undefined {
  if (isFamily(type)) return type
  const base = bases.get(type)
  return base === undefined ? undefined : familyOf(base)
}

function isFamily(type: string): type is Family {
  return (families as readonly string[]).includes(type)
}
