import type {Format, Input as Piece} from '@redata/core'
import {peekText} from '@redata/core/internal'

/** Puts between texts what it takes for them to read as one stream of documents. */
export class Joiner {
  #previous: Format | undefined
  #endsLine = true

  /** A text of whole lines, after what has to come before it. Without a format it is no document. */
  text(text: string, format?: Format): string {
    return text === '' ? '' : this.#before(text, format) + text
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
      yield piece
    }
  }

  #before(head: Piece, format: Format | undefined): string {
    const separator = this.#previous === format ? format?.definition.separator : undefined
    this.#previous = format
    return (this.#endsLine ? '' : '\n') + (separator?.(peekText(head, 1 << 16)) ?? '')
  }
}
