/** What the entries of a list are called as elements, where no member names them. */
export const entryName = 'item'

const astral = '\\u{10000}-\\u{EFFFF}'

/** The body of a character class (`u` or `v` flag) for what may start an XML name, but the colon. */
export const nameStartClass = `A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD${astral}`

/** The body of a character class for what may stand later in an XML name, but the colon. */
export const nameClass = `${nameStartClass}\\-.0-9\\xB7\\u0300-\\u036F\\u203F\\u2040`

// These look for a fault: a pattern that matched a whole name would overflow on a huge one.
const faultInNcName = new RegExp(`^$|^[^${nameStartClass}]|[^${nameClass}]`, 'u')
const faultInName = new RegExp(`^$|^[^:${nameStartClass}]|[^:${nameClass}]`, 'u')
const forbiddenCharacter = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u

/** Whether text is an XML name, with any number of colons. */
export function isXmlName(text: string): boolean {
  return !faultInName.test(text)
}

/** Whether text is an XML name without a colon. */
export function isNcName(text: string): boolean {
  return !faultInNcName.test(text)
}

/** Whether text is a name with at most one prefix. */
export function isQName(text: string): boolean {
  const colon = text.indexOf(':')
  return (colon === -1 || isNcName(text.slice(0, colon))) && isNcName(text.slice(colon + 1))
}

/** The part of a name before its colon, or the empty string. */
export function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(':')))
}

/** The part of a name after its colon. */
export function localNameOf(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

/** The index of the first character that XML 1.0 forbids, or -1. */
export function findForbiddenCharacter(text: string): number {
  return text.search(forbiddenCharacter)
}
