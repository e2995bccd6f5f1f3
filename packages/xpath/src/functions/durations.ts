import {partsOf} from '../atomic/durations.ts'
import {type Definition, define} from './define.ts'

const wholeUnits = ['years', 'months', 'days', 'hours', 'minutes'] as const

export const durationFunctions: Definition[] = [
  ...wholeUnits.map((unit) =>
    define(
      `fn:${unit}-from-duration`,
      ['xs:duration?'],
      'xs:integer?',
      (duration) => duration && partsOf(duration)[unit]
    )
  ),
  define(
    'fn:seconds-from-duration',
    ['xs:duration?'],
    'xs:decimal?',
    (duration) => duration && partsOf(duration).seconds
  )
]
