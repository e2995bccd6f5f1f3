import {normalizeEncoding} from '@exodus/bytes/encoding-lite.js'
import {createSinglebyteDecoder, createSinglebyteEncoder} from '@exodus/bytes/single-byte.js'
import {utf8fromString, utf8toString} from '@exodus/bytes/utf8.js'
import {utf16fromString, utf16toString} from '@exodus/bytes/utf16.js'
import {multiByteCodec} from '#multi-byte'
import type {Charset} from '../contracts/context.ts'
import {attempt} from './attempt.ts'
import type {Codec} from './codec.ts'
import {isAdded, type Repertoire, repertoireOf} from './repertoire.ts'
import {utf8Codec} from './utf8.ts'
import {utf32Codec} from './utf32.ts'

// The web reads the first three as their Windows supersets. Here they mean what they say, so that a
// file written back stays valid for every other reader. It lacks the other labels here.
const exactLabels: ReadonlyArray<[RegExp, string]> = [
  [/^(iso[-_]?8859-?1(:1987)?|latin-?1|l1|cp819|ibm819|csisolatin1|iso-ir-100)$/, 'iso-8859-1'],
  [/^(iso[-_]?8859-?9(:1989)?|latin-?5|l5|csisolatin5|iso-ir-148)$/, 'iso-8859-9'],
  [/^((us-)?ascii|ansi_x3\.4-1968)$/, 'us-ascii'],
  [/^latin-?9$/, 'iso-8859-15'],
  [/^((cp|ms)874|tis620)$/, 'windows-874'],
  [/^((cp|windows-)932|shiftjis)$/, 'shift_jis'],
  [/^((cp|ms|windows-)936|euc-?cn)$/, 'gbk'],
  [/^((cp|ms)949|uhc|euckr)$/, 'euc-kr'],
  [/^(cp|ms|windows-)950$/, 'big5'],
  [/^eucjp$/, 'euc-jp'],
  [/^utf-?16-?(le)?$/, 'utf-16le'],
  [/^utf-?16-?be$/, 'utf-16be'],
  [/^utf-?32-?(le)?$/, 'utf-32le'],
  [/^utf-?32-?be$/, 'utf-32be']
]

const beyondAscii = /[^\0-\x7f]/gu

const multiByteNames = ['shift_jis', 'euc-jp', 'iso-2022-jp', 'gbk', 'gb18030', 'big5', 'euc-kr']

/** The name of the encoding that a label stands for, if it is one that redata knows. */
export function charsetName(label: string): string | undefined {
  const lowered = label.trim().toLowerCase()
  if (lowered === 'utf-8') return lowered
  const name =
    exactLabels.find(([labels]) => labels.test(lowered))?.[1] ?? normalizeEncoding(lowered)
  return name === null || name === 'replacement' || name === 'x-user-defined' ? undefined : name
}

/** How well a character is stored: for every reader, for some, or not at all. */
type Support = 'full' | 'disputed' | 'added' | 'none'

/** An encoding, with all that reading and writing need to know of it. */
export class Encoding implements Charset, Codec {
  readonly name: string
  readonly isUnicode: boolean
  readonly decode: Codec['decode']
  readonly encode: Codec['encode']
  readonly #repertoire: Repertoire | undefined
  readonly #original: string
  readonly #support = new Map<string, Support>()
  #originalCharacters: Set<string> | undefined

  /** `label` is what the file calls the encoding, and `original` the text that it has held so far. */
  constructor(name: string, label: string = name, original = '') {
    this.name = name
    this.isUnicode = name.startsWith('utf-')
    const codec = codecOf(name)
    this.decode = codec.decode
    this.encode = codec.encode
    this.#repertoire = this.isUnicode ? undefined : repertoireOf(name, label)
    this.#original = original
  }

  /** Whether even ASCII takes several bytes, so that a reader needs a byte order mark. */
  get isWide(): boolean {
    return this.isUnicode && this.name !== 'utf-8'
  }

  get isMultiByte(): boolean {
    return multiByteNames.includes(this.name)
  }

  /** A character of a superset counts if the original has it, as its readers must know it already. */
  holds(text: string): boolean {
    if (this.isUnicode) return true
    return (text.match(beyondAscii) ?? []).every((character) => {
      const support = this.#supportOf(character)
      return support === 'added' ? this.#isInOriginal(character) : support !== 'none'
    })
  }

  /** A disputed character that the original has keeps its bytes, and so its meaning for each reader. */
  escape(text: string, spell: (codePoint: number) => string): string {
    if (this.isUnicode) return text
    return text.replace(beyondAscii, (character) => {
      const support = this.#supportOf(character)
      const stays = support === 'full' || (support === 'disputed' && this.#isInOriginal(character))
      return stays ? character : spell(character.codePointAt(0) as number)
    })
  }

  /** Replaces only the characters for which the codec has no bytes at all. */
  replaceUnencodable(text: string, spell: (codePoint: number) => string): string {
    if (this.isUnicode) return text
    return text.replace(beyondAscii, (character) =>
      this.#supportOf(character) === 'none' ? spell(character.codePointAt(0) as number) : character
    )
  }

  #supportOf(character: string): Support {
    let support = this.#support.get(character)
    if (support === undefined) {
      support = this.#findSupport(character)
      this.#support.set(character, support)
    }
    return support
  }

  #findSupport(character: string): Support {
    const bytes = attempt(() => this.encode(character))
    // Some encoders take a character and write a look-alike: Shift_JIS turns `¥` into `\`.
    if (!bytes || attempt(() => this.decode(bytes)) !== character) return 'none'
    if (isAdded(character, bytes, this.name, this.#repertoire)) return 'added'
    return this.#repertoire?.disputed?.test(character) ? 'disputed' : 'full'
  }

  #isInOriginal(character: string): boolean {
    this.#originalCharacters ??= new Set(this.#original)
    return this.#originalCharacters.has(character)
  }
}

function codecOf(name: string): Codec {
  if (name === 'utf-8') return utf8Codec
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
