import {detach} from '@redata/kit'

const mostLoosePieces = 4096

/** Joins pieces of text. Each `+` leaves a link behind, so a long chain is copied now and then. */
export class TextBuffer {
  #joined = ''
  #loose = ''
  #pieces = 0

  get length(): number {
    return this.#joined.length + this.#loose.length
  }

  /** Whether nothing was added, not even an empty piece. */
  get isUnused(): boolean {
    return this.#pieces === 0
  }

  add(piece: string): void {
    this.#loose += piece
    if (++this.#pieces % mostLoosePieces === 0) {
      this.#joined += detach(this.#loose)
      this.#loose = ''
    }
  }

  /** Gives the text, and starts again. */
  take(): string {
    const text = this.#joined + this.#loose
    this.#joined = ''
    this.#loose = ''
    this.#pieces = 0
    return text
  }
}
