import type {Comment, EditContext, Range} from '@redata/core'
import {Original} from '@redata/kit'
import type {KeyPart} from '../read/keys.ts'
import {Outline, type Section, type Statement} from './outline.ts'

/** The TOML text that is edited, and the lines that its statements take. */
export class TomlText extends Original {
  readonly context: EditContext
  #outline: Outline | undefined

  constructor(context: EditContext) {
    super(context)
    this.context = context
  }

  /** It takes another reading of the text, which a change of values alone is spared. */
  get outline(): Outline {
    this.#outline ??= new Outline(this.context)
    return this.#outline
  }

  /** Where the line below an offset starts, or the text ends. */
  nextLine(offset: number): number {
    return this.text.indexOf('\n', offset) + 1 || this.text.length
  }

  /** Where the blank lines right above the start of a line start. */
  skipBlankLinesBack(offset: number): number {
    let at = offset
    while (at > 0 && ' \t\r\n'.includes(this.text.charAt(at - 1))) at--
    return at === 0 ? 0 : Math.min(offset, this.nextLine(at))
  }

  /** Where the blank lines from the start of a line on end. */
  skipBlankLines(offset: number): number {
    return Math.max(offset, this.lineStart(this.skip(/[ \t\r\n]*/y, offset)))
  }

  /** The lines of a pair or a section, with the comments right above it, or with all above it. */
  linesOf(statement: Statement, withAllComments = false): Range {
    let start = this.lineStart(statement.start)
    for (const comment of commentsAbove(statement).toReversed()) {
      if (!withAllComments && this.nextLine(comment.end as number) < start) break
      start = this.lineStart(comment.start as number)
    }
    const end = statement.type === 'pair' ? statement.member.end : endOf(statement)
    return {start, end: end === 0 ? this.#endOfPreamble() : this.nextLine(end as number)}
  }

  /** Where pairs would go in a text that has none above its first header. */
  #endOfPreamble(): number {
    const first = this.outline.sections[1]
    return first ? this.linesOf(first, true).start : this.skipBlankLinesBack(this.text.length)
  }
}

function commentsAbove(statement: Statement): Comment[] {
  if (statement.key.length === 0) return []
  const {member, table} = statement.key.at(-1) as KeyPart
  const owner = table && member.children[0] !== table ? table : member
  return (owner.comments?.before ?? []).filter(({start = 0}) => start < statement.start)
}

function endOf({table, pairs, end}: Section): number | undefined {
  return table.comments?.inside?.at(-1)?.end ?? pairs.at(-1)?.member.end ?? end
}
