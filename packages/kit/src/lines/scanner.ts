import type {Comment, Context, Range} from '@redata/core'
import type {LineFormatDefinition, ScanContext, Token} from './definition.ts'

/** A token with its value, and with offsets in the whole text. */
export interface Span extends Range {
  value: string
}

/** A comment that stands in the text. */
export type PlacedComment = Comment & Range

/** A line and those that continue it. `end` is before the last line end, and `next` after it. */
export interface Statement extends Range {
  next: number
  section: (Range & {names: readonly string[]}) | undefined
  key: Span | undefined
  value: Span | undefined
  keepsSpelling: boolean
  comment: PlacedComment | undefined
  innerComments: PlacedComment[] | undefined
  /** The comments on the lines above that belong to it in the tree. */
  above: PlacedComment[]
  /** Where it starts with the comments that no blank line sets apart from it. */
  top: number
}

const restOfLine = /[^\r\n]*/y

/** The offset of the line end at or after an offset. */
export function endOfLine(text: string, offset: number): number {
  restOfLine.lastIndex = offset
  return restOfLine.test(text) ? restOfLine.lastIndex : text.length
}

/** The start of the line after the one that ends at `end`. */
export function afterLineEnd(text: string, end: number): number {
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1))
}

/** Runs a format's `scan` on the lines of a text. */
export class Scanner {
  readonly #definition: LineFormatDefinition
  readonly #text: string
  readonly #context: ScanContext
  #start = 0

  constructor(
    definition: LineFormatDefinition,
    text: string,
    context: Pick<Context, 'options' | 'fail' | 'warn'>
  ) {
    this.#definition = definition
    this.#text = text
    const rest = (): string => text.slice(this.#start)
    this.#context = {
      options: context.options,
      get rest() {
        return rest()
      },
      fail: (ruleId, reason, offset = 0) => context.fail(ruleId, reason, this.#start + offset),
      warn: (ruleId, reason, offset = 0) => context.warn(ruleId, reason, this.#start + offset)
    }
  }

  /** Reads the statement whose first line starts at an offset. */
  read(start: number): Statement {
    const text = this.#text
    this.#start = start
    let end = endOfLine(text, start)
    const source = text.slice(start, end)
    if (source.startsWith('<<<<<<< '))
      this.#context.fail('merge-conflict', 'Found the marker of a merge conflict; resolve it first')
    const line = /[^ \t]/.test(source) ? this.#definition.scan(source, this.#context) : {}
    const {section, key, value, comment} = line
    const reach = start + ((comment ?? value ?? key ?? section)?.end ?? 0)
    if (reach > end) end = endOfLine(text, reach)
    return {
      start,
      end,
      next: afterLineEnd(text, end),
      section: section && {...section, start: start + section.start, end: start + section.end},
      key: key && this.#span(key),
      value: value && this.#span(value),
      keepsSpelling: line.keepsSpelling === true,
      comment: comment && this.#comment(comment),
      innerComments: line.innerComments?.map((each) => this.#comment(each)),
      above: [],
      top: start
    }
  }

  #span(token: Token, markLength = 0): Span {
    const start = this.#start + token.start
    const end = this.#start + token.end
    return {value: token.value ?? this.#text.slice(start + markLength, end), start, end}
  }

  #comment(token: Token): PlacedComment {
    return {type: 'comment', ...this.#span(token, this.#definition.commentMark?.length ?? 1)}
  }
}
