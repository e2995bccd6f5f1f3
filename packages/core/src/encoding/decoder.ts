import type {Context} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Input, ReadOptions} from '../contracts/options.ts'
import {hex, quote} from '../messages/text.ts'
import {attempt} from './attempt.ts'
import type {Encoding} from './charsets.ts'
import {chooseEncoding, fallbackNamed} from './choose.ts'
import {headLength, signatureIsOpen} from './sniff.ts'
import {decodeComplete, decodeValidPrefix, longestCharacter} from './valid-prefix.ts'

const noBytes: Uint8Array = new Uint8Array(0)
const lineFeed = 0x0a
const tagEnd = 0x3e
const beyondAscii = /[^\0-\x7f]/

/** Turns chunks, which may end inside a character, into text without a byte order mark. */
export class Decoder {
  /** The encoding of the bytes, once enough of them have come to tell. */
  encoding: Encoding | undefined
  bom = false
  readonly #format: FormatDefinition
  readonly #context: Context<ReadOptions>
  readonly #out: (text: string) => void
  #waitingBytes = noBytes
  #waitingSurrogate = ''
  #length = 0
  /** Set for as long as the text so far would be the same in it. */
  #fallback: FormatDefinition['fallbackEncoding']

  constructor(
    format: FormatDefinition,
    context: Context<ReadOptions>,
    out: (text: string) => void
  ) {
    this.#format = format
    this.#context = context
    this.#out = out
  }

  /** How many characters of a string were its byte order mark. That of bytes never becomes text. */
  get skipped(): number {
    return this.bom && !this.encoding ? 1 : 0
  }

  /** Hands on all the text before a bad byte, and then throws. */
  write(chunk: Input, final: boolean): void {
    if (typeof chunk === 'string') {
      if (this.#waitingBytes.length > 0) this.#writeBytes(noBytes, true)
      this.#writeText(chunk, final)
    } else {
      this.#writeBytes(chunk, final)
    }
  }

  #writeText(chunk: string, final: boolean): void {
    let text = this.#waitingSurrogate + chunk
    if (this.#length === 0 && !this.bom && text.startsWith('\ufeff')) {
      this.bom = true
      text = text.slice(1)
    }
    const endsInsidePair = !final && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800
    this.#waitingSurrogate = endsInsidePair ? text.slice(-1) : ''
    this.#emit(endsInsidePair ? text.slice(0, -1) : text)
  }

  #writeBytes(chunk: Uint8Array, final: boolean): void {
    let bytes = concat(this.#waitingBytes, chunk)
    if (!this.encoding) {
      if (!final && this.#needsMoreToChoose(bytes)) {
        this.#wait(bytes)
        return
      }
      const {encoding, bomLength, isAssumed} = chooseEncoding(bytes, this.#format, this.#context)
      this.encoding = encoding
      this.bom = bomLength > 0
      if (isAssumed) this.#fallback = this.#format.fallbackEncoding
      bytes = bytes.subarray(bomLength)
    }

    const {encoding} = this
    // ISO-2022-JP shifts between states, and is back in its first one only at the end of a line.
    const byLine = !final && encoding.name === 'iso-2022-jp'
    const ready = byLine ? bytes.subarray(0, bytes.lastIndexOf(lineFeed) + 1) : bytes
    const text = attempt(() => encoding.decode(ready))
    const whole = text === undefined ? undefined : {text, length: ready.length}
    const decoded = whole ?? (final ? undefined : decodeComplete(encoding, ready))
    if (decoded) {
      if (this.#fallback && !final && beyondAscii.test(decoded.text)) this.#fallback = undefined
      this.#wait(bytes.subarray(decoded.length))
      this.#emit(decoded.text)
    } else {
      this.#fallBack(encoding, bytes, final)
    }
  }

  /** Reads bytes that are not valid in `assumed` in the format's other encoding, if it has one. */
  #fallBack(assumed: Encoding, bytes: Uint8Array, final: boolean): void {
    const fallback = this.#fallback
    if (!fallback) this.#failAtBadByte(assumed, bytes, final)
    const valid = decodeValidPrefix(assumed, bytes)
    const offset = this.#length + valid.length
    const encoding = fallbackNamed(fallback.name)
    this.encoding = encoding
    this.#fallback = undefined
    this.#waitingBytes = noBytes
    this.#writeBytes(bytes, final)
    // Characters that were valid UTF-8 have probably been garbled, which is always worth a word.
    if (!fallback.warns && !beyondAscii.test(valid.text)) return
    const found = `The byte 0x${hex(bytes[valid.length] ?? 0, 2)} is not valid UTF-8`
    const reason = `${found}, so the text is read as ${quote(encoding.name)}; if it has another encoding, give that as \`encoding\` (\`--encoding\`)`
    this.#context.warn('encoding-guessed', reason, offset)
  }

  #needsMoreToChoose(bytes: Uint8Array): boolean {
    if (signatureIsOpen(bytes)) return true
    if (!this.#format.declaredEncoding || bytes.length >= headLength) return false
    const end = bytes.indexOf(tagEnd)
    // In a wide encoding, the rest of the `>` is still to come.
    return end === -1 || (bytes.includes(0) && bytes.length < end + 4)
  }

  #wait(bytes: Uint8Array): void {
    // A copy, because the owner of a chunk may reuse its memory.
    this.#waitingBytes = bytes.length > 0 ? new Uint8Array(bytes) : noBytes
  }

  #emit(text: string): void {
    this.#length += text.length
    if (text !== '') this.#out(text)
  }

  #failAtBadByte(encoding: Encoding, bytes: Uint8Array, final: boolean): never {
    const valid = decodeValidPrefix(encoding, bytes)
    this.#emit(valid.text)
    const found = `The byte 0x${hex(bytes[valid.length] ?? 0, 2)} is not valid ${encoding.name.toUpperCase()} here`
    const remedy = 'if the text has another encoding, such as `windows-1252`, give it as `encoding`'
    const rest = bytes.subarray(valid.length + 1)
    const isCut = final && rest.length < longestCharacter - 1 && rest.every((byte) => byte >= 0x80)
    const cut = isCut ? 'the input may be truncated inside a character, or ' : ''
    this.#context.fail('invalid-bytes', `${found}; ${cut}${remedy} (\`--encoding\`)`, this.#length)
  }
}

function concat(head: Uint8Array, tail: Uint8Array): Uint8Array {
  if (head.length === 0) return tail
  const bytes = new Uint8Array(head.length + tail.length)
  bytes.set(head)
  bytes.set(tail, head.length)
  return bytes
}
