import {isNcName, isXmlName, trimSpace} from '@redata/core/internal'

const integerRanges: Record<string, {least?: bigint; most?: bigint}> = {
  nonPositiveInteger: {most: 0n},
  negativeInteger: {most: -1n},
  nonNegativeInteger: {least: 0n},
  positiveInteger: {least: 1n},
  long: {least: -(2n ** 63n), most: 2n ** 63n - 1n},
  int: {least: -(2n ** 31n), most: 2n ** 31n - 1n},
  short: {least: -32_768n, most: 32_767n},
  byte: {least: -128n, most: 127n},
  unsignedLong: {least: 0n, most: 2n ** 64n - 1n},
  unsignedInt: {least: 0n, most: 2n ** 32n - 1n},
  unsignedShort: {least: 0n, most: 65_535n},
  unsignedByte: {least: 0n, most: 255n}
}

const tokenTests: Record<string, (text: string) => boolean> = {
  language: (text) => /^[a-z]+(?:-|$)/i.test(text) && text.split('-').every(isSubtag),
  NMTOKEN: (text) => text !== '' && isXmlName(`_${text}`),
  Name: isXmlName,
  NCName: isNcName,
  ID: isNcName,
  IDREF: isNcName,
  ENTITY: isNcName
}

function isSubtag(text: string): boolean {
  return /^[a-z\d]{1,8}$/i.test(text)
}

/** An integer, if a type that restricts `xs:integer` allows it. */
export function restrictInteger(value: bigint, type: string): bigint | undefined {
  const {least = value, most = value} = integerRanges[type] ?? {}
  return value >= least && value <= most ? value : undefined
}

/** Text with its space as a type that restricts `xs:string` wants it, if that type allows it. */
export function restrictString(text: string, type: string): string | undefined {
  if (type === 'string') return text
  if (type === 'normalizedString') return text.replace(/[\t\r\n]/g, ' ')
  const token = collapseSpace(text)
  return (tokenTests[type]?.(token) ?? true) ? token : undefined
}

export function collapseSpace(text: string): string {
  return trimSpace(text).replace(/[ \t\r\n]+/g, ' ')
}
