// The grammar of numbers and dates. Writing needs it too, to tell whether a spelling still holds.

const decimal = /^[+-]?(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][+-]?\d[\d_]*)?$/
const prefixed = /^0(?:x[\da-fA-F][\da-fA-F_]*|o[0-7][0-7_]*|b[01][01_]*)$/
const day = /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])(?:$|[Tt ](?=\d))/
const time = /^(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:\.\d+)?)?/
const zone = /^(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/

/** The value of a TOML number as a `number` node holds it, or nothing if the text is none. */
export function numberValue(text: string): string | undefined {
  if (decimal.test(text)) {
    if (/_(?!\d)/.test(text)) return undefined
    return text === '-0' ? '0' : text.replace(/^\+|_/g, '')
  }
  if (prefixed.test(text))
    return /_(?:_|$)/.test(text) ? undefined : BigInt(text.replaceAll('_', '')).toString()
  if (/^[+-]?nan$/.test(text)) return 'NaN'
  if (/^[+-]?inf$/.test(text)) return text[0] === '-' ? '-Infinity' : 'Infinity'
  return undefined
}

/** Whether the value of a `number` node is an integer that does not fit into 64 bits. */
export function isHugeInteger(value: string): boolean {
  if (value.length < 19 || !/^-?\d+$/.test(value)) return false
  return value.length > 20 || BigInt.asIntN(64, BigInt(value)) !== BigInt(value)
}

/** Whether text is a date, a time or both, as TOML writes them. */
export function isDate(text: string): boolean {
  const date = day.exec(text)
  if (date && Number(date[3]) > daysIn(Number(date[1]), Number(date[2]))) return false
  const rest = text.slice(date?.[0].length)
  if (date && rest === '') return true
  const clock = time.exec(rest)?.[0]
  if (clock === undefined) return false
  return date ? zone.test(rest.slice(clock.length)) : clock === rest
}

function daysIn(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28
}

/** A date with the seconds that TOML 1.1 may leave out, and 1.0 may not. */
export function withSeconds(date: string): string {
  return date.replace(/^[^:]*:\d\d(?!:)/, '$&:00')
}
