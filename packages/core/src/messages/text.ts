const longestQuote = 60

// Controls and direction overrides could drive a terminal, and lone surrogates cannot be printed.
const unprintable = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu
const shortEscapes: Record<string, string> = {'\t': '\\t', '\n': '\\n', '\r': '\\r'}

/** Spells out the characters that must not reach a terminal. */
export function printable(text: string): string {
  return text.replace(
    unprintable,
    (character) => shortEscapes[character] ?? `\\u${hex(character.charCodeAt(0), 4)}`
  )
}

/** A piece of the user's input, clipped and set off for use in a reason. */
export function quote(text: string): string {
  return `\`${text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text}\``
}

/** A character as `U+00E9`. */
export function codePointName(codePoint: number): string {
  return `U+${hex(codePoint, 4)}`
}

/** A number in upper-case hexadecimal, padded with zeros. */
export function hex(value: number, width: number): string {
  return value.toString(16).toUpperCase().padStart(width, '0')
}

/** A whole number with its thousands set apart. `Intl` would cost more to load than a small job. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}
