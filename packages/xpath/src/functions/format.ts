import {quote} from '@redata/core/internal'
import {formatMoment, type MomentType} from '../format/date.ts'
import {calendarNotice, languageNotice} from '../format/fallback.ts'
import {parseIetfDate} from '../format/ietf-date.ts'
import {formatInteger} from '../format/integer.ts'
import {formatNumber} from '../format/number.ts'
import {atPlace} from '../format/place.ts'
import type {Moment} from '../model/atomic.ts'
import type {CallContext} from '../model/context.ts'
import {fail} from '../model/error.ts'
import {type Definition, define} from './define.ts'

export const formatFunctions: Definition[] = [
  define(
    'fn:format-integer',
    ['xs:integer?', 'xs:string', 'xs:string? = absent'],
    'xs:string',
    (value, picture) => (value === undefined ? '' : formatInteger(value, picture))
  ),
  define(
    'fn:format-number',
    ['xs:numeric?', 'xs:string', 'xs:string? = absent'],
    'xs:string',
    (value, picture, format) => {
      if (format === undefined) return formatNumber(value, picture)
      fail('FODF1280', `There is no decimal format ${quote(format)}; leave it out for the default`)
    }
  ),
  ...defineMomentFormat('date'),
  ...defineMomentFormat('time'),
  ...defineMomentFormat('dateTime'),
  define('fn:parse-ietf-date', ['xs:string?'], 'xs:dateTime?', (text) =>
    text === undefined ? undefined : parseIetfDate(text)
  )
]

/** Two rows, because the language, the calendar and the place come together or not at all. */
function defineMomentFormat(type: MomentType): Definition[] {
  const name = `fn:format-${type}`
  const value = `xs:${type}?` as const
  return [
    define(
      name,
      [value, 'xs:string'],
      'xs:string?',
      (moment, picture) => moment && formatMoment(moment, type, picture)
    ),
    define(
      name,
      [value, 'xs:string', 'xs:string?', 'xs:string?', 'xs:string?'],
      'xs:string?',
      (moment, picture, language, calendar, place, context) => {
        if (!moment) return undefined
        const local = place
          ? atPlace(type === 'time' ? today(moment, context) : moment, place)
          : moment
        const notices = languageNotice(language) + calendarNotice(calendar, context)
        return notices + formatMoment(local, type, picture)
      }
    )
  ]
}

/** A place's offset depends on the day, which a time lacks. */
function today(time: Moment, {now}: CallContext): Moment {
  return {...time, year: now.year, month: now.month, day: now.day}
}
