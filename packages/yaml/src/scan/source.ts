import type {Context, Place, ReadOptions} from '@redata/core'
import {codePointName} from '@redata/kit'
import {BOM, CR, DASH, DOT, END, endsLine, isBlank, isWhite, LF, SPACE} from './characters.ts'
import type {Mixing} from './mixing.ts'

/** Thrown by a look past the text at hand. The step that looked runs again when there is more. */
export const starved = Symbol('starved')

/** What the specification allows only between quotes. */
const quotedOnly = /[\x7f-\x84\x86-\x9f\ufeff\ufffe\uffff\p{Cs}]/u

/**
 * The text at hand, and how far it has been read. An index counts from the start of `text`, and an
 * offset from the start of the input.
 *
 * Reading goes in steps. A step first looks at all it needs, and only then changes any state, so
 * running out of text needs no undoing.
 */
export class Source {
  readonly context: Context<ReadOptions>
  readonly strict: boolean
  text = ''
  /** The code units of `text`, and then a control character. Mixed texts and templates have none. */
  codes: Uint16Array | undefined
  /** The offset of `text`. */
  offset = 0
  /** Whether `text` reaches the end of the input. */
  final = false
  /** The first character that has not been read. */
  index = 0
  /** The offset of the line that `index` is on. */
  lineStart = 0
  /** Whether the line has had nothing but white space so far. */
  fresh = true
  /** The offset of the first tab since the last token or line break, or -1. */
  tab = -1
  /** The offset of the end of the last token. */
  tokenEnd = -1
  /** The offset of the last `{{`, which is the likely cause of any error on its line. */
  template = -1
  /** The offset before which no flow collection that is still to be read is a key. */
  keylessUntil = 0
  /** Set only in the mixed syntax. */
  mixing: Mixing | undefined

  constructor(context: Context<ReadOptions>) {
    this.context = context
    this.strict = context.options.strict === true
  }

  /** The offset of `index`. */
  get here(): number {
    return this.offset + this.index
  }

  get column(): number {
    return this.here - this.lineStart
  }

  /** How many spaces a fresh line starts with. */
  get indent(): number {
    return (this.tab === -1 ? this.here : this.tab) - this.lineStart
  }

  at(index: number): number {
    if (index < this.text.length) return this.text.charCodeAt(index)
    if (this.final) return END
    throw starved
  }

  /** Moves past a token that ends at an offset. */
  consume(end: number): void {
    this.index = end - this.offset
    this.tokenEnd = end
    this.fresh = false
    this.tab = -1
  }

  /** Moves to the line that starts at an index. */
  startLine(index: number): void {
    this.index = index
    this.lineStart = this.offset + index
    this.fresh = true
    this.tab = -1
  }

  afterSpaces(from: number): number {
    let index = from
    while (this.at(index) === SPACE) index++
    return index
  }

  afterWhite(from: number): number {
    let index = from
    while (isWhite(this.at(index))) index++
    return index
  }

  afterBreak(index: number): number {
    return this.at(index) === CR && this.at(index + 1) === LF ? index + 2 : index + 1
  }

  lineEnd(from: number): number {
    let index = from
    while (!endsLine(this.at(index))) index++
    return index
  }

  /** Whether the line that starts at an index has `---` or `...`, perhaps after a byte order mark. */
  isMarker(lineStart: number): boolean {
    const index = this.at(lineStart) === BOM ? lineStart + 1 : lineStart
    const code = this.at(index)
    return (
      (code === DASH || code === DOT) &&
      this.at(index + 1) === code &&
      this.at(index + 2) === code &&
      isBlank(this.at(index + 3))
    )
  }

  /** The character at an index, for a message. */
  character(index: number): string {
    return String.fromCodePoint(this.text.codePointAt(index) ?? END)
  }

  /** Holds text outside quotes to the specification's character set, if reading strictly. */
  checkUnquoted(from: number, to: number): void {
    const found = this.strict ? this.text.slice(from, to).search(quotedOnly) : -1
    if (found !== -1) this.failCharacter(from + found)
  }

  failCharacter(index: number): never {
    const name = codePointName(this.text.charCodeAt(index))
    const reason = `Unexpected control character ${name}; remove it, or write it as \`\\u${name.slice(2)}\` in double quotes`
    return this.context.fail('control-character', reason, this.offset + index)
  }

  /** Throws a syntax error. */
  fail(ruleId: string, reason: string, place: Place = this.here, related?: Place): never {
    if (this.template < this.lineStart) return this.context.fail(ruleId, reason, place, related)
    return this.context.fail(
      'unquoted-template',
      'Unexpected `{{`, which starts a mapping in YAML; put the whole value in quotes, or render the template first',
      this.template
    )
  }
}
