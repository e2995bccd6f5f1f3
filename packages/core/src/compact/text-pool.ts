const pieceLength = 1 << 13

/** Keeps many short texts in few long strings, which are far less work for the collector. */
export class TextPool {
  readonly #pieces: string[] = []
  /** The last piece. Each has its own holder, as V8 stores into a young object faster. */
  #current = {text: ''}

  /** Keeps a text, and gives the number to `get` it by. */
  add(text: string): number {
    if (this.#current.text.length >= pieceLength) this.#finishPiece()
    const current = this.#current
    const id = this.#pieces.length * pieceLength + current.text.length
    current.text += text
    return id
  }

  get(id: number, length: number): string {
    const index = Math.floor(id / pieceLength)
    const piece = index < this.#pieces.length ? (this.#pieces[index] as string) : this.#current.text
    return piece.slice(id % pieceLength, (id % pieceLength) + length)
  }

  #finishPiece(): void {
    // Reading a character flattens the rope, and so lets go of its parts.
    this.#current.text.charCodeAt(0)
    this.#pieces.push(this.#current.text)
    this.#current = {text: ''}
  }
}
