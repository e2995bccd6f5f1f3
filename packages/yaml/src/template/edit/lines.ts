import type {Comment, Commented, EditContext, Range, Splice} from '@redata/core'
import {rangeOf} from '@redata/kit'
import {spellComment} from '../../write/strings.ts'
import type {Branch} from '../branches.ts'
import type {Entry} from '../entries.ts'
import type {Template} from '../template.ts'
import type {Guard} from './guard.ts'

const blankLine = /[ \t]*(?:\r\n?|\n)/y

/** Finds where lines can go among the actions of a template, and makes the splices for lines. */
export class Lines {
  readonly #template: Template
  readonly #guard: Guard
  readonly #context: EditContext

  constructor(template: Template, guard: Guard, context: EditContext) {
    this.#template = template
    this.#guard = guard
    this.#context = context
  }

  /**
   * The start of the first line after `offset`, and before the next YAML, at which an entry in
   * `column` is in `branch` and parts no action from the value that it writes.
   */
  placeAfter(offset: number, column: number, branch: Branch): number | undefined {
    const {source, branches, masked} = this.#template
    const asides = this.#template.asidesAfter(offset)
    const outputs = asides.filter(({role}) => role === 'output')
    const outer = outputs.find(({indent}) => indent !== undefined && indent < column)
    const limit = outer?.start ?? Infinity
    const isFollowed = masked.syntax.skip(offset) < masked.text.length
    const joinsNext = isFollowed && this.#guard.trimsAfter(asides.at(-1)?.end ?? 0)

    for (const [index, end] of [offset, ...asides.map((aside) => aside.end)].entries()) {
      const next = asides[index]
      const lineEnd = source.lineEnd(end)
      if (end > limit) break
      if (branches.at(end) !== branch || (next && next.start < lineEnd)) continue
      if (masked.syntax.skip(end) < lineEnd) continue
      if (index > 0 && joinsNext && next && this.#guard.trimsBefore(next.start)) continue
      if (this.#guard.trimsAfter(end) && !this.#bringsIndent(end, column)) continue
      return source.nextLine(this.endOfComments(end, column))
    }
    return undefined
  }

  /** Where an entry starts, with the comments right above it. */
  startWithComments({start, node}: Entry): number {
    const {source} = this.#template
    let first = start
    for (const comment of (node as Commented).comments?.before?.toReversed() ?? []) {
      const range = rangeOf(comment)
      const isAbove = source.nextLine(range.end) === source.lineStart(first)
      if (!isAbove || this.#template.hasAsides({start: range.start, end: first})) break
      if (source.before(first).trim() + source.before(range.start).trim() !== '') break
      first = range.start
    }
    return first
  }

  /** The end of an offset's line, and of the comments below that are indented beyond `column`. */
  endOfComments(offset: number, column: number): number {
    const {masked, source} = this.#template
    const isAside = masked.text[offset - 1] === '\n'
    let end = isAside && !this.#template.asidesAfter(offset)[0] ? offset : masked.lineEnd(offset)
    if (isAside && /^[ \t]*(?:#[^{]*)?$/.test(source.text.slice(offset, source.lineEnd(offset))))
      end = source.lineEnd(offset)
    while (end === source.lineEnd(end) && end < source.text.length) {
      const next = source.nextLine(end)
      const hash = source.skip(/ */y, next)
      if (masked.text[hash] !== '#' || hash - next <= column) break
      if (masked.lineEnd(hash) !== source.lineEnd(hash)) break
      end = masked.lineEnd(hash)
    }
    return end
  }

  /** Removes a range, and its lines if nothing else stands on them. */
  remove({start, end}: Range): Splice {
    const {source} = this.#template
    const lineStart = source.lineStart(start)
    if (end < source.lineEnd(end)) return {start, end, text: ''}
    const before = source.before(start)
    if (before.trim() !== '') return {start: lineStart + before.trimEnd().length, end, text: ''}
    // Of two blank lines that would meet, one is enough.
    const next = source.nextLine(end)
    const last = this.followsBlankLine(lineStart) ? source.skip(blankLine, next) : next
    return {start: lineStart, end: last, text: ''}
  }

  /** Adds lines at the start of a line, or at the end of the text. */
  insert(offset: number, lines: string): Splice {
    const {eol} = this.#context
    const startsLine = this.#template.source.column(offset) === 0
    return {start: offset, end: offset, text: startsLine ? lines + eol : eol + lines}
  }

  followsBlankLine(lineStart: number): boolean {
    const above = this.#template.textOf({start: Math.max(0, lineStart - 3), end: lineStart})
    return /(?:\n\r?\n|\r\r)$/.test(above)
  }

  /** The lines of some comments, without their indent. */
  spellComments(comments: readonly Comment[] = []): string[] {
    return comments.flatMap(({value}) => spellComment(value, this.#context.charset))
  }

  /** After `-}}`, a line is written right only if the action's own line has the indent for it. */
  #bringsIndent(end: number, column: number): boolean {
    const line = this.#template.source.before(end)
    return line.search(/\S/) === column && /^ *\{[{%] *(?:end|if|for|range|with)/.test(line)
  }
}
