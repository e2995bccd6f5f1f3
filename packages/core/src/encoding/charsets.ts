import {normalizeEncoding} from '@exodus/bytes/encoding-lite.js'
import {createSinglebyteDecoder, createSinglebyteEncoder} from '@exodus/bytes/single-byte.js'
import {utf8fromString, utf8toString} from '@exodus/bytes/utf8.js'
import {utf16fromString, utf16toString} from '@exodus/bytes/utf16.js'
import {multiByteCodec} from '#multi-byte'
import type {Charset} from '../contracts/context.ts'
import type {Codec} from './codec.ts'
import {utf32Codec} from './utf32.ts'

// The web reads these labels as their Windows supersets. Here they mean what they say, so that a
// file written back stays valid for every other reader.
const exactLabels: ReadonlyArray<[RegExp, string]> = [
  [/^(iso[-_]?8859-?1(:1987)?|latin-?1|l1|cp819|ibm819|csisolatin1|iso-ir-100)$/, 'iso-8859-1'],
  [/^(iso[-_]?8859-?9(:1989)?|latin-?5|l5|csisolatin5|iso-ir-148)$/, 'iso-8859-9'],
  [/^((us-)?ascii|ansi_x3\.4-1968)$/, 'us-ascii'],
  [/^(cp932|shiftjis)$/, 'shift_jis'],
  [/^utf-?16-?(le)?$/, 'utf-16le'],
  [/^utf-?16-?be$/, 'utf-16be'],
  [/^utf-?32-?(le)?$/, 'utf-32le'],
  [/^utf-?32-?be$/, 'utf-32be']
]

const multiByteNames = ['shift_jis', 'euc-jp', 'iso-2022-jp', 'gbk', 'gb18030', 'big5', 'euc-kr']

/** The name of the encoding that a label stands for, if it is one that redata knows. */
export function charsetName(label: string): string | undefined {
  const lowered = label.trim().toLowerCase()
  if (lowered === 'utf-8') return lowered
  const name =
    exactLabels.find(([labels]) => labels.test(lowered))?.[1] ?? normalizeEncoding(lowered)
  return name === null || name === 'replacement' || name === 'x-user-defined' ? undefined : name
}

/** An encoding, with all that reading and writing need to know of it. */
export class Encoding implements Charset, Codec {
  readonly name: string
  readonly isUnicode: boolean
  readonly decode: Codec['decode']
  readonly encode: Codec['encode']
  readonly #held = new Map<string, boolean>()

  constructor(name: string) {
    this.name = name
    this.isUnicode = name.startsWith('utf-')
    const codec = codecOf(name)
    this.decode = codec.decode
    this.encode = codec.encode
  }

  /** Whether even ASCII takes several bytes, so that a reader needs a byte order mark. */
  get isWide(): boolean {
    return this.isUnicode && this.name !== 'utf-8'
  }

  get isMultiByte(): boolean {
    return multiByteNames.includes(this.name)
  }

  holds(text: string): boolean {
    return this.isUnicode || this.escape(text, () => '').length === text.length
  }

  escape(text: string, spell: (codePoint: number) => string): string {
    if (this.isUnicode) return text
    return text.replace(/[^\0-\x7f]/gu, (character) =>
      this.#has(character) ? character : spell(character.codePointAt(0) as number)
    )
  }

  #has(character: string): boolean {
    let held = this.#held.get(character)
    if (held === undefined) {
      // Some encoders take a character and write a look-alike: Shift_JIS turns `¥` into `\`.
      held = attempt(() => this.decode(this.encode(character))) === character
      this.#held.set(character, held)
    }
    return held
  }
}

/** The result of a codec's call, or nothing if it refuses its input. */
export function attempt<T>(call: () => T): T | undefined {
  try {
    return call()
  } catch {
    return undefined
  }
}

function codecOf(name: string): Codec {
  if (name === 'utf-8') return {decode: utf8toString, encode: (text) => utf8fromString(text)}
  if (name.startsWith('utf-32')) return utf32Codec(name.endsWith('le'))
  if (name.startsWith('utf-16')) {
    const order = name.endsWith('le') ? 'uint8-le' : 'uint8-be'
    return {
      decode: (bytes) => utf16toString(bytes, order),
      encode: (text) => utf16fromString(text, order) as Uint8Array
    }
  }
  if (name === 'us-ascii') {
    return {
      decode: (bytes) => ascii(utf8toString(bytes)),
      encode: (text) => utf8fromString(ascii(text))
    }
  }
  if (multiByteNames.includes(name)) return multiByteCodec(name)
  return {decode: createSinglebyteDecoder(name), encode: createSinglebyteEncoder(name)}
}

function ascii(text: string): string {
  if (/[^\0-\x7f]/.test(text)) throw new RangeError('Not ASCII')
  return text
}
