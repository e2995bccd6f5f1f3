import type {TidyContext} from '@redata/core'
import {lineEndsFor, printTokens} from '@redata/kit'
import {opensCollection, type Token} from '../scan/token.ts'
import {indentBlockScalar, indentFlowScalar} from './scalars.ts'
import {Tokens} from './tokens.ts'

/** A block collection, or the document around them all. */
interface Level {
  type: 'document' | 'object' | 'array'
  /** The column of its keys or dashes in the given text, and in the result. */
  old: number
  column: number
  /** How much deeper the content of its last entry goes. */
  step: number
}

/** A comment on a line of its own, which waits until the indent of the next line is known. */
interface WaitingComment {
  text: string
  gap: string
  old: number
}

const indicatorWidth = 2

/** Copies a valid text token by token, with new white space between them. */
export class BlockTidier {
  readonly #tokens: Tokens
  readonly #context: TidyContext
  readonly #levels: Level[] = [{type: 'document', old: -1, column: 0, step: 0}]
  #comments: WaitingComment[] = []
  #result = ''
  /** The white space before the token at hand, and whether that starts a line. */
  #gap = ''
  #startsLine = true
  #isAfterBlockScalar = false
  /** The offset of the colon that the last key is waiting for, and what goes in front of it. */
  #colon = {at: -1, space: ''}

  constructor(text: string, context: TidyContext) {
    this.#tokens = new Tokens(text, context)
    this.#context = context
  }

  result(): string {
    const tokens = this.#tokens
    for (;;) {
      this.#gap = tokens.gap()
      this.#startsLine = tokens.at - this.#gap.length <= tokens.lineStart
      if (tokens.at === tokens.text.length) break
      this.#step(tokens.at - tokens.lineStart)
    }
    this.#writeComments(1, 0)
    return this.#result && this.#result + this.#context.eol
  }

  get #level(): Level {
    return this.#levels.at(-1) as Level
  }

  #step(old: number): void {
    const tokens = this.#tokens
    const comment = tokens.comment()
    if (comment) {
      if (this.#startsLine) this.#comments.push({text: comment, gap: this.#gap, old})
      else this.#result += ` ${comment}`
      return
    }
    if (tokens.at === this.#colon.at) {
      this.#result += this.#colon.space + tokens.take(/:/y)
      return
    }
    const marker =
      old === 0 &&
      (tokens.take(/\ufeff?(?:---|\.\.\.)(?![^ \t\r\n])|\ufeff/y) ?? tokens.directive())
    if (marker) {
      this.#writeComments(1, 0)
      this.#levels.length = 1
      this.#write(marker, 0)
      return
    }
    const indicator = tokens.take(/[-?:](?![^ \t\r\n])/y)
    if (indicator)
      this.#entry(indicator, indicator === '-' ? 'array' : 'object', old, indicatorWidth)
    else this.#node(old)
  }

  #node(old: number): void {
    const {token, properties} = this.#tokens.next(this.#level.old, false)
    const isKey = token.colon !== -1
    const content = token.end > token.start ? [this.#spell(token, isKey)] : []
    const text = [...properties, ...content].join(' ')
    if (isKey) {
      this.#colon = {at: token.colon, space: token.kind === 'alias' || !content[0] ? ' ' : ''}
      this.#entry(text, 'object', old, this.#context.indent)
    } else {
      const looksLikeMarker = this.#level.type === 'document' && /^(?:---|\.\.\.|%)/.test(text)
      const column = looksLikeMarker ? indicatorWidth : this.#level.column + this.#level.step
      this.#writeComments(this.#levels.length + 1, column)
      this.#write(text, column)
    }
    this.#isAfterBlockScalar = token.kind === 'block'
  }

  /** Writes a key or an indicator, in the collection that its column shows. */
  #entry(text: string, type: Level['type'], old: number, step: number): void {
    const levels = this.#levels
    let depth = levels.length
    const isOver = (level: Level): boolean =>
      level.old > old || (level.old === old && level.type === 'array' && type === 'object')
    while (isOver(levels[depth - 1] as Level)) depth--
    const outer = levels[depth - 1] as Level
    const isSibling = outer.old === old && outer.type === type
    const column = isSibling ? outer.column : outer.column + outer.step
    this.#writeComments(isSibling ? depth : levels.length + 1, column)
    levels.length = isSibling ? depth - 1 : depth
    levels.push({type, old, column, step})
    this.#write(text, column)
  }

  /**
   * Comments go to the `column` of the next line, unless they were deeper and so end the entry above.
   * `depth` is how many of the open levels that line is in.
   */
  #writeComments(depth: number, column: number): void {
    const levels = this.#levels
    for (const {text, gap, old} of this.#comments) {
      const index = levels.findLastIndex((level) => level.old <= old)
      const level = levels[index] as Level
      const isInner = index === levels.length - 1 && index + 1 >= depth && old > level.old
      let own = index >= depth ? level.column : column
      // Any deeper, and it would be a line of the block scalar.
      if (isInner && !this.#isAfterBlockScalar) own = level.column + level.step
      this.#result += this.#lineStart(gap, own) + text
    }
    this.#comments = []
  }

  #write(text: string, column: number): void {
    this.#result += (this.#startsLine ? this.#lineStart(this.#gap, column) : ' ') + text
    this.#isAfterBlockScalar = false
  }

  #lineStart(gap: string, column: number): string {
    return (this.#result && lineEndsFor(gap, this.#context.eol)) + ' '.repeat(column)
  }

  #spell(token: Token, isKey: boolean): string {
    const tokens = this.#tokens
    const level = this.#level
    const text = tokens.text.slice(token.start, token.end)
    const inner = ' '.repeat(level.column + level.step)
    if (opensCollection(token)) return this.#flow(text, isKey)
    // Outside any collection, a line without its indent could be taken for a marker.
    if (level.type === 'document') return text
    if (token.kind !== 'block') return indentFlowScalar(text, inner)
    const [firstLine = '', header = '', comment] =
      /^([^ \t\r\n]+)[ \t]*([^\r\n]+)?/.exec(text) ?? []
    const body = indentBlockScalar(header, text.slice(firstLine.length), level, level.step)
    return (comment ? `${header} ${comment}` : header) + body
  }

  #flow(opener: string, isKey: boolean): string {
    const {type, old, column, step} = this.#level
    const inner = ' '.repeat(column + step)
    const followsKey = type === 'object' && !this.#startsLine && !isKey
    const indent = followsKey ? ' '.repeat(column) : inner
    const start = this.#tokens.at - 1
    const tokens = this.#tokens.flow(opener, old, (token) =>
      indentFlowScalar(
        this.#tokens.text.slice(token.start, token.end),
        indent + this.#context.indentText
      )
    )
    const written = this.#tokens.text.slice(start, this.#tokens.at)
    // To a template engine this is code, in which a space after a comma may count.
    if (written.startsWith('{{') && !/[\r\n]/.test(written)) return written
    // YAML wants each line deeper than the key. A text that kept to that still does.
    const wasDeeper = tokens.every(
      ({gap}) => (/[\r\n]([ \t]*)$/.exec(gap)?.[1]?.length ?? Infinity) > old
    )
    return printTokens(tokens, this.#context, indent, wasDeeper ? inner : '')
  }
}
