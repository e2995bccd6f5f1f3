import {anyIndent, type CommentQueue} from '@redata/kit'
import {COLON, DASH, END, isBlank, QUESTION} from '../scan/characters.ts'
import {checkImplicitKey, failTab} from '../scan/mistakes.ts'
import {joinProperties} from '../scan/properties.ts'
import type {Scanner} from '../scan/scanner.ts'
import type {Source} from '../scan/source.ts'
import {opensCollection, type Properties, startOf, type Token} from '../scan/token.ts'
import {failAfterValue, failEntry, failSameLine} from './block-errors.ts'
import type {Composer} from './composer.ts'
import type {FlowReader} from './flow-reader.ts'
import {readSimpleMembers, simpleKeyAt} from './simple-members.ts'

/** A block collection, or the document around them all. */
interface Level {
  type: 'document' | 'object' | 'array'
  indent: number
  /** The kind of key whose `:` is still to come: one after `?`, or a flow collection. */
  key: 'none' | 'explicit' | 'flow'
  outer: Level | undefined
}

/** Reads the structure that indentation gives, a token at a time. */
export class BlockReader {
  /** A part in another syntax, which has to be read before anything else. */
  part: Token | undefined
  readonly #source: Source
  readonly #scanner: Scanner
  readonly #composer: Composer
  readonly #comments: CommentQueue
  readonly #flow: FlowReader
  #level: Level = {type: 'document', indent: -1, key: 'none', outer: undefined}
  /** The offset after the indicator whose value is still to come, or -1. */
  #valueAfter = -1
  /** Whether that value may be a block collection that starts on the indicator's line. */
  #compact = false
  /** Its properties, from earlier lines. */
  #properties: Properties | undefined
  /** The last value, which may turn out to be the cause of an error after it. */
  #lastValue: Token | undefined

  constructor(
    source: Source,
    scanner: Scanner,
    composer: Composer,
    comments: CommentQueue,
    flow: FlowReader
  ) {
    this.#source = source
    this.#scanner = scanner
    this.#composer = composer
    this.#comments = comments
    this.#flow = flow
  }

  /** Starts on a document whose content comes after an offset. */
  begin(offset: number): void {
    this.#valueAfter = offset
    this.#compact = false
  }

  /** Makes the document start at an indentation, as one inside JSON or XML may. */
  indentBy(indent: number): void {
    this.#level.indent = indent - 1
  }

  /** Ends all that is open in the document. */
  finish(): void {
    this.#unwind(-1, END)
  }

  /** Reads the token that starts with the character `code`. */
  read(code: number): void {
    const source = this.#source
    const mayIndicate = code === DASH || code === QUESTION || code === COLON
    const indicator = mayIndicate && isBlank(source.at(source.index + 1)) ? code : END
    if (source.fresh) this.#unwind(source.indent, indicator)
    const level = this.#level
    const needsEntry = this.#valueAfter === -1
    source.mixing?.expect(this.#fitsKey(), this.#composer.awaitsMerge)

    if (needsEntry && indicator === COLON && level.key !== 'none') this.#readColon(level)
    else if (needsEntry && !source.fresh) failAfterValue(source, this.#lastValue)
    else if (indicator === DASH) this.#readDash()
    else if (indicator === QUESTION) this.#readQuestionMark()
    else if (!this.#readSimpleMembers()) {
      const token = this.#scanner.scan(level.indent, false)
      if (token.colon !== -1) this.#readKey(token)
      else if (needsEntry) failEntry(source, level, token)
      else this.#readValue(token)
    }
  }

  /** Ends what a line with this indentation, starting with this indicator, is no part of. */
  #unwind(indent: number, indicator: number): void {
    const composer = this.#composer
    let level = this.#level
    if (this.#valueAfter !== -1) {
      const startsFlushList = indicator === DASH && level.type === 'object'
      if (indent > level.indent || (indent === level.indent && startsFlushList)) return
      composer.empty(this.#valueAfter, this.#takeProperties())
      this.#valueAfter = -1
    }
    for (;;) {
      const {outer} = level
      const endsFlushList = level.indent === outer?.indent && indicator !== DASH
      const stays = indent > level.indent || (indent === level.indent && !endsFlushList)
      if (level.key === 'explicit') {
        if (stays && indicator === COLON) return
        composer.empty(composer.end)
        level.key = 'none'
      }
      composer.attachTrailing(commentIndent(level))
      if (stays || !outer) return
      composer.close(composer.end, commentIndent(outer))
      level = outer
      this.#level = level
    }
  }

  #readDash(): void {
    const {here} = this.#source
    this.#enter('array', here)
    this.#composer.startEntry(here)
    this.#expectValue(here + 1, true)
  }

  #readQuestionMark(): void {
    const {here} = this.#source
    this.#enter('object', here)
    this.#composer.startKey(here)
    this.#level.key = 'explicit'
    this.#expectValue(here + 1, true)
  }

