import type {Codec} from './codec.ts'

/** UTF-32, which YAML asks for and the encoding library lacks. */
export function utf32Codec(littleEndian: boolean): Codec {
  return {
    decode(bytes) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
      let text = ''
      for (let index = 0; index < bytes.length; index += 4) {
        text += String.fromCodePoint(scalarValue(view.getUint32(index, littleEndian)))
      }
      return text
    },
    encode(text) {
      const view = new DataView(new ArrayBuffer(text.length * 4))
      let length = 0
      for (const character of text) {
        view.setUint32(length, scalarValue(character.codePointAt(0) as number), littleEndian)
        length += 4
      }
      return new Uint8Array(view.buffer, 0, length)
    }
  }
}

function scalarValue(codePoint: number): number {
  if (codePoint >= 0xd800 && codePoint <= 0xdfff) throw new RangeError('Lone surrogate')
  return codePoint
}
