import type {Comment, Commented, Comments, Context} from '@redata/core'
import {addComment, codePointName, quote} from '@redata/kit'

const namePattern = /[\p{ID_Start}_][\p{ID_Continue}-]*/uy

/** Whether text can be written without quotes, as the name of an attribute or a block has to be. */
export function isName(text: string): boolean {
  namePattern.lastIndex = 0
  return namePattern.test(text) && namePattern.lastIndex === text.length
}

/** Follows the tokens that decide where `terraform fmt` puts spaces. */
export interface LayoutListener {
  /** A comment is a token too. `gapStart` is the end of the one before. */
  token?(gapStart: number, start: number, end: number): void
  bracket?(change: 1 | -1): void
  equals?(offset: number): void
  /** A comment that runs to the end of a line with something else on it. */
  comment?(offset: number): void
  newLine?(start: number): void
  /** Comes after the expressions within this one. */
  expression?(start: number, end: number): void
}

/** A place in a text, with the brackets that are open there and the comments not yet attached. */
export class Scanner {
  readonly text: string
  readonly context: Context
  readonly listener: LayoutListener | undefined
  at = 0
  /** Where the last token ended. */
  end = 0
  /** Whether a line end is only space, as it is within `( )` and `[ ]`. */
  ignoresLineEnds = false
  #lineStart = 0
  #commentEnd = 0
  #nodesLeft: number
  readonly #comments: Comment[] = []
  /** The waiting comments that share a line with the token before them. */
  readonly #trailing = new Set<Comment>()
  readonly #open: Array<{start: number; ignoredLineEnds: boolean}> = []

  constructor(text: string, context: Context, listener?: LayoutListener) {
    this.text = text
    this.context = context
    this.listener = listener
    this.#nodesLeft = context.limits.maxNodes
  }

  /** The next character after any space and comments, or `''` at the end. A line end gives `\n`. */
  peek(skipsLineEnds = this.ignoresLineEnds): string {
    const {text} = this
    while (this.at < text.length) {
      const character = text[this.at] as string
      if (character === ' ' || character === '\t') this.at++
      else if (character === '\n' || (character === '\r' && text[this.at + 1] === '\n')) {
        if (!skipsLineEnds) return '\n'
        this.at += character === '\n' ? 1 : 2
        this.#lineStart = this.at
        this.listener?.newLine?.(this.at)
      } else if (character === '#') this.#lineComment(1)
      else if (character !== '/') return character
      else if (text[this.at + 1] === '/') this.#lineComment(2)
      else if (text[this.at + 1] === '*') this.#blockComment()
      else return character
    }
    return ''
  }

