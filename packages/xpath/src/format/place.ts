import {inTimezone, utcMinutes} from '../atomic/calendar.ts'
import type {Moment} from '../model/atomic.ts'
import {memoize} from '../text/memoize.ts'
import type {ZonedMoment} from './zone.ts'

/** Each kind of English has abbreviations only for the zones near its speakers. */
const locales = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-ZA', 'en-SG']

const offsetFormat = /* @__PURE__ */ memoize((timeZone) => {
  try {
    return new Intl.DateTimeFormat('en-US', {timeZone, timeZoneName: 'longOffset'})
  } catch {
    return undefined
  }
})

const nameFormats = /* @__PURE__ */ memoize((timeZone) =>
  locales.map((locale) => new Intl.DateTimeFormat(locale, {timeZone, timeZoneName: 'short'}))
)

/** The same instant on the clocks of a place such as `Europe/Oslo`. Other places change nothing. */
export function atPlace(moment: Moment, place: string): ZonedMoment {
  const format = offsetFormat(place)
  if (!format || moment.timezone === undefined) return moment
  const instant = new Date(utcMinutes(moment, 0) * 60_000)
  if (Number.isNaN(instant.getTime())) return moment

  const [, sign, hours = 0, minutes = 0] = /([+-])(\d+):(\d+)/.exec(zoneIn(format, instant)) ?? []
  const timezone = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
  return {...inTimezone(moment, timezone), zoneName: () => abbreviation(place, instant)}
}

function abbreviation(place: string, instant: Date): string | undefined {
  return nameFormats(place)
    .map((format) => zoneIn(format, instant))
    .find((name) => !/\d/.test(name))
}

function zoneIn(format: Intl.DateTimeFormat, instant: Date): string {
  return format.formatToParts(instant).find(({type}) => type === 'timeZoneName')?.value ?? ''
}
