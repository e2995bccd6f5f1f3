import type {Format, Input as Piece} from '@redata/core'
import {peekText} from '@redata/core/internal'
import type {Highlight} from '../session.ts'

/** Puts between texts what it takes for them to read as one stream of documents. */
export class Joiner {
  readonly #highlight: Highlight | undefined
  #previous: Format | undefined
  #endsLine = true

  constructor(highlight?: Highlight) {
    this.#highlight = highlight
  }

  /** A text of whole lines, after what has to come before it. Without a format it is no document. */
  text(text: string, format?: Format): string {
    if (text === '') return ''
    return this.#before(text, format) + ((format && this.#highlight?.(text, format)) ?? text)
  }

  /** Passes on the pieces of one text, after what has to come before it. */
  async *join(
    pieces: AsyncIterable<Piece> | Iterable<Piece>,
    format: Format
  ): AsyncGenerator<Piece> {
    let isFirst = true
    for await (const piece of pieces) {
      if (piece.length === 0) continue
      if (isFirst) yield this.#before(piece, format)
      isFirst = false
      this.#endsLine = piece.at(-1) === (typeof piece === 'string' ? '\n' : 0x0a)
      yield this.#coloured(piece, format)
    }
  }

  #coloured(piece: Piece, format: Format): Piece {
    if (!this.#highlight) return piece
    const text = typeof piece === 'string' ? piece : Buffer.from(piece).toString()
    // Bytes in another encoding than UTF-8 are passed on as they are.
    return /[\0\ufffd]/.test(text) ? piece : this.#highlight(text, format)
  }

  #before(head: Piece, format: Format | undefined): string {
    const separator = this.#previous === format ? format?.definition.separator : undefined
    this.#previous = format
    return (this.#endsLine ? '' : '\n') + (separator?.(peekText(head, 1 << 16)) ?? '')
  }
}
