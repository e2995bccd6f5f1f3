import type {Codec} from './codec.ts'

/**
 * Keeps 86 KB of tables out of browser bundles: the browser's own decoder reads, and only ASCII is
 * written, so writers escape the rest. The bundler condition `redata-cjk` brings the tables back.
 */
export function multiByteCodec(name: string): Codec {
  return {
    decode: (bytes) => new TextDecoder(name, {fatal: true}).decode(bytes),
    encode(text) {
      if (/[^\0-\x7f]/.test(text)) throw new RangeError(`This bundle cannot encode ${name}`)
      return new TextEncoder().encode(text)
    }
  }
}
