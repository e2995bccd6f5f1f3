import type {Sink} from '@redata/core'
import {carriageReturn, endOfPlainText} from '../syntax/characters.ts'
import type {Scanner} from './scanner.ts'
import {TextBuffer} from './text-buffer.ts'

const nowhere = -1

/** Gathers character data and references into one text node, across chunks and entities. */
export class CharacterData {
  readonly #out: Sink
  readonly #value = new TextBuffer()
  /** Where the text starts in the source; nowhere if it starts inside an entity. */
  #start = nowhere
  /** The outermost entity that is being read: its reference, and how much text came before it. */
  #referenceStart = nowhere
  #lengthBeforeEntity = 0

  constructor(out: Sink) {
    this.#out = out
  }

  /** Whether no text is waiting to be sent. */
  get isEmpty(): boolean {
    return this.#value.isUnused
  }

  /** Reads up to the next character that needs a closer look, or else that character. */
  read(input: Scanner): void {
    const {text, index: start} = input
    const end = endOfPlainText(text, start)
    if (end > start) {
      input.index = end
      this.add(text.slice(start, end), input, start)
    } else if (input.peek() === carriageReturn && input.isSource && input.sees('\r\n')) {
      // The line feed alone stands for both.
      input.index++
      this.add('', input, start)
    } else if (input.take(']]>')) {
      input.fail('unexpected-character', 'Unexpected `]]>` in text; write `]]&gt;`', start)
    } else {
      this.add(input.character(), input, start)
    }
  }

  /** Adds what `input` has just read from `start`. */
  add(piece: string, input: Scanner, start: number): void {
    const value = this.#value
    if (piece === '' && !input.isSource) return
    if (value.isUnused) this.#start = input.isSource ? input.offset + start : nowhere
    value.add(piece)
    if (value.length > input.context.limits.maxSize) {
      input.context.failLimit('maxSize', input.place(start))
    }
  }

  /** Notes that `input` has just read a reference to an entity, from `start`. */
  enterEntity(input: Scanner, start: number): void {
    if (!input.isSource) return
    this.add('', input, start)
    this.#referenceStart = input.offset + start
    this.#lengthBeforeEntity = this.#value.length
  }

  /** Sends the text so far, because `input` has come to markup. */
  flush(input: Scanner): void {
    if (this.#value.isUnused) return
    const value = this.#value.take()
    if (value === '') return
    const start = this.#start
    let end = input.offset + input.index
    if (!input.isSource) {
      end = value.length === this.#lengthBeforeEntity ? this.#referenceStart : nowhere
    }
    const isPlaced = start !== nowhere && end !== nowhere
    this.#out.leaf(isPlaced ? {type: 'text', value, start, end} : {type: 'text', value})
  }
}
