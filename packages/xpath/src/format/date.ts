import {type CivilDate, civilFromDays, daysFromCivil} from '../atomic/calendar.ts'
import type {Moment} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import {templateParser} from '../text/template.ts'
import {
  type Component,
  defaultDigits,
  type Marker,
  parseDatePicture,
  type Width
} from './date-picture.ts'
import {writeFraction} from './digits.ts'
import {dayNames, inCaseOf, monthNames} from './english.ts'
import {writeNumber} from './integer.ts'
import {writeZone, type ZonedMoment} from './zone.ts'

export type MomentType = 'date' | 'time' | 'dateTime'

const lacking: Record<MomentType, string> = {date: 'HhPmsf', time: 'YMDdFWwE', dateTime: ''}
const anyWidth: Width = {least: 1, most: Number.POSITIVE_INFINITY}

const pictureOf = /* @__PURE__ */ templateParser(parseDatePicture)

/** Writes a date or time in English and in the Gregorian calendar, with ISO 8601's weeks. */
export function formatMoment(moment: ZonedMoment, type: MomentType, picture: string): string {
  let text = ''
  for (const piece of pictureOf(picture)) {
    if (typeof piece === 'string') text += piece
    else if (lacking[type].includes(piece.component)) {
      const remedy = 'use `format-dateTime` for both a date and a time'
      fail('FOFD1350', `An \`xs:${type}\` has no \`[${piece.component}]\`; ${remedy}`)
    } else text += writeComponent(moment, piece)
  }
  return text
}

function writeComponent(moment: ZonedMoment, marker: Marker): string {
  const {component, token, width = anyWidth} = marker
  if (component === 'Z' || component === 'z') return writeZone(moment, marker)
  if (component === 'f') return writeFractionOfSecond(moment, marker)
  const value = numberOf(moment, component)
  const name = nameOf(moment, component)
  const wantsName = /^(?:N|n|Nn)$/.test(token)
  if (name !== undefined && (wantsName || value === undefined)) {
    return fitted(wantsName ? inCaseOf(token, name) : name, width)
  }
  const {numbering, modifier} = marker
  const number = BigInt(String(value).slice(component === 'Y' ? -digitsOfYear(marker) : 0))
  if (typeof numbering === 'string') {
    return writeNumber(number, numbering, modifier === 'o').padEnd(width.least)
  }
  const mandatory = Math.max(numbering.mandatory, width.least)
  return writeNumber(number, {...numbering, mandatory}, modifier === 'o')
}

function numberOf(moment: Moment, component: Component): number | undefined {
  switch (component) {
    case 'Y':
      return Math.abs(moment.year)
    case 'M':
      return moment.month
    case 'D':
      return moment.day
    case 'd':
      return dayOfYear(moment)
    case 'F':
      return weekday(moment) + 1
    case 'W':
      return Math.ceil(dayOfYear(thursdayOf(moment)) / 7)
    case 'w':
      return Math.ceil(thursdayOf(moment).day / 7)
    case 'H':
      return moment.hour
    case 'h':
      return moment.hour % 12 || 12
    case 'm':
      return moment.minute
    case 's':
      return Number.parseInt(moment.second.toFixed(), 10)
    default:
      return undefined
  }
}

function nameOf(moment: Moment, component: Component): string | undefined {
  switch (component) {
    case 'M':
      return monthNames[moment.month - 1]
    case 'F':
      return dayNames[weekday(moment)]
    case 'P':
      return moment.hour < 12 ? 'am' : 'pm'
    case 'E':
      return moment.year > 0 ? 'AD' : 'BC'
    case 'C':
      return 'AD'
    default:
      return undefined
  }
}

/** A name that is too long is cut to its usual three letters, where the width allows. */
function fitted(name: string, {least, most}: Width): string {
  if (name.length <= most) return name.padEnd(least)
  return name.slice(0, Math.max(least, Math.min(most, 3)))
}

/** How many of a year's last digits are shown. */
function digitsOfYear({numbering, width = anyWidth}: Marker): number {
  const showsPlaces = typeof numbering !== 'string' && numbering.places > 1
  return showsPlaces && width.most === anyWidth.most
    ? Math.max(numbering.places, width.least)
    : width.most
}

/** Fractions are cut short and never rounded, since that could carry into the seconds. */
function writeFractionOfSecond({second}: Moment, {numbering, width}: Marker): string {
  const pattern = typeof numbering === 'string' ? defaultDigits('f') : numbering
  const {least, most} = width ?? (pattern.places > 1 ? {least: 1, most: 1} : anyWidth)
  const [, digits = ''] = second.toFixed().split('.')
  const mandatory = Math.max(pattern.mandatory, least)
  const shown = digits.slice(0, Math.max(pattern.places, most))
  return writeFraction(shown, {...pattern, mandatory})
}

function daysOf({year, month, day}: CivilDate): number {
  return daysFromCivil(year, month, day)
}

function dayOfYear(day: CivilDate): number {
  return daysOf(day) - daysFromCivil(day.year, 1, 1) + 1
}

/** From 0 for Monday. Day 0 was a Thursday. */
function weekday(day: CivilDate): number {
  return ((daysOf(day) % 7) + 10) % 7
}

/** A week belongs to the year and the month that its Thursday is in. */
function thursdayOf(day: CivilDate): CivilDate {
  return civilFromDays(daysOf(day) - weekday(day) + 3)
}
