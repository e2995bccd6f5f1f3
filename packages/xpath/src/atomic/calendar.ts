import type Big from 'big.js'
import type {Moment} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import {Decimal, shift} from './decimal.ts'

export type CivilDate = Pick<Moment, 'year' | 'month' | 'day'>

/** Keeps the seconds between any two moments a safe integer. */
const mostYears = 99_999_999

const minutesInDay = 1440
const daysInEra = 146_097
/** From 0000-03-01, where an era of 400 years starts, to 1970-01-01. */
const daysBeforeEpoch = 719_468

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28
}

/** The days from 1970-01-01 to a date of the proleptic Gregorian calendar. */
export function daysFromCivil(year: number, month: number, day: number): number {
  // Years are counted from March, which puts the leap day last.
  const marchYear = month > 2 ? year : year - 1
  const dayOfYear = daysBeforeMonth((month + 9) % 12) + day - 1
  return daysBeforeYear(marchYear) + dayOfYear - daysBeforeEpoch
}

/** The date that is some days after 1970-01-01. */
export function civilFromDays(days: number): CivilDate {
  const total = days + daysBeforeEpoch
  let marchYear = Math.floor((total * 400) / daysInEra) + 1
  while (daysBeforeYear(marchYear) > total) marchYear--
  const dayOfYear = total - daysBeforeYear(marchYear)
  const sinceMarch = Math.floor((5 * dayOfYear + 2) / 153)
  return {
    year: sinceMarch < 10 ? marchYear : marchYear + 1,
    month: ((sinceMarch + 2) % 12) + 1,
    day: dayOfYear - daysBeforeMonth(sinceMarch) + 1
  }
}

function daysBeforeYear(year: number): number {
  return year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400)
}

function daysBeforeMonth(sinceMarch: number): number {
  return Math.floor((153 * sinceMarch + 2) / 5)
}

export function checkYear(year: number): number {
  if (Math.abs(year) <= mostYears) return year
  fail('FODT0001', 'The date is out of range: a year may have at most 8 digits')
}

/** An instant, as the clocks of a time zone show it. */
export function momentOf(date: Date, timezone: number): Moment & {readonly timezone: number} {
  const minutes = Math.floor(date.getTime() / 60_000)
  const second = shift(new Decimal(date.getTime() - minutes * 60_000), -3)
  return {...momentAt(minutes + timezone, second, timezone), timezone}
}

/** The whole minutes from 1970 in UTC to a moment, taken in `implicitZone` if it has no zone. */
export function utcMinutes(moment: Moment, implicitZone: number): number {
  return clockMinutes(moment) - (moment.timezone ?? implicitZone)
}

export function addMonths(moment: Moment, months: number): Moment {
  const total = moment.year * 12 + moment.month - 1 + months
  const year = checkYear(Math.floor(total / 12))
  const month = total - year * 12 + 1
  return {...moment, year, month, day: Math.min(moment.day, daysInMonth(year, month))}
}

export function addSeconds(moment: Moment, seconds: Big): Moment {
  const total = moment.second.plus(seconds)
  const second = total.mod(60).plus(60).mod(60)
  const minutes = total.minus(second).div(60).toNumber()
  checkYear(moment.year + Math.trunc(minutes / minutesInDay / 366))
  return momentAt(clockMinutes(moment) + minutes, second, moment.timezone)
}

export function secondsBetween(start: Moment, end: Moment, implicitZone: number): Big {
  const minutes = utcMinutes(end, implicitZone) - utcMinutes(start, implicitZone)
  return end.second.minus(start.second).plus(minutes * 60)
}

/** The same instant in another time zone. To or from no zone at all, the clock stays as it is. */
export function inTimezone(moment: Moment, timezone: number | undefined): Moment {
  if (timezone === undefined || moment.timezone === undefined) return {...moment, timezone}
  return momentAt(clockMinutes(moment) - moment.timezone + timezone, moment.second, timezone)
}

function clockMinutes({year, month, day, hour, minute}: Moment): number {
  return daysFromCivil(year, month, day) * minutesInDay + hour * 60 + minute
}

function momentAt(minutes: number, second: Big, timezone: number | undefined): Moment {
  const days = Math.floor(minutes / minutesInDay)
  const minuteOfDay = minutes - days * minutesInDay
  const {year, month, day} = civilFromDays(days)
  const hour = Math.floor(minuteOfDay / 60)
  return {year: checkYear(year), month, day, hour, minute: minuteOfDay % 60, second, timezone}
}
