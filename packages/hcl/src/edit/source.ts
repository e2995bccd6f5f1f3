import type {Commented, EditContext, Member, ObjectNode, Range} from '@redata/core'
import {Original, rangeOf, run} from '@redata/kit'
import {heldBy} from '../nodes.ts'
import {readHeader, type Word} from '../read/body.ts'
import {readValue} from '../read/expression.ts'
import {Scanner} from '../read/scanner.ts'
import {endsInHeredoc} from '../write/spell.ts'

/** One comment, without its line end. */
export const comment: RegExp = /(?:#|\/\/)[^\n]*?(?=\r?\n|$)|\/\*.*?\*\//sy
const lineEnd = /\r?\n/y

/** The HCL text that is being edited. */
export class Source extends Original {
  readonly context: EditContext

  constructor(context: EditContext) {
    super(context)
    this.context = context
  }

  /** The type and labels of a block, and the offset of its `{`. */
  headerOf(block: ObjectNode): {words: Word[]; brace: number} {
    const scanner = this.#scannerAt(block)
    return {words: readHeader(scanner), brace: scanner.at}
  }

  /** The name of an attribute, or a key in an object. */
  keyOf(member: Member): Range {
    const scanner = this.#scannerAt(member)
    run(readValue(scanner))
    return {start: rangeOf(member).start, end: scanner.end}
  }

  /** What a new neighbour of a member gets between its key and its value. */
  separatorLike(member: Member): string {
    const between = this.text.slice(this.keyOf(member).end, heldBy(member).start)
    return /^(?:= ?| ?: ?)$/.test(between) ? between : ' = '
  }

  /** Whether a node ends with the marker of a heredoc, which nothing may follow on its line. */
  endsInHeredoc(node: Commented): boolean {
    return this.endsLine(rangeOf(node).end) && endsInHeredoc(this.textOf(node))
  }

  /** Passes the spaces and comments at an offset, but no line end. */
  skipComments(offset: number): number {
    let at = this.skipBlanks(offset)
    for (let end = this.skip(comment, at); end > at; end = this.skip(comment, at))
      at = this.skipBlanks(end)
    return at
  }

  /** Whether only spaces follow an offset on its line. */
  endsLine(offset: number): boolean {
    const at = this.skipBlanks(offset)
    return at === this.text.length || this.skip(lineEnd, at) > at
  }

  /** The start of the next line, from an offset that only spaces and comments follow. */
  nextLine(offset: number): number {
    return this.skip(lineEnd, this.skipComments(offset))
  }

  /** Passes the blank lines that follow the start of a line. */
  skipBlankLines(lineStart: number): number {
    let at = lineStart
    while (at < this.text.length && this.endsLine(at)) at = this.nextLine(at)
    return at
  }

  /** Where the blank lines before the start of a line begin. */
  skipBlankLinesBack(lineStart: number): number {
    let at = lineStart
    while (at > 0 && this.endsLine(this.#lineBefore(at))) at = this.#lineBefore(at)
    return at
  }

  /** The start of a statement's line, or of the comments above it that touch it or have `moved`. */
  topOf(node: Commented, moved?: ReadonlySet<Commented>): number {
    let top = rangeOf(node).start
    let next = top
    for (const above of (node.comments?.before ?? []).toReversed()) {
      const {start, end} = rangeOf(above)
      if (!moved?.has(above) && /\n\s*\n/.test(this.text.slice(end, next))) break
      if (this.startsLine(start)) top = start
      next = start
    }
    return this.lineStart(top)
  }

  #lineBefore(lineStart: number): number {
    return lineStart < 2 ? 0 : this.text.lastIndexOf('\n', lineStart - 2) + 1
  }

  #scannerAt(node: Commented): Scanner {
    const scanner = new Scanner(this.text, this.context)
    scanner.advance(rangeOf(node).start)
    return scanner
  }
}
