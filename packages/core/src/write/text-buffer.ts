import type {Context} from '../contracts/context.ts'

/** V8 never moves a string of this many two-byte characters. */
const pieceLength = 1 << 16

/** V8's longest string is a little longer than this. */
const longestText = 2 ** 29 - 1024

/** Gathers a writer's many small strings into few large ones. */
export class TextBuffer {
  readonly #context: Context
  #pieces: string[] = []
  /** It is made anew for each piece, as V8 stores into a young object faster than into an old one. */
  #current = {text: ''}
  #length = 0

  constructor(context: Context) {
    this.#context = context
  }

  readonly write = (text: string): void => {
    const current = this.#current
    current.text += text
    if (current.text.length >= pieceLength) this.#finishPiece()
  }

  /** Gives all that was written since the last call. */
  take(): string[] {
    if (this.#current.text !== '') this.#finishPiece()
    const pieces = this.#pieces
    this.#pieces = []
    this.#length = 0
    return pieces
  }

  #finishPiece(): void {
    const piece = this.#current.text
    this.#current = {text: ''}
    this.#length += piece.length
    if (this.#length > longestText) {
      const reason =
        'The output is longer than a string can be; stream it with `records` (`--records`), or lower `indent`'
      this.#context.fail('output-too-long', reason)
    }
    // Reading a character flattens the rope while its many small parts are still cheap to collect.
    piece.charCodeAt(0)
    this.#pieces.push(piece)
  }
}
