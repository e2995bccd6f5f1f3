import type {Charset, Comment} from '@redata/core'
import {type Literal, spellComment} from './strings.ts'

/** Lays words and comments out in lines. A line stays open until the next starts, for late comments. */
export class Lines {
  /** Adds text right at the end of the open line. */
  readonly add: (text: string) => void
  readonly #charset: Charset | undefined
  readonly #margins: string[] = []
  /** `dash` is a line that ends in a `-`, after which a collection may start. */
  #state: 'empty' | 'dash' | 'text' | 'comment' = 'empty'
  /** The body of a literal block whose header is on the open line. */
  #body = ''
  #afterLiteral = false

  constructor(out: (text: string) => void, charset?: Charset) {
    this.add = out
    this.#charset = charset
  }

  /** Whether the last value was a literal block, which would swallow a deeply indented comment. */
  get afterLiteral(): boolean {
    return this.#afterLiteral
  }

  /** Writes text at a column: on a new line, unless only a dash is in front of it. */
  start(column: number, text: string): void {
    // V8 is slow to join short strings.
    this.add(this.#moveTo(column))
    this.add(text)
    this.#state = 'text'
    this.#afterLiteral = false
  }

  dash(column: number): void {
    this.start(column, '-')
    this.#state = 'dash'
  }

  /** Adds text to the open line, or puts it at a column of the next if a comment is in the way. */
  word(column: number, text: string): void {
    if (text === '') return
    this.add(this.#state === 'text' ? ' ' : this.#moveTo(column))
    this.add(text)
    this.#state = 'text'
  }

  literal(column: number, {header, body}: Literal): void {
    this.word(column, header)
    this.#body = body
    this.#afterLiteral = true
  }

  /** Writes comments at a column. With `sameLine`, the first goes on the open line if that has none. */
  comments(column: number, comments: readonly Comment[] | undefined, sameLine = false): void {
    for (const {value} of comments ?? []) {
      for (const line of spellComment(value, this.#charset)) {
        this.add((sameLine && this.#state === 'text' ? ' ' : this.#moveTo(column)) + line)
        this.#state = 'comment'
      }
    }
  }

  /** Ends the open line, and says whether there was one. */
  end(): boolean {
    if (this.#state === 'empty') return false
    this.add(`${this.#body}\n`)
    this.#body = ''
    this.#state = 'empty'
    return true
  }

  #moveTo(column: number): string {
    if (this.#state === 'dash') return ' '
    this.#margins[column] ??= `\n${' '.repeat(column)}`
    const margin = this.#margins[column]
    if (this.#state === 'empty') return margin.slice(1)
    const body = this.#body
    this.#body = ''
    return body + margin
  }
}
