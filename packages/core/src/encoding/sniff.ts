import {Encoding} from './charsets.ts'
import {decodeValidPrefix} from './valid-prefix.ts'

/** How many bytes are enough to see a declaration. */
export const headLength = 1024

const anyByte = -1

// Every format starts with ASCII, so the zeros around it tell wide encodings apart without a mark.
const signatures: ReadonlyArray<[name: string, bom: boolean, bytes: number[]]> = [
  ['utf-8', true, [0xef, 0xbb, 0xbf]],
  ['utf-32le', true, [0xff, 0xfe, 0, 0]],
  ['utf-32be', true, [0, 0, 0xfe, 0xff]],
  ['utf-16le', true, [0xff, 0xfe]],
  ['utf-16be', true, [0xfe, 0xff]],
  ['utf-32le', false, [anyByte, 0, 0, 0]],
  ['utf-32be', false, [0, 0, 0, anyByte]],
  ['utf-16le', false, [anyByte, 0]],
  ['utf-16be', false, [0, anyByte]]
]

export interface Signature {
  name: string
  bomLength: number
}

/** The encoding that the first bytes give away, if they do. */
export function signatureOf(bytes: Uint8Array): Signature | undefined {
  const found = signatures.find(
    ([, , signature]) => signature.length <= bytes.length && agrees(signature, bytes)
  )
  return found && {name: found[0], bomLength: found[1] ? found[2].length : 0}
}

/** Whether more bytes could change what `signatureOf` says. */
export function signatureIsOpen(bytes: Uint8Array): boolean {
  return signatures.some(
    ([, , signature]) => signature.length > bytes.length && agrees(signature, bytes)
  )
}

/** The start of an input as text, good enough to tell its format or find its declaration. */
export function peekText(input: string | Uint8Array, length: number = headLength): string {
  if (typeof input === 'string') return input.slice(0, length).replace(/^\ufeff/, '')
  const signature = signatureOf(input)
  const head = input.subarray(signature?.bomLength ?? 0, length)
  if (!signature || signature.name === 'utf-8') return new TextDecoder().decode(head)
  return decodeValidPrefix(new Encoding(signature.name), head).text
}

function agrees(signature: number[], bytes: Uint8Array): boolean {
  return signature.every((expected, index) => {
    const actual = bytes[index]
    return actual === undefined || (expected === anyByte ? actual !== 0 : actual === expected)
  })
}
