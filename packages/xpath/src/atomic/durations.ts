import type Big from 'big.js'
import {type Atomic, AtomicValue, type Duration} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import {Decimal, divideWhole, fits, isZero, zero} from './decimal.ts'

/** A duration in the units that it is written in. Each has the sign of the whole. */
export interface DurationParts {
  years: number
  months: number
  days: bigint
  hours: bigint
  minutes: bigint
  seconds: Big
}

const mostSecondDigits = 24

const syntax =
  /^(?<sign>-)?P(?=.)(?:(?<years>\d+)Y)?(?:(?<months>\d+)M)?(?:(?<days>\d+)D)?(?:T(?=.)(?:(?<hours>\d+)H)?(?:(?<minutes>\d+)M)?(?:(?<seconds>\d+(?:\.\d+)?)S)?)?$/

export function xsYearMonthDuration(months: number): Atomic<'duration'> {
  return new AtomicValue('duration', durationOf(months, zero), 'yearMonthDuration')
}

export function xsDayTimeDuration(seconds: Big): Atomic<'duration'> {
  return new AtomicValue('duration', durationOf(0, seconds), 'dayTimeDuration')
}

function durationOf(months: number, seconds: Big): Duration {
  if (!Number.isSafeInteger(months) || seconds.e >= mostSecondDigits || !fits(seconds))
    durationOverflow()
  // Adding zero turns -0 into 0.
  return {months: months + 0, seconds}
}

export function durationOverflow(): never {
  fail('FODT0002', 'The duration is out of range: it must be under 2^53 months and 10^24 seconds')
}

/** Keeps only the part that a type has. */
export function narrowDuration(duration: Duration, type: string): Duration {
  return {
    months: type === 'dayTimeDuration' ? 0 : duration.months,
    seconds: type === 'yearMonthDuration' ? zero : duration.seconds
  }
}

export function parseDuration(text: string, type: string): Duration | undefined {
  const fields = syntax.exec(text)?.groups
  if (!fields) return undefined
  const {years, months, days, hours, minutes, seconds} = fields
  if (type === 'dayTimeDuration' && (years ?? months)) return undefined
  if (type === 'yearMonthDuration' && (days ?? hours ?? minutes ?? seconds)) return undefined
  const sign = fields.sign ? -1 : 1
  const allHours = new Decimal(days ?? 0).times(24).plus(hours ?? 0)
  const allMinutes = allHours.times(60).plus(minutes ?? 0)
  const allSeconds = allMinutes.times(60).plus(seconds ?? 0)
  return durationOf(sign * (Number(years ?? 0) * 12 + Number(months ?? 0)), allSeconds.times(sign))
}

export function partsOf({months, seconds}: Duration): DurationParts {
  const minutes = divideWhole(seconds, 60)
  return {
    years: (months - (months % 12)) / 12,
    months: months % 12,
    days: minutes / 1440n,
    hours: (minutes / 60n) % 24n,
    minutes: minutes % 60n,
    seconds: seconds.mod(60)
  }
}

export function durationToString({months, seconds}: Duration, type: string): string {
  if (months === 0 && isZero(seconds)) return type === 'yearMonthDuration' ? 'P0M' : 'PT0S'
  const parts = partsOf({months: Math.abs(months), seconds: seconds.abs()})
  const date = unit(parts.years, 'Y') + unit(parts.months, 'M') + unit(parts.days, 'D')
  const time = unit(parts.hours, 'H') + unit(parts.minutes, 'M') + unit(parts.seconds, 'S')
  return `${months < 0 || seconds.lt(0) ? '-' : ''}P${date}${time && `T${time}`}`
}

function unit(amount: number | bigint | Big, letter: string): string {
  const digits = typeof amount === 'object' ? amount.toFixed() : String(amount)
  return digits === '0' ? '' : digits + letter
}
