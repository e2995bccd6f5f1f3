import {isNcName, localNameOf, prefixOf} from '../markup/names.ts'
import {isPortableName} from '../markup/portable-names.ts'
import {hex} from '../messages/text.ts'

const emptyName = '_x_'
const escapeSequence = /_x([0-9A-F]{4})_/g
// The `_` that would end it may also be the start of the next character's own escape.
const startOfEscape = /^_x[0-9A-F]{4}(?![A-Za-z0-9.-]|$)/

/** A key as a name without a colon: each character that some reader refuses there becomes `_xHHHH_`. */
export function escapeName(key: string): string {
  return escapeUnless((name) => !name.includes(':') && isPortableName(name), key)
}

/** A key whose prefix is declared, as a name. Any escapes that it has are taken to be meant. */
export function escapePrefixedName(key: string): string {
  return isPortableName(key) ? key : `${prefixOf(key)}:${escapeName(localNameOf(key))}`
}

/** The key that was escaped to give this name. Any other name stays as it is. */
export function restoreName(name: string): string {
  if (!name.includes('_x')) return name
  if (name === emptyName) return ''
  const key = name.replace(escapeSequence, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16))
  )
  const isEscaped = name.includes(':')
    ? isNcName(localNameOf(key)) && escapePrefixedName(key) === name
    : // Stored XML may have escapes only for what the fifth edition forbids.
      escapeName(key) === name || escapeUnless(isNcName, key) === name
  return isEscaped ? key : name
}

function escapeUnless(isName: (text: string) => boolean, key: string): string {
  if (key === '') return emptyName
  if (!key.includes('_x') && isName(key)) return key
  let name = ''
  let index = 0
  for (const character of key) {
    const looksEscaped =
      character === '_' &&
      (startOfEscape.test(key.slice(index, index + 7)) || (index === 0 && key === emptyName))
    const fits = !looksEscaped && isName(index === 0 ? character : `_${character}`)
    name += fits
      ? character
      : character.replace(/./gs, (unit) => `_x${hex(unit.charCodeAt(0), 4)}_`)
    index += character.length
  }
  return name
}
