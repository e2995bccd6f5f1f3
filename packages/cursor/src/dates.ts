import {bigintType, type ScalarType} from './scalars.ts'

const isoDate =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i

const ticksPerMillisecond = 10_000n
const millisecondsBefore1970 = 62_135_596_800_000
/** The last tick of the year 9999. */
const mostTicks = 3_155_378_975_999_999_999n
/** Shorter digits in text are more likely a year or a day, such as `20240229`, than ticks. */
const fewestTickDigits = 15

export const dateType: ScalarType<Date> = {
  expected: 'an ISO 8601 date or a number of .NET ticks',
  read(spelling) {
    const {text, type} = spelling
    const mayBeTicks = type === 'number' || text.length >= fewestTickDigits
    const ticks = mayBeTicks ? bigintType.read(spelling) : undefined
    return ticks === undefined ? fromIso(text) : fromTicks(ticks)
  }
}

function fromTicks(ticks: bigint): Date | undefined {
  if (ticks < 0n || ticks > mostTicks) return undefined
  return new Date(Number(ticks / ticksPerMillisecond) - millisecondsBefore1970)
}

/** A time without a zone is UTC, so that a file means the same on every machine. */
function fromIso(text: string): Date | undefined {
  const [, day, time = '00:00', seconds = '00', fraction = '', hours = '+00', minutes = '00'] =
    isoDate.exec(text) ?? []
  // JavaScript would take 30 February for a day in March.
  if (day === undefined || !new Date(day).toJSON()?.startsWith(day)) return undefined
  const milliseconds = fraction.slice(0, 3).padEnd(3, '0')
  const date = new Date(`${day}T${time}:${seconds}.${milliseconds}${hours}:${minutes}`)
  return Number.isNaN(date.getTime()) ? undefined : date
}
