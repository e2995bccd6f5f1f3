import {createMultibyteDecoder, createMultibyteEncoder} from '@exodus/bytes/multi-byte.js'
import type {Codec} from './codec.ts'

/** The codec of a Chinese, Japanese or Korean encoding. */
export function multiByteCodec(name: string): Codec {
  let encode: Codec['encode'] | undefined
  return {
    // A decoder that has thrown may keep some state, so none is used twice.
    decode: (bytes) => createMultibyteDecoder(name)(bytes),
    encode(text) {
      encode ??= createMultibyteEncoder(name)
      return encode(text)
    }
  }
}
