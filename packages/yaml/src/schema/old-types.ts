// What plain text means in YAML 1.1, and to the libraries that grew up with it.

const oldBoolean = /^(?:([yY]|[Yy]es|YES|[Oo]n|ON)|[nN]|[Nn]o|NO|[Oo]ff|OFF)$/
const integer = /^(?:0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*|0[0-7_]*|[1-9][\d_]*)$/
const float = /^(?:\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?$/
const base60 = /^(?:[1-9][\d_]*(?::[0-5]?\d)+|\d[\d_]*(?::[0-5]?\d)+\.[\d_]*)$/
const date = /^-?\d{4}-\d\d?-\d\d?(?:$|(?:t| +)\d)/i
const word = /^(?:~|null|true|false|yes|no|on|off|y|n|=|<<)$/i
/** Psych allows commas between digits, and go-yaml a sign after `0b` and `0o`. */
const numberLike = /^[-+]?(?:\.inf|\.nan|0[box][-+]?[\da-f,]*|[\d:,]*(?:\.\d*)?(?:e[-+]?\d+)?)$/i

/** The boolean that YAML 1.1 reads in a word such as `yes` or `off`. */
export function readOldBoolean(text: string): boolean | undefined {
  // Each of these words starts with `n`, `o` or `y`, in either case.
  const letter = text.length > 3 ? 0 : text.charCodeAt(0) | 0x20
  const match = (letter === 0x6e || letter === 0x6f || letter === 0x79) && oldBoolean.exec(text)
  return match ? match[1] !== undefined : undefined
}

/** A number of YAML 1.1, such as `0644`, `1_000` or `1:30`, respelt for the core schema. */
export function respellOldNumber(text: string): string | undefined {
  const sign = text.startsWith('-') ? '-' : ''
  const unsigned = text.replace(/^[-+]/, '')
  const digits = unsigned.replaceAll('_', '')
  if (integer.test(unsigned)) return sign + BigInt(digits.replace(/^0(?=\d)/, '0o'))
  if (float.test(unsigned)) return sign + digits
  if (!base60.test(unsigned)) return /^\.[a-z]+$/i.test(unsigned) ? text : undefined
  const [whole = '', fraction] = digits.split('.')
  const total = whole.split(':').reduce((sum, part) => sum * 60n + BigInt(part), 0n)
  return sign + total + (fraction === undefined ? '' : `.${fraction}`)
}

/** What YAML 1.1 takes plain text for, where that is one of the types that YAML 1.2 changed. */
export function oldTypeOf(text: string): 'boolean' | 'number' | 'date' | undefined {
  if (readOldBoolean(text) !== undefined) return 'boolean'
  if (isDate(text)) return 'date'
  const unsigned = text.replace(/^[-+]/, '')
  return [integer, float, base60].some((type) => type.test(unsigned)) ? 'number' : undefined
}

/** Whether YAML 1.1, YAML 1.2, PyYAML, go-yaml or Psych may read plain text as no string. */
export function mayBeOtherType(text: string): boolean {
  // go-yaml drops every underscore before it looks for a number.
  const digits = text.includes('_') ? text.replaceAll('_', '') : text
  return (
    numberLike.test(digits) ||
    (text.length <= 5 && word.test(text)) ||
    isDate(text) ||
    isSymbol(text)
  )
}

/** Psych reads `:name` as a Ruby symbol. */
export function isSymbol(text: string): boolean {
  return text.startsWith(':') && /^:\w/.test(text)
}

function isDate(text: string): boolean {
  return text.length >= 8 && date.test(text)
}
