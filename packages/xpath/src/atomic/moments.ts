import type {Atomic, Family, Moment, Payloads} from '../model/atomic.ts'
import {addSeconds, checkYear, daysInMonth} from './calendar.ts'
import {checkDecimal, Decimal, isZero, zero} from './decimal.ts'

export type MomentFamily = {[F in Family]: Payloads[F] extends Moment ? F : never}[Family]

/** How each type is written, less its time zone. `t` is the whole time of day. */
const layouts: Record<MomentFamily, string> = {
  dateTime: 'Y-M-DTt',
  date: 'Y-M-D',
  time: 't',
  gYearMonth: 'Y-M',
  gYear: 'Y',
  gMonthDay: '--M-D',
  gDay: '---D',
  gMonth: '--M'
}

const fieldSyntax: Record<string, string> = {
  Y: String.raw`(?<year>-?(?:[1-9]\d{4,}|\d{4}))`,
  M: '(?<month>0[1-9]|1[0-2])',
  D: String.raw`(?<day>0[1-9]|[12]\d|3[01])`,
  t: String.raw`(?<hour>[01]\d|2[0-4]):(?<minute>[0-5]\d):(?<second>[0-5]\d(?:\.\d+)?)`
}
const zoneSyntax = String.raw`(?<zone>Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`

const syntaxes: Partial<Record<MomentFamily, RegExp>> = {}

/** What a moment holds for the fields that its type lacks. */
const blank = {year: 1972, month: 1, day: 1, hour: 0, minute: 0, second: zero}

export function isMomentFamily(family: Family): family is MomentFamily {
  return family in layouts
}

export function isMoment(value: Atomic): value is Atomic<MomentFamily> {
  return isMomentFamily(value.family)
}

/** Keeps only the fields that a type has. */
export function narrowMoment(moment: Moment, family: MomentFamily): Moment {
  const layout = layouts[family]
  const {hour, minute, second} = layout.includes('t') ? moment : blank
  return {
    year: layout.includes('Y') ? moment.year : blank.year,
    month: layout.includes('M') ? moment.month : blank.month,
    day: layout.includes('D') ? moment.day : blank.day,
    hour,
    minute,
    second,
    timezone: moment.timezone
  }
}

export function parseMoment(text: string, family: MomentFamily): Moment | undefined {
  const fields = syntaxOf(family).exec(text)?.groups
  if (!fields) return undefined
  const moment: Moment = {
    // Adding zero turns the year -0000 into 0.
    year: checkYear(Number(fields.year ?? blank.year) + 0),
    month: Number(fields.month ?? blank.month),
    day: Number(fields.day ?? blank.day),
    hour: Number(fields.hour ?? blank.hour),
    minute: Number(fields.minute ?? blank.minute),
    second: fields.second ? checkDecimal(new Decimal(fields.second), 'FODT0001') : blank.second,
    timezone: fields.zone ? parseTimezone(fields.zone) : undefined
  }
  if (moment.day > daysInMonth(moment.year, moment.month)) return undefined
  if (moment.hour < 24) return moment
  if (moment.minute > 0 || !isZero(moment.second)) return undefined
  // 24:00:00 is the start of the next day, which any arithmetic carries it into.
  return narrowMoment(addSeconds(moment, zero), family)
}

function syntaxOf(family: MomentFamily): RegExp {
  syntaxes[family] ??= new RegExp(
    `^${layouts[family].replace(/\w/g, (letter) => fieldSyntax[letter] ?? letter)}${zoneSyntax}$`
  )
  return syntaxes[family]
}

function parseTimezone(text: string): number {
  if (text === 'Z') return 0
  const minutes = Number(text.slice(1, 3)) * 60 + Number(text.slice(4))
  return text.startsWith('-') ? 0 - minutes : minutes
}

export function momentToString(moment: Moment, family: MomentFamily): string {
  const fields = layouts[family].replace(/[YMDt]/g, (letter) => fieldToString(moment, letter))
  return fields + timezoneToString(moment.timezone)
}

function fieldToString({year, month, day, hour, minute, second}: Moment, letter: string): string {
  if (letter === 'Y') return `${year < 0 ? '-' : ''}${String(Math.abs(year)).padStart(4, '0')}`
  if (letter === 'M') return twoDigits(month)
  if (letter === 'D') return twoDigits(day)
  return `${twoDigits(hour)}:${twoDigits(minute)}:${second.lt(10) ? '0' : ''}${second.toFixed()}`
}

function timezoneToString(timezone: number | undefined): string {
  if (timezone === undefined) return ''
  if (timezone === 0) return 'Z'
  const minutes = Math.abs(timezone)
  return `${timezone < 0 ? '-' : '+'}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0')
}
