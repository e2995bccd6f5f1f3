import type {Document, Member, WriteContext} from '@redata/core'
import type {LineFormatDefinition} from './definition.ts'
import {commentsAround} from './flatten.ts'
import {Habits} from './habits.ts'
import {sectionMembers} from './normalize.ts'
import type {Block, Entry, Outline} from './outline.ts'
import {commentLines, type Row, rowsOf} from './rows.ts'
import type {PlacedComment, Statement} from './scanner.ts'
import {Speller, type Spelt} from './speller.ts'

/** Prints the members of a normalized tree as whole lines, in the manner of a text if there is one. */
export class Printer {
  readonly habits: Habits
  readonly speller: Speller
  readonly #eol: string
  readonly #keyIndent: string
  readonly #outline: Outline | undefined
  readonly #headers: Map<number | undefined, Block['header']>

  constructor(
    format: LineFormatDefinition,
    context: WriteContext & {eol?: string},
    outline?: Outline
  ) {
    this.habits = new Habits(format, outline)
    this.speller = new Speller(format, context, this.habits)
    this.#eol = context.eol ?? '\n'
    this.#outline = outline
    const blocks = outline?.root.blocks ?? []
    this.#headers = new Map(blocks.map(({header}) => [header.section.start, header]))
    const example = blocks.findLast(({last}) => last.key)?.last
    this.#keyIndent = example ? this.habits.indentOf(example) : (format.keyIndent ?? '')
  }

  /** What stands between two sections. */
  get sectionGap(): string {
    return this.habits.spacesSections ? this.#eol : ''
  }

  document(document: Document): string {
    const {before, after} = document.comments ?? {}
    const parts = [
      this.comments(commentLines(before), ''),
      ...this.#blocks(sectionMembers(document) ?? [], []),
      this.comments(commentLines(after), '')
    ]
    return parts.filter((part) => part !== '').join(this.#eol)
  }

  /** A section with all that is in it. */
  section(member: Member, path: readonly string[]): string {
    const members = sectionMembers(member) ?? []
    const [keys, ...inner] = this.#blocks(members, path, this.#headers.has(member.start))
    if (keys === '' && inner.length > 0) {
      const {before, after} = commentsAround(member, member.children[0])
      return this.comments(commentLines(before.concat(after)), '') + inner.join(this.sectionGap)
    }
    return [this.header(member, path) + keys, ...inner].join(this.sectionGap)
  }

  header(member: Member, path: readonly string[]): string {
    const moved = this.#headers.get(member.start)
    const own = moved?.section.names.at(-1) === member.name ? moved : undefined
    return this.#lines(this.speller.header(member, path, own), '', own)
  }

  /** A new entry beside `neighbor`. One that has only moved keeps its text. */
  row(row: Row, neighbor: Entry | undefined, movesWithSection = false): string {
    const {habits} = this
    const moved = habits.entryAt(row.node.start)
    const own = (moved?.value?.value ?? null) === row.node.value ? moved : undefined
    const usual = row.path.length > 0 ? this.#keyIndent : ''
    const indent = neighbor ? habits.indentOf(neighbor) : usual
    const model = neighbor ?? this.#outline?.entries.at(-1)
    return this.#lines(this.speller.entry(row, indent, model, own), indent, own, movesWithSection)
  }

  comments(lines: readonly string[], indent: string): string {
    return lines.map((line) => indent + this.habits.commentMark + line + this.#eol).join('')
  }

  /** The lines of the keys among some members, and then those of each section. */
  #blocks(members: readonly Member[], path: readonly string[], isMoved = false): string[] {
    const blocks = ['']
    for (const member of members) {
      if (sectionMembers(member)) blocks.push(this.section(member, [...path, member.name]))
      else for (const row of rowsOf(member, path)) blocks[0] += this.row(row, undefined, isMoved)
    }
    return blocks
  }

  /** A comment that a blank line sets apart stays where it is, unless its whole section moves. */
  #lines({text, above}: Spelt, indent: string, own?: Statement, movesWithSection = false): string {
    const isDetached = (comment?: PlacedComment): boolean =>
      comment !== undefined && this.#outline?.detached.has(comment.start) === true
    let comments = ''
    for (const [index, line] of above.entries()) {
      const old = own?.above[index]
      if (old?.value !== line) {
        comments += this.comments([line], indent)
      } else if (movesWithSection || !isDetached(old)) {
        comments += indent + this.habits.textOf(old) + this.#eol
        if (isDetached(old) && !isDetached(own?.above[index + 1])) comments += this.#eol
      }
    }
    return comments + text + this.#eol
  }
}
