import type Big from 'big.js'

/** A duration. Both parts have the same sign. */
export interface Duration {
  readonly months: number
  readonly seconds: Big
}

/** A date, a time or a part of one. The fields that its type lacks hold 1972-01-01T00:00:00. */
export interface Moment {
  /** As in XSD 1.1, where there is a year 0. */
  readonly year: number
  readonly month: number
  readonly day: number
  readonly hour: number
  readonly minute: number
  readonly second: Big
  /** Minutes east of UTC. */
  readonly timezone: number | undefined
}

/** An expanded name. The prefix and the namespace are empty where there is none. */
export interface QName {
  readonly prefix: string
  readonly local: string
  readonly namespace: string
}

/** How each family of types is held: the primitive types, with integers and untyped text apart. */
export interface Payloads {
  untypedAtomic: string
  string: string
  anyURI: string
  boolean: boolean
  integer: bigint
  decimal: Big
  float: number
  double: number
  duration: Duration
  dateTime: Moment
  date: Moment
  time: Moment
  gYearMonth: Moment
  gYear: Moment
  gMonthDay: Moment
  gDay: Moment
  gMonth: Moment
  hexBinary: Uint8Array
  base64Binary: Uint8Array
  QName: QName
}

export type Family = keyof Payloads

export class AtomicValue<F extends Family> {
  readonly family: F
  readonly value: Payloads[F]
  /** The local name of its own type, which may be derived: `token`, `int`, `dayTimeDuration`. */
  readonly type: string
  /** How a number or boolean of a document was written. It stands in wherever a string is wanted. */
  readonly spelling: string | undefined

  constructor(family: F, value: Payloads[F], type: string = family, spelling?: string) {
    this.family = family
    this.value = value
    this.type = type
    this.spelling = spelling
  }

  get kind(): 'atomic' {
    return 'atomic'
  }
}

/** An atomic value of some families. Testing `family` narrows `value`. */
export type Atomic<F extends Family = Family> = {[Each in F]: AtomicValue<Each>}[F]
export type Numeric = Atomic<'integer' | 'decimal' | 'float' | 'double'>

const trueValue = new AtomicValue('boolean', true)
const falseValue = new AtomicValue('boolean', false)

export function xsBoolean(value: boolean): Atomic<'boolean'> {
  return value ? trueValue : falseValue
}

export function xsString(value: string): Atomic<'string'> {
  return new AtomicValue('string', value)
}

export function xsUntyped(value: string): Atomic<'untypedAtomic'> {
  return new AtomicValue('untypedAtomic', value)
}

export function xsInteger(value: bigint | number): Atomic<'integer'> {
  return new AtomicValue('integer', BigInt(value))
}

export function xsDecimal(value: Big): Atomic<'decimal'> {
  return new AtomicValue('decimal', value)
}

export function xsDouble(value: number): Atomic<'double'> {
  return new AtomicValue('double', value)
}

export function isNumeric(value: Atomic): value is Numeric {
  const {family} = value
  return family === 'integer' || family === 'decimal' || family === 'double' || family === 'float'
}

export function isText(value: Atomic): value is Atomic<'string' | 'untypedAtomic' | 'anyURI'> {
  const {family} = value
  return family === 'string' || family === 'untypedAtomic' || family === 'anyURI'
}
