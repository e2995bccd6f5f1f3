import {createMultibyteDecoder, createMultibyteEncoder} from '@exodus/bytes/multi-byte.js'
import {attempt} from './attempt.ts'
import type {Codec} from './codec.ts'

/** The rows that the web's codecs read but never write: Hong Kong's additions, and JIS X 0212. */
const readOnlyRows: Readonly<Record<string, {prefix: number[]; first: number; last: number}>> = {
  big5: {prefix: [], first: 0x87, last: 0xa0},
  'euc-jp': {prefix: [0x8f], first: 0xa1, last: 0xfe}
}

const readOnlyTables = new Map<string, Map<string, number[]>>()

/** The codec of a Chinese, Japanese or Korean encoding. */
export function multiByteCodec(name: string): Codec {
  let encode: Codec['encode'] | undefined
  return {
    // A decoder that has thrown may keep some state, so none is used twice.
    decode: (bytes) => createMultibyteDecoder(name)(bytes),
    encode(text) {
      encode ??= createMultibyteEncoder(name)
      try {
        return encode(text)
      } catch (error) {
        if (!readOnlyRows[name]) throw error
        return encodeWith(readOnlyTable(name, encode), encode, text)
      }
    }
  }
}

/** Takes the bytes of a character from the table if it is there, and leaves the rest to `encode`. */
function encodeWith(
  table: Map<string, number[]>,
  encode: Codec['encode'],
  text: string
): Uint8Array {
  const bytes = new Uint8Array(text.length * 3)
  let length = 0
  let run = ''
  function add(piece: ArrayLike<number>): void {
    bytes.set(piece, length)
    length += piece.length
  }
  for (const character of text) {
    const own = table.get(character)
    if (own) {
      add(encode(run))
      add(own)
    }
    run = own ? '' : run + character
  }
  add(encode(run))
  return bytes.slice(0, length)
}

/** The characters that only those rows have. The decoder knows them, so no table is shipped. */
function readOnlyTable(name: string, encode: Codec['encode']): Map<string, number[]> {
  let table = readOnlyTables.get(name)
  if (table) return table
  table = new Map()
  const {prefix = [], first = 0, last = 0} = readOnlyRows[name] ?? {}
  const decodeLoosely = createMultibyteDecoder(name, true)
  for (let row = first; row <= last; row++) {
    for (let cell = 0x40; cell <= 0xfe; cell++) {
      const bytes = [...prefix, row, cell]
      const character = decodeLoosely(Uint8Array.from(bytes))
      if (!character.includes('\ufffd') && !attempt(() => encode(character)))
        table.set(character, bytes)
    }
  }
  readOnlyTables.set(name, table)
  return table
}
