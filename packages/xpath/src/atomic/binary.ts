import {hex} from '@redata/core/internal'

export function parseHex(text: string): Uint8Array | undefined {
  if (text.length % 2 !== 0 || /[^\da-f]/i.test(text)) return undefined
  return new Uint8Array(text.length / 2).map((_, index) =>
    Number.parseInt(text.slice(index * 2, index * 2 + 2), 16)
  )
}

export function parseBase64(text: string): Uint8Array | undefined {
  const packed = text.replace(/[ \t\r\n]/g, '')
  // The bits that padding leaves over must be zero, which only some last characters allow.
  const unpadded = packed.replace(/(?:[AEIMQUYcgkosw048]=|[AQgw]==)$/, '')
  if (packed.length % 4 !== 0 || /[^A-Za-z\d+/]/.test(unpadded)) return undefined
  const bytes = atob(packed)
  return new Uint8Array(bytes.length).map((_, index) => bytes.charCodeAt(index))
}

export function hexToString(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => hex(byte, 2)).join('')
}

export function base64ToString(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
}

export function compareBytes(left: Uint8Array, right: Uint8Array): number {
  const shared = Math.min(left.length, right.length)
  for (let index = 0; index < shared; index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0)
    if (difference !== 0) return difference
  }
  return left.length - right.length
}