  advance(length: number): void {
    this.listener?.token?.(Math.max(this.end, this.#commentEnd), this.at, this.at + length)
    this.at += length
    this.end = this.at
  }

  /** Passes a token if it comes next. */
  take(token: string): boolean {
    if (this.peek() !== token[0] || !this.text.startsWith(token, this.at)) return false
    this.advance(token.length)
    return true
  }

  expect(token: string): void {
    if (!this.take(token)) this.fail(quote(token))
  }

  /** Passes what a sticky pattern matches next, and gives that. */
  match(pattern: RegExp): string | undefined {
    this.peek()
    const start = this.at
    pattern.lastIndex = start
    if (!pattern.test(this.text)) return undefined
    this.advance(pattern.lastIndex - start)
    return this.text.slice(start, this.at)
  }

  name(): string | undefined {
    return this.match(namePattern)
  }

  /** Passes the `=` after a key, if it comes next. */
  takeEquals(): boolean {
    if (!this.take('=')) return false
    this.listener?.equals?.(this.at - 1)
    return true
  }

  /** Passes an opening bracket. */
  open(ignoresLineEnds: boolean, length = 1): void {
    if (this.#open.length >= this.context.limits.maxDepth)
      this.context.failLimit('maxDepth', this.at)
    this.#open.push({start: this.at, ignoredLineEnds: this.ignoresLineEnds})
    this.ignoresLineEnds = ignoresLineEnds
    this.listener?.bracket?.(1)
    this.advance(length)
  }

  /** Passes a closing bracket, which has to come next. */
  close(bracket: string, expected?: string): void {
    if (!this.take(bracket)) this.fail(expected ?? quote(bracket))
    this.ignoresLineEnds = this.#open.pop()?.ignoredLineEnds === true
    this.listener?.bracket?.(-1)
  }

  /** Counts nodes as they are made, since core sees none of them until the text has been read. */
  count(nodes: number): void {
    this.#nodesLeft -= nodes
    if (this.#nodesLeft < 0) this.context.failLimit('maxNodes', this.at)
  }

  /** Gives a node the waiting comments that start before an offset. */
  attach(node: Commented, where: keyof Comments, before = this.at): void {
    if (this.#comments.length === 0) return
    for (const comment of this.#takeWhile(({start = 0}) => start < before))
      addComment(node, where, comment)
  }

  /** The waiting comments, for a node that is yet to be read. */
  takeComments(): Comment[] {
    return this.#takeWhile(() => true)
  }

  /** Gives a node the waiting comments that end its line. */
  attachTrailing(node: Commented): void {
    if (this.#comments.length === 0) return
    const endsLine = (comment: Comment): boolean =>
      this.#trailing.has(comment) &&
      ((comment.start as number) < this.#lineStart || this.at === this.text.length)
    for (const comment of this.#takeWhile(endsLine)) addComment(node, 'after', comment)
  }

  /** Ends an expression. The comments within it are part of its text. */
  endExpression(start: number): string {
    if (this.#comments.length > 0)
      this.#takeWhile((comment) => (comment.start as number) < this.end)
    this.listener?.expression?.(start, this.end)
    return this.text.slice(start, this.end)
  }

  /** Throws an error about what comes next. */
  fail(expected: string): never {
    const next = this.peek()
    const {text, at, context} = this
    if (next === '') {
      const reason = `The text ends too soon, expected ${expected}`
      return context.fail('unexpected-end', reason, at, this.#open.at(-1)?.start)
    }
    if (at === this.#lineStart && /^([<=>])\1{6}/.test(text.slice(at, at + 7)))
      context.fail('merge-conflict', 'Found the marker of a merge conflict; resolve it first', at)
    const remedy = /['‘’“”„`]/.test(next) ? '; strings take straight double quotes' : ''
    const found = next === '\n' ? 'the end of the line' : describe(text.slice(at, at + 40))
    return context.fail('unexpected-token', `Found ${found}, expected ${expected}${remedy}`, at)
  }

  #takeWhile(test: (comment: Comment) => boolean): Comment[] {
    const count = this.#comments.findIndex((comment) => !test(comment))
    const taken = this.#comments.splice(0, count === -1 ? this.#comments.length : count)
    for (const comment of taken) this.#trailing.delete(comment)
    return taken
  }

  #lineComment(markerLength: number): void {
    if (Math.max(this.end, this.#commentEnd) > this.#lineStart) this.listener?.comment?.(this.at)
    const lineEnd = this.text.indexOf('\n', this.at)
    const end =
      lineEnd === -1 ? this.text.length : lineEnd - (this.text[lineEnd - 1] === '\r' ? 1 : 0)
    this.#addComment(this.text.slice(this.at + markerLength, end), end)
  }

  #blockComment(): void {
    const end = this.text.indexOf('*/', this.at + 2)
    if (end === -1) this.context.fail('unexpected-end', 'The comment has no `*/`', this.at)
    this.#addComment(this.text.slice(this.at + 2, end), end + 2)
  }

  #addComment(value: string, end: number): void {
    this.count(1)
    const comment: Comment = {type: 'comment', value, start: this.at, end}
    this.#comments.push(comment)
    this.listener?.token?.(Math.max(this.end, this.#commentEnd), this.at, end)
    if (this.end > this.#lineStart) this.#trailing.add(comment)
    this.at = end
    this.#commentEnd = end
  }
}

/** The word or character that some text starts with. */
function describe(text: string): string {
  const visible = /^(?:[\p{L}\p{N}_]+|[\p{P}\p{S}])/u.exec(text)
  return visible ? quote(visible[0]) : codePointName(text.codePointAt(0) as number)
}
