export const monthNames = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December'
]

export const dayNames = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday'
]

const belowTwenty = (
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen ' +
  'sixteen seventeen eighteen nineteen'
).split(' ')
const tens = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ')
const thousands = (
  'thousand million billion trillion quadrillion quintillion sextillion septillion octillion ' +
  'nonillion decillion'
).split(' ')

const irregularOrdinals: Record<string, string> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth'
}

/** A number that is not negative in lower-case words, unless it is too large to have a name. */
export function inWords(value: bigint, isOrdinal: boolean): string | undefined {
  if (value >= 1000n ** BigInt(thousands.length + 1)) return undefined
  const words = cardinal(value)
  if (!isOrdinal) return words
  return words.replace(
    /\b\w+$/,
    (last) => irregularOrdinals[last] ?? `${last.replace(/y$/, 'ie')}th`
  )
}

export function ordinalSuffix(value: bigint): string {
  const isTeen = (value / 10n) % 10n === 1n
  return isTeen ? 'th' : (['th', 'st', 'nd', 'rd'][Number(value % 10n)] ?? 'th')
}

/** Puts words in the case that a token such as `w`, `W` or `Ww` shows. */
export function inCaseOf(token: string, words: string): string {
  if (token === token.toUpperCase()) return words.toUpperCase()
  const lowerCase = words.toLowerCase()
  if (token === token.toLowerCase()) return lowerCase
  return lowerCase.replace(/\b(?!and\b)\w/g, (initial) => initial.toUpperCase())
}

function cardinal(value: bigint): string {
  if (value < 20n) return `${belowTwenty[Number(value)]}`
  if (value < 100n) return followed(`${tens[Number(value / 10n) - 2]}`, '-', value % 10n)
  const power = Math.floor((String(value).length - 1) / 3)
  const unit = power === 0 ? 100n : 1000n ** BigInt(power)
  const rest = value % unit
  const head = `${cardinal(value / unit)} ${thousands[power - 1] ?? 'hundred'}`
  return followed(head, rest < 100n ? ' and ' : ' ', rest)
}

function followed(head: string, joint: string, rest: bigint): string {
  return rest === 0n ? head : head + joint + cardinal(rest)
}
