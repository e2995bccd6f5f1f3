const isoDate =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[Tt ](\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)?)?(?:[Zz]| ?([+-]\d\d)(?::?(\d\d))?)?$/

/** A date of ISO 8601, in UTC unless it has a zone. `Date` alone would guess, and roll days over. */
export function parseDate(text: string): Date | undefined {
  const parts = isoDate.exec(text)
  if (!parts) return undefined
  const [, year, month, day, time = '00:00', second = '00', fraction = '', hours, minutes] = parts
  const calendar = `${year}-${month}-${day}`
  if (new Date(`${calendar}T00:00Z`).getUTCDate() !== Number(day)) return undefined
  const zone = hours === undefined ? 'Z' : `${hours}:${minutes ?? '00'}`
  const date = new Date(
    `${calendar}T${time}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}${zone}`
  )
  return Number.isNaN(date.getTime()) ? undefined : date
}

export function parseBoolean(text: string): boolean | undefined {
  if (/^(?:true|1)$/i.test(text)) return true
  return /^(?:false|0)$/i.test(text) ? false : undefined
}