  #readColon(level: Level): void {
    const source = this.#source
    const explicit = level.key === 'explicit'
    if (explicit && !source.fresh) failAfterValue(source, this.#lastValue)
    if (explicit) this.#enter('object', source.here)
    level.key = 'none'
    this.#expectValue(source.here + 1, explicit)
  }

  /** The fast path. Returns `false` if no simple key comes next. */
  #readSimpleMembers(): boolean {
    const source = this.#source
    const name = this.#fitsKey() ? simpleKeyAt(source, source.index) : undefined
    if (name === undefined) return false
    this.#enter('object', source.here)
    this.#compact = false
    this.#valueAfter = readSimpleMembers(source, this.#composer, name)
    return true
  }

  /** Whether a key can stand here. If not, the error needs a token to explain itself. */
  #fitsKey(): boolean {
    const source = this.#source
    if (this.#valueAfter !== -1) return source.fresh || this.#compact
    return this.#level.type === 'object' && this.#level.indent === source.column
  }

  #readKey(token: Token): void {
    checkImplicitKey(this.#source, token)
    this.#enter('object', startOf(token), token)
    this.#composer.key(token)
    if (opensCollection(token)) {
      this.#level.key = 'flow'
      this.#valueAfter = -1
      this.#source.consume(token.end)
      this.#flow.begin(token, this.#level.indent)
    } else {
      this.#expectValue(token.colon + 1, false)
    }
  }

  #readValue(token: Token): void {
    const source = this.#source
    const earlier = this.#takeProperties()
    if (earlier) token.properties = joinProperties(source, earlier, token.properties)
    source.consume(Math.max(token.end, token.comment?.end ?? 0))
    if (token.kind === 'properties') {
      this.#properties = token.properties
      return
    }
    this.#valueAfter = -1
    this.#lastValue = token
    if (token.kind === 'part') this.part = token
    else this.#composer.value(token)
    if (token.comment) this.#comments.add(token.comment)
    if (opensCollection(token)) this.#flow.begin(token, this.#level.indent)
  }

  /** Makes way for an entry: in a new collection if a value is due, else in the one that is open. */
  #enter(type: 'object' | 'array', start: number, key?: Token): void {
    const source = this.#source
    const level = this.#level
    const indent = start - source.lineStart
    const opens = this.#valueAfter !== -1
    if (opens && !source.fresh && !this.#compact) failSameLine(source, level, key)
    if (source.tab !== -1) failTab(source, source.tab)
    if (opens) {
      this.#composer.openUnbracketed(type, start, this.#takeProperties())
      this.#level = {type, indent, key: 'none', outer: level}
    } else if (level.type !== type || level.indent !== indent) {
      failEntry(source, level, key)
    }
  }

  #expectValue(offset: number, compact: boolean): void {
    this.#source.consume(offset)
    this.#valueAfter = offset
    this.#compact = compact
  }

  #takeProperties(): Properties | undefined {
    const properties = this.#properties
    this.#properties = undefined
    return properties
  }
}

/** Comments that are indented more than this belong to an entry of the level. */
function commentIndent(level: Level): number {
  return level.type === 'document' ? anyIndent : level.indent
}
