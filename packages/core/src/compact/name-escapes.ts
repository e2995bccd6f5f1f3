import {isNcName} from '../markup/names.ts'
import {hex} from '../messages/text.ts'

const emptyName = '_x_'
const escapeSequence = /_x([0-9A-F]{4})_/g
// The `_` that would end it may also be the start of the next character's own escape.
const startOfEscape = /^_x[0-9A-F]{4}(?![A-Za-z0-9.-]|$)/

/** A key as a name without a colon: each character that cannot stand there becomes `_xHHHH_`. */
export function escapeName(key: string): string {
  if (key === '') return emptyName
  if (!key.includes('_x') && isNcName(key)) return key
  let name = ''
  let index = 0
  for (const character of key) {
    const looksEscaped =
      character === '_' &&
      (startOfEscape.test(key.slice(index, index + 7)) || (index === 0 && key === emptyName))
    const fits = !looksEscaped && isNcName(index === 0 ? character : `_${character}`)
    name += fits
      ? character
      : character.replace(/./gs, (unit) => `_x${hex(unit.charCodeAt(0), 4)}_`)
    index += character.length
  }
  return name
}

/** The key that `escapeName` turns into this name. Any other name stays as it is. */
export function restoreName(name: string): string {
  if (!name.includes('_x')) return name
  if (name === emptyName) return ''
  const key = name.replace(escapeSequence, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16))
  )
  return escapeName(key) === name ? key : name
}
