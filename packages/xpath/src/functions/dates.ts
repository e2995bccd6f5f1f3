import {quote} from '@redata/core/internal'
import {inTimezone} from '../atomic/calendar.ts'
import {Decimal, decimalToDouble, isZero} from '../atomic/decimal.ts'
import {durationToString} from '../atomic/durations.ts'
import {narrowMoment} from '../atomic/moments.ts'
import type {Duration, Moment} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import {type Definition, define} from './define.ts'

type Kind = 'dateTime' | 'date' | 'time'

const widestOffset = 14 * 60 * 60

export const dateFunctions: Definition[] = [
  define('fn:current-dateTime', [], 'xs:dateTimeStamp', ({now}) => now),
  define('fn:current-date', [], 'xs:date', ({now}) => narrowMoment(now, 'date')),
  define('fn:current-time', [], 'xs:time', ({now}) => narrowMoment(now, 'time')),
  define('fn:implicit-timezone', [], 'xs:dayTimeDuration', ({now}) => offsetOf(now.timezone)),
  define(
    'fn:dateTime',
    ['xs:date?', 'xs:time?'],
    'xs:dateTime?',
    (date, time) => date && time && combine(date, time)
  ),
  ...(['dateTime', 'date'] as const).flatMap(dateFields),
  ...(['dateTime', 'time'] as const).flatMap(timeFields),
  ...(['dateTime', 'date', 'time'] as const).flatMap(timezoneFunctions)
]

function dateFields(kind: Kind): Definition[] {
  return [
    wholeField('year-from', 'year', kind),
    wholeField('month-from', 'month', kind),
    wholeField('day-from', 'day', kind)
  ]
}

function timeFields(kind: Kind): Definition[] {
  return [
    wholeField('hours-from', 'hour', kind),
    wholeField('minutes-from', 'minute', kind),
    define(`fn:seconds-from-${kind}`, [`xs:${kind}?`], 'xs:decimal?', (moment) => moment?.second)
  ]
}

function wholeField(name: string, field: Exclude<keyof Moment, 'second'>, kind: Kind): Definition {
  return define(`fn:${name}-${kind}`, [`xs:${kind}?`], 'xs:integer?', (moment) => moment?.[field])
}

function timezoneFunctions(kind: Kind): Definition[] {
  return [
    define(`fn:timezone-from-${kind}`, [`xs:${kind}?`], 'xs:dayTimeDuration?', (moment) =>
      moment?.timezone === undefined ? undefined : offsetOf(moment.timezone)
    ),
    define(
      `fn:adjust-${kind}-to-timezone`,
      [`xs:${kind}?`, 'xs:dayTimeDuration? = fn:implicit-timezone()'],
      `xs:${kind}?`,
      (moment, offset) =>
        moment && narrowMoment(inTimezone(moment, offset && timezoneOf(offset)), kind)
    )
  ]
}

function combine(date: Moment, time: Moment): Moment {
  const timezone = date.timezone ?? time.timezone
  if (time.timezone !== undefined && time.timezone !== timezone)
    fail('FORG0008', 'The date and the time are in different time zones; adjust one to the other')
  return {...time, year: date.year, month: date.month, day: date.day, timezone}
}

function offsetOf(timezone: number): Duration {
  return {months: 0, seconds: new Decimal(timezone * 60)}
}

function timezoneOf(offset: Duration): number {
  const {seconds} = offset
  if (seconds.abs().lte(widestOffset) && isZero(seconds.mod(60)))
    return decimalToDouble(seconds) / 60
  const found = quote(durationToString(offset, 'dayTimeDuration'))
  fail(
    'FODT0003',
    `Expected a time zone of whole minutes within 14 hours of UTC, but found ${found}`
  )
}
