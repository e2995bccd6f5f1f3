import type {Context, Node, Place} from '@redata/core'
import {codePointName, isSpace, quote} from '@redata/kit'
import {findForbiddenCharacter} from '@redata/kit/markup'
import {
  doubleQuote,
  endOfName,
  isNameStart,
  isXmlCharacter,
  singleQuote
} from '../syntax/characters.ts'

/** Thrown at the end of a chunk, to read the unfinished token again when there is more. */
export const incomplete = Symbol('incomplete')

const conflictMarker = /^(?:<{7}|={7}|>{7}|\|{7})/
const conflictMarkerLength = 7

/** A position in some text, and the small steps that all of XML's syntax is read with. */
export class Scanner {
  readonly context: Context
  text = ''
  index = 0
  /** Where `text` starts in the input. */
  offset = 0
  /** Whether `text` is all there is. */
  final = true
  /** Whether this is the input itself, rather than the replacement text of an entity. */
  readonly isSource: boolean = true
  /** Whether the input has shown itself to be HTML, which then explains any error. */
  isHtml = false

  constructor(context: Context) {
    this.context = context
  }

  /** The code unit here, or -1 at the end. */
  peek(): number {
    if (this.index < this.text.length) return this.text.charCodeAt(this.index)
    this.awaitMore()
    return -1
  }

  /** Gives up on the current token if more text may come. */
  awaitMore(): void {
    if (!this.final) throw incomplete
  }

  sees(literal: string): boolean {
    const {text, index} = this
    for (let at = 0; at < literal.length; at++) {
      if (index + at === text.length) {
        this.awaitMore()
        return false
      }
      if (text.charCodeAt(index + at) !== literal.charCodeAt(at)) return false
    }
    return true
  }

  take(literal: string): boolean {
    const seen = this.sees(literal)
    if (seen) this.index += literal.length
    return seen
  }

  expect(literal: string, expected?: string): void {
    if (!this.take(literal)) this.unexpected(expected ?? `\`${literal}\``)
  }

  /** Skips space, and says whether there was any. */
  skipSpace(): boolean {
    const start = this.index
    while (isSpace(this.peek())) this.index++
    return this.index > start
  }

  expectSpace(): void {
    if (!this.skipSpace()) this.unexpected('a space')
  }

  /** Moves past a name, and returns where it starts. */
  skipName(expected: string): number {
    const {text, index: start} = this
    if (start === text.length || !isNameStart(text, start)) this.unexpected(expected)
    this.index = endOfName(text, start)
    if (this.index === text.length) this.awaitMore()
    return start
  }

  name(expected: string): string {
    return this.text.slice(this.skipName(expected), this.index)
  }

  /** Reads the name of an entity, notation or instruction, where namespaces allow no colon. */
  colonlessName(expected: string): string {
    const start = this.index
    const name = this.name(expected)
    if (name.includes(':')) {
      this.fail('invalid-name', `Unexpected colon in ${quote(name)}, ${expected}`, start)
    }
    return name
  }

  seesQuote(): boolean {
    const code = this.peek()
    return code === doubleQuote || code === singleQuote
  }

  /** Reads text in quotes, in which nothing is special. */
  quoted(expected: string): string {
    if (!this.seesQuote()) this.unexpected(`${expected} in quotes`)
    const start = this.index++
    return this.until(this.text.charAt(start), expected, start)
  }

  /** Reads text in which nothing is special, and its terminator. `what` began at `opened`. */
  until(terminator: string, what: string, opened: number): string {
    const start = this.index
    const end = this.text.indexOf(terminator, start)
    if (end === -1) this.failUnclosed(what, terminator, opened)
    const value = this.text.slice(start, end)
    const forbidden = findForbiddenCharacter(value)
    if (forbidden !== -1) this.failCharacter(start + forbidden)
    this.index = end + terminator.length
    return this.normalize(value)
  }

  /** Reads one character, or a line end of two, which is given as a line feed. */
  character(): string {
    if (this.isSource && (this.take('\r\n') || this.take('\r'))) return '\n'
    const codePoint = this.text.codePointAt(this.index) as number
    if (!isXmlCharacter(codePoint)) this.failCharacter(this.index)
    const character = String.fromCodePoint(codePoint)
    this.index += character.length
    return character
  }

  /** Makes line feeds of line ends. In an entity, a carriage return came from a reference. */
  normalize(text: string): string {
    return this.isSource && text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
  }

  /** Where a range of `text` stands in the input. */
  place(start: number, end: number = this.index): Place {
    return {start: this.offset + start, end: this.offset + end}
  }

  /** Takes the offsets off a node, unless it stands in the source. */
  placed<Made extends Node>(node: Made): Made {
    return node
  }

  /** Fails for the text from `start` up to here. */
  fail(ruleId: string, reason: string, start: number = this.index, related?: Place): never {
    const remark = this.isHtml ? '; this looks like an HTML page, which is not XML' : ''
    return this.context.fail(ruleId, reason + remark, this.place(start), related)
  }

  /** Fails for what stands here. */
  unexpected(expected: string, ruleId = 'unexpected-character'): never {
    const {text, index} = this
    if (index + conflictMarkerLength > text.length) this.awaitMore()
    if (index === text.length) this.#failEnd(`expected ${expected}`)
    // The first `<` of a marker has passed for the start of a tag.
    const start = text[index - 1] === '<' ? index - 1 : index
    if (conflictMarker.test(text.slice(start, start + conflictMarkerLength))) {
      this.index = start + conflictMarkerLength
      this.fail('merge-conflict', 'Unexpected merge conflict marker; resolve the conflict', start)
    }
    const codePoint = text.codePointAt(index) as number
    if (!isXmlCharacter(codePoint)) this.failCharacter(index)
    return this.fail(ruleId, `Unexpected ${describeCharacter(codePoint)}, expected ${expected}`)
  }

  failUnclosed(what: string, terminator: string, opened: number): never {
    this.awaitMore()
    this.index = opened
    return this.#failEnd(`expected \`${terminator}\` to close ${what}`)
  }

  failCharacter(index: number): never {
    const name = codePointName(this.text.codePointAt(index) as number)
    const reason = `Unexpected character ${name}, which XML cannot hold in any form; remove it`
    this.index = index
    return this.fail('forbidden-character', reason)
  }

  #failEnd(expectation: string): never {
    const reason = this.isSource
      ? `Unexpected end of input, ${expectation}; the file may be truncated`
      : `Unexpected end of text, ${expectation}`
    return this.fail('unexpected-end', reason)
  }
}

function describeCharacter(codePoint: number): string {
  if (isSpace(codePoint)) return codePoint === 0x20 || codePoint === 0x09 ? 'space' : 'line end'
  const character = String.fromCodePoint(codePoint)
  if (/[‘-‟]/.test(character)) return `typographic quote ${quote(character)}`
  return /[\p{Z}\p{C}]/u.test(character) ? codePointName(codePoint) : quote(character)
}
