import {attempt} from './attempt.ts'
import type {Encoding} from './charsets.ts'
import {decodeValidPrefix} from './valid-prefix.ts'

/**
 * The offset of the first character that would be encoded to other bytes than it was read from.
 * Shift_JIS, GBK and their kin spell a few characters in two ways.
 */
export function findRespelling(
  bytes: Uint8Array,
  text: string,
  encoding: Encoding
): number | undefined {
  if (!encoding.isMultiByte) return undefined
  const again = attempt(() => encoding.encode(encoding.replaceUnencodable(text, () => '?'))) ?? []
  const index = bytes.findIndex((byte, at) => byte !== again[at])
  return index === -1
    ? undefined
    : decodeValidPrefix(encoding, bytes.subarray(0, index)).text.length
}
