import {quote} from '@redata/core/internal'
import {cast} from '../atomic/cast.ts'
import {type Moment, xsString} from '../model/atomic.ts'
import {fail, XpathError} from '../model/error.ts'
import {dayNames, monthNames} from './english.ts'

/** Hours west of UTC. */
const zones: Record<string, number> = {
  ut: 0,
  utc: 0,
  gmt: 0,
  est: 5,
  edt: 4,
  cst: 6,
  cdt: 5,
  mst: 7,
  mdt: 6,
  pst: 8,
  pdt: 7
}

let forms: readonly RegExp[] | undefined

/** Reads the dates of mail and HTTP headers, and of C's `asctime`. */
export function parseIetfDate(text: string): Moment {
  forms ??= createForms()
  const tidy = text.replace(/[ \t\n\r]+/g, ' ').toLowerCase()
  const fields = forms.map((form) => form.exec(tidy)?.groups).find(Boolean)
  if (!fields) reject(text, 'one such as `Wed, 06 Jun 1994 07:29:35 GMT`')
  try {
    return cast(xsString(toIso(fields)), 'dateTime').value as Moment
  } catch (error) {
    if (error instanceof XpathError) reject(text, 'a day, a time and a zone that exist')
    throw error
  }
}

function createForms(): RegExp[] {
  const weekday = `(?:(?:${[...dayNames, ...dayNames.map(short)].join('|').toLowerCase()}),? )?`
  const day = '(?<day>\\d\\d?)'
  const month = `(?<month>${monthNames.map(short).join('|')})`
  const year = '(?<year>\\d\\d|\\d{4})'
  const gap = '(?: | ?- ?)'
  const names = Object.keys(zones).join('|')
  const offset = '(?<sign>[+-])(?<hours>\\d\\d?):?(?<minutes>\\d\\d)?'
  const zone = `(?<zone>${names})|${offset}(?: ?\\( ?(?:${names}) ?\\))?`
  const time = `(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d+)?))?(?: ?(?:${zone}))?`
  return [`${day}${gap}${month}${gap}${year} ${time}`, `${month}${gap}${day} ${time} ${year}`].map(
    (form) => new RegExp(`^ ?${weekday}${form} ?$`)
  )
}

function toIso(fields: Record<string, string | undefined>): string {
  const {year, day, hour, minute, second, zone = 'utc', sign = '-', hours, minutes} = fields
  const month = monthNames.findIndex((name) => short(name) === fields.month) + 1
  const date = `${year?.padStart(4, '19')}-${two(month)}-${two(day)}`
  const offset = `${sign}${two(hours ?? zones[zone])}:${two(minutes)}`
  return `${date}T${two(hour)}:${minute}:${two(second)}${offset}`
}

function short(name: string): string {
  return name.slice(0, 3).toLowerCase()
}

function two(digits: string | number = 0): string {
  return String(digits).padStart(2, '0')
}

function reject(text: string, expected: string): never {
  fail('FORG0010', `Cannot read ${quote(text)} as a date, expected ${expected}`)
}
