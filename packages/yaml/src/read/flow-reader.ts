import {anyIndent, quote} from '@redata/kit'
import {COLON, COMMA, isBlank, isCloser, QUESTION, RIGHT_BRACE} from '../scan/characters.ts'
import {checkImplicitKey, failAt} from '../scan/mistakes.ts'
import {joinProperties} from '../scan/properties.ts'
import type {Scanner} from '../scan/scanner.ts'
import type {Source} from '../scan/source.ts'
import {createToken, opensCollection, type Properties, startOf, type Token} from '../scan/token.ts'
import type {Composer} from './composer.ts'

/** A collection in brackets. */
interface Level {
  type: 'object' | 'array'
  /** The offset of its opening bracket. */
  start: number
  /** What comes next. `key` is what follows a `?`. */
  expects: 'entry' | 'key' | 'colon' | 'value' | 'comma'
  /** Whether the entry of an array is a `key: value`, which is an object of its own. */
  inPair: boolean
  outer: Level | undefined
}

/** Reads what stands between `[` and `]` or `{` and `}`, a token at a time. */
export class FlowReader {
  readonly #source: Source
  readonly #scanner: Scanner
  readonly #composer: Composer
  #level: Level | undefined
  /** The indentation of the block collection around it all. */
  #outerIndent = -1
  /** The offset after the last `?` or `:`. */
  #valueAfter = 0
  /** Properties whose value has not come yet. */
  #properties: Properties | undefined

  constructor(source: Source, scanner: Scanner, composer: Composer) {
    this.#source = source
    this.#scanner = scanner
    this.#composer = composer
  }

  get isOpen(): boolean {
    return this.#level !== undefined
  }

  /** Goes on after the opening bracket of a collection that the composer has been given. */
  begin({kind, start}: Token, outerIndent: number): void {
    const type = kind === 'object' ? kind : 'array'
    this.#level = {type, start, expects: 'entry', inPair: false, outer: this.#level}
    this.#outerIndent = outerIndent
  }

  /** Reads the token that starts with the character `code`. */
  read(code: number): void {
    const source = this.#source
    const level = this.#level as Level
    if (source.strict && source.fresh && source.indent <= this.#outerIndent) {
      const reason = `Unexpected line that is indented too little to go on inside brackets; indent it, or add the closing \`${closerOf(level)}\``
      source.fail('bad-indentation', reason, source.here, level.start)
    }
    this.#composer.attachTrailing(anyIndent)

    if (code === COMMA) this.#readComma(level)
    else if (isCloser(code)) this.#readCloser(level, code)
    else if (level.expects === 'colon' && code === COLON) this.#expectValue(level, source.here + 1)
    else if (level.expects === 'colon' || level.expects === 'comma') this.#failSeparator(level)
    else if (code === QUESTION && this.#startsExplicitKey(level)) this.#readQuestionMark(level)
    else this.#readToken(level, this.#scanner.scan(this.#outerIndent, true))
  }

  /** Fails because the document ends here. */
  failUnclosed(): never {
    const level = this.#level as Level
    const reason = `Unexpected end of the document, expected the closing \`${closerOf(level)}\``
    return this.#source.fail('unclosed-collection', reason, this.#source.here, level.start)
  }

  #startsExplicitKey(level: Level): boolean {
    const source = this.#source
    return level.expects === 'entry' && !this.#properties && isBlank(source.at(source.index + 1))
  }

  #readQuestionMark(level: Level): void {
    const {here} = this.#source
    this.#openPair(level, here)
    this.#composer.startKey(here)
    this.#expectValue(level, here + 1)
    level.expects = 'key'
  }

  #readToken(level: Level, token: Token): void {
    const source = this.#source
    const earlier = this.#properties
    if (earlier) token.properties = joinProperties(source, earlier, token.properties)
    this.#properties = token.kind === 'properties' ? token.properties : undefined
    if (token.kind !== 'properties') this.#add(level, token)
    source.consume(token.end)
    if (opensCollection(token)) this.begin(token, this.#outerIndent)
  }

  #add(level: Level, token: Token): void {
    const composer = this.#composer
    if (level.expects === 'entry' && (level.type === 'object' || token.colon !== -1)) {
      if (level.type === 'array') checkImplicitKey(this.#source, token, level.start)
      if (token.kind === 'object' && this.#source.template === token.start - 1) this.#warnTemplate()
      this.#openPair(level, startOf(token))
      composer.key(token)
      level.expects = 'colon'
      return
    }
    if (level.expects === 'value' && token.colon !== -1) {
      const reason = `Unexpected \`:\` in a value, expected \`,\` or \`${closerOf(level)}\` before another key; if it is text, put it in quotes`
      failAt(this.#source, token, 'colon-in-value', reason, token.colon, level.start)
    }
    if (level.expects === 'entry') composer.startEntry(token.start)
    composer.value(token)
    level.expects = level.expects === 'key' ? 'colon' : 'comma'
  }

  #openPair(level: Level, start: number): void {
    if (level.type !== 'array') return
    this.#composer.startEntry(start)
    this.#composer.openUnbracketed('object', start)
    level.inPair = true
  }

  #expectValue(level: Level, offset: number): void {
    this.#source.consume(offset)
    this.#valueAfter = offset
    level.expects = 'value'
  }

  #readComma(level: Level): void {
    const source = this.#source
    if (level.expects === 'entry' && !this.#properties) {
      const reason = 'Unexpected `,`, expected an entry before it; remove it'
      source.fail('unexpected-character', reason)
    }
    this.#finishEntry(level)
    source.consume(source.here + 1)
  }

  #readCloser(level: Level, code: number): void {
    const source = this.#source
    if ((code === RIGHT_BRACE) !== (level.type === 'object')) this.#failSeparator(level)
    this.#finishEntry(level)
    source.consume(source.here + 1)
    this.#composer.close(source.here, -1)
    this.#level = level.outer
  }

  /** Fills in whatever the entry left out. */
  #finishEntry(level: Level): void {
    const composer = this.#composer
    if (this.#properties) {
      const {end} = this.#properties
      this.#add(level, {...createToken('empty', '', end, end), properties: this.#properties})
      this.#properties = undefined
    }
    if (level.expects === 'key' || level.expects === 'value') composer.empty(this.#valueAfter)
    if (level.expects === 'key' || level.expects === 'colon') composer.empty(composer.end)
    composer.attachTrailing(anyIndent)
    if (level.inPair) composer.close(composer.end, anyIndent)
    level.inPair = false
    level.expects = 'entry'
  }

  #warnTemplate(): void {
    const reason =
      '`{{` is read as a mapping whose key is a mapping; if it is a template, put the whole value in quotes, or read the file with `-f yaml-template`'
    this.#source.context.warn('unquoted-template', reason, this.#source.template)
  }

  #failSeparator(level: Level): never {
    const source = this.#source
    const reason = `Unexpected ${quote(source.character(source.index))}, expected \`,\` or the closing \`${closerOf(level)}\``
    return source.fail('unclosed-collection', reason, source.here, level.start)
  }
}

function closerOf(level: Level): string {
  return level.type === 'object' ? '}' : ']'
}
