import {attempt} from './attempt.ts'
import type {Codec} from './codec.ts'

/** No character takes more bytes than this. */
export const longestCharacter = 4

export interface Decoded {
  text: string
  /** How many bytes that took. */
  length: number
}

/** Decodes bytes that may end inside a character. Gives nothing if they are bad before that. */
export function decodeComplete(codec: Codec, bytes: Uint8Array): Decoded | undefined {
  const shortest = Math.max(0, bytes.length - longestCharacter + 1)
  for (let length = bytes.length; length >= shortest; length--) {
    const text = attempt(() => codec.decode(bytes.subarray(0, length)))
    if (text !== undefined) return {text, length}
  }
  return undefined
}

/** Decodes up to the first bad byte. Codecs do not say where that is, so it is found by halving. */
export function decodeValidPrefix(codec: Codec, bytes: Uint8Array): Decoded {
  const valid: Decoded = {text: '', length: 0}
  for (let step = bytes.length; ; ) {
    const next = decodeComplete(codec, bytes.subarray(valid.length, valid.length + step))
    if (next && next.length > 0) {
      valid.text += next.text
      valid.length += next.length
    } else if (step > longestCharacter) {
      step = Math.max(longestCharacter, step >> 1)
    } else {
      return valid
    }
  }
}
