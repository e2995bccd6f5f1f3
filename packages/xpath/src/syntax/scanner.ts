import {nameClass, nameStartClass, quote} from '@redata/core/internal'
import {XpathError} from '../model/error.ts'
import type {Span} from './ast.ts'
import {syntaxHint} from './hints.ts'

const deepestNesting = 300

const ncName = `[${nameStartClass}][${nameClass}]*`
const ncNamePattern = new RegExp(ncName, 'uy')
const bracedUri = /Q\{[^{}]*\}/y
const numberPattern = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y
const commentMark = /\(:|:\)/g

/**
 * The text of an expression, read from left to right. What a word means depends on where it stands,
 * so there are no tokens: the parser asks for what it could use next.
 */
export class Scanner {
  readonly text: string
  /** Whether the conveniences are off. */
  readonly standard: boolean
  /** Where the next thing starts, past any blanks and comments. */
  at = 0
  #end = 0
  #depth = 0

  constructor(text: string, standard: boolean) {
    this.text = text
    this.standard = standard
    this.take(0)
  }

  /** From `start` to the end of what was taken last. */
  span(start: number): Span {
    return {start, end: this.#end}
  }

  /** Moves past some characters, and the blanks and comments after them. */
  take(length: number): string {
    const taken = this.text.slice(this.at, this.at + length)
    this.#end = this.at + length
    this.at = this.#skip(this.#end)
    return taken
  }

  sees(symbol: string): boolean {
    return this.text.startsWith(symbol, this.at)
  }

  /** Whether `symbol` comes after the next `length` characters. */
  seesAfter(length: number, symbol: string): boolean {
    return this.text.startsWith(symbol, this.#skip(this.at + length))
  }

  eat(symbol: string): boolean {
    if (!this.sees(symbol)) return false
    this.take(symbol.length)
    return true
  }

  expect(symbol: string): void {
    if (!this.eat(symbol)) this.unexpected(quote(symbol))
  }

  eatWord(word: string): boolean {
    return this.word() === word && this.eat(word)
  }

  expectWord(word: string): void {
    if (!this.eatWord(word)) this.unexpected(quote(word))
  }

  /** What a sticky pattern matches here, if anything. */
  match(pattern: RegExp, from = this.at): string {
    pattern.lastIndex = from
    return pattern.exec(this.text)?.[0] ?? ''
  }

  /** The name without a colon that comes next, if any. */
  word(from = this.at): string {
    return this.match(ncNamePattern, from)
  }

  /** The name that comes next, if any, with its prefix or URI, and perhaps with wildcards. */
  name(wildcards = false): string {
    const part = (from: number): string =>
      wildcards && this.text[from] === '*' ? '*' : this.word(from)
    const uri = this.match(bracedUri)
    const head = part(this.at + uri.length)
    if (uri) return head && uri + head
    if (!head || this.text[this.at + head.length] !== ':') return head
    const local = part(this.at + head.length + 1)
    return local && !(head === '*' && local === '*') ? `${head}:${local}` : head
  }

  takeName(what: string): string {
    return this.take(this.name().length || this.unexpected(what))
  }

  takeNumber(): string | undefined {
    const digits = this.match(numberPattern)
    if (!digits) return undefined
    const after = this.at + digits.length
    if (this.word(after) || this.text[after] === '.') {
      this.at = after
      this.unexpected('a space or an operator after the number')
    }
    return this.take(digits.length)
  }

  seesString(): boolean {
    return this.sees('"') || this.sees("'")
  }

  takeString(): string {
    const {text, at} = this
    const mark = text.charAt(at)
    let close = text.indexOf(mark, at + 1)
    while (close !== -1 && text[close + 1] === mark) close = text.indexOf(mark, close + 2)
    if (close === -1) this.fail(`This string has no closing ${quote(mark)}`)
    return this.take(close + 1 - at)
      .slice(1, -1)
      .replaceAll(mark + mark, mark)
  }

  /** Reads entries between commas, up to and including `close`. */
  list<Entry>(close: string, read: (scanner: Scanner) => Entry): Entry[] {
    const entries: Entry[] = []
    if (this.eat(close)) return entries
    do entries.push(read(this))
    while (this.eat(','))
    this.expect(close)
    return entries
  }

  /** Reads something that may hold more of its kind. */
  nested<Result>(read: (scanner: Scanner) => Result): Result {
    if (++this.#depth > deepestNesting) {
      this.fail(`The expression nests more than ${deepestNesting} levels deep`, 'XPDY0130')
    }
    const result = read(this)
    this.#depth--
    return result
  }

  unexpected(expected: string): never {
    const {text, at} = this
    const next = this.name() || this.match(/\d+|==|&&|./suy)
    const found = next ? quote(next) : 'the end of the expression'
    const hint = syntaxHint(text.slice(0, at), text.slice(at))
    const reason = `Expected ${expected}, found ${found}${hint ? `; ${hint}` : ''}`
    throw new XpathError('XPST0003', reason, {start: at, end: at + next.length})
  }

  fail(reason: string, code = 'XPST0003', start = this.at): never {
    throw new XpathError(code, reason, {start, end: start})
  }

  #skip(from: number): number {
    let at = from
    for (;;) {
      const character = this.text[at]
      if (character === ' ' || character === '\n' || character === '\t' || character === '\r') at++
      else if (character === '(' && this.text[at + 1] === ':') at = this.#skipComment(at)
      else return at
    }
  }

  #skipComment(start: number): number {
    commentMark.lastIndex = start
    let depth = 0
    do {
      const mark = commentMark.exec(this.text)
      if (!mark) this.fail('This comment has no closing `:)`', 'XPST0003', start)
      depth += mark[0] === '(:' ? 1 : -1
    } while (depth > 0)
    return commentMark.lastIndex
  }
}
