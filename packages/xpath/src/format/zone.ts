import type {Moment} from '../model/atomic.ts'
import {defaultDigits, type Marker} from './date-picture.ts'
import {type DigitPattern, writeDigits} from './digits.ts'
import {inCaseOf} from './english.ts'

/** A moment, and the means to name its time zone if it was moved to a place. */
export interface ZonedMoment extends Moment {
  readonly zoneName?: () => string | undefined
}

/** One for each hour from -12 to +12. */
const militaryLetters = 'YXWVUTSRQPONZABCDEFGHIKLM'

/** Writes the marker `[Z]` or `[z]`. */
export function writeZone({timezone, zoneName}: ZonedMoment, marker: Marker): string {
  const {component, token, numbering, modifier} = marker
  if (timezone === undefined) return token === 'Z' ? 'J' : ''
  if (timezone === 0 && modifier === 't') return 'Z'
  const letter = token === 'Z' ? militaryLetters[timezone / 60 + 12] : undefined
  if (letter) return letter
  const name = token === 'N' || token === 'n' ? zoneName?.() : undefined
  if (name) return inCaseOf(token, name)
  const pattern = typeof numbering === 'string' ? defaultDigits(component) : numbering
  const sign = timezone < 0 ? '-' : '+'
  return (component === 'z' ? 'GMT' : '') + sign + writeOffset(Math.abs(timezone), pattern)
}

function writeOffset(offset: number, pattern: DigitPattern): string {
  const hours = String(Math.floor(offset / 60))
  const minutes = String(offset % 60).padStart(2, '0')
  if (pattern.places > 2) return writeDigits(hours + minutes, pattern)
  // Room for the hours alone: minutes are added only where there are some.
  return writeDigits(hours, pattern) + (minutes === '00' ? '' : `:${writeDigits(minutes, pattern)}`)
}
