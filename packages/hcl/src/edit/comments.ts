import type {Change, Comment, Commented, Comments, Nodes, Splice} from '@redata/core'
import {isParent} from '@redata/core'
import {rangeOf} from '@redata/kit'
import {heldBy} from '../nodes.ts'
import type {Printer} from '../write/printer.ts'
import type {Source} from './source.ts'

/** Changes comments. Those that are equal at the start and at the end of a list keep their text. */
export class CommentEdit {
  /** Where a comment and a new neighbour share an offset, these splices go first, the others last. */
  readonly early: Splice[] = []
  readonly late: Splice[] = []
  readonly #source: Source
  readonly #printer: Printer

  constructor(source: Source, printer: Printer) {
    this.#source = source
    this.#printer = printer
  }

  /** `isCrowded` says that entries come or go beside the node, so its line may not end where it did. */
  change(
    {old, comments, parent, ancestors}: Change & {type: 'comments'},
    places: ReadonlyArray<keyof Comments>,
    isCrowded: boolean
  ): void {
    for (const where of places) {
      const olds = (old as Commented).comments?.[where] ?? []
      const added = this.#match(olds, comments[where] ?? [])
      if (added.length === 0) continue
      const owner = parent.type === 'member' ? parent : old
      if (ancestors.length <= 2) this.#addToFile(added, where, olds.at(-1))
      else if (where === 'inside' && isParent(old)) this.#addInside(added, old)
      else if (where === 'before' || this.#source.endsInHeredoc(owner))
        this.late.push(this.#before(added, rangeOf(owner).start))
      else this.#addAfter(added, owner, isCrowded)
    }
  }

  cut(comment: Comment): void {
    const source = this.#source
    const {start, end} = rangeOf(comment)
    const cut = (start: number, end: number): unknown => this.late.push({start, end, text: ''})
    if (!source.startsLine(start)) cut(source.skipBlanksBack(start), end)
    else if (source.endsLine(end)) cut(source.lineStart(start), source.nextLine(end))
    else cut(start, source.skipBlanks(end))
  }

  /** Changes old comments into new ones, and gives those that are left to add at the end. */
  #match(olds: readonly Comment[], comments: readonly Comment[]): readonly Comment[] {
    const shorter = Math.min(olds.length, comments.length)
    let tail = 0
    while (tail < shorter && olds.at(-1 - tail)?.value === comments.at(-1 - tail)?.value) tail++
    for (const [index, old] of olds.slice(0, olds.length - tail).entries()) {
      const comment = comments[index]
      if (!comment || index >= shorter - tail) this.cut(old)
      else if (comment.value !== old.value) this.#rewrite(old, comment)
    }
    const added = comments.slice(shorter - tail, comments.length - tail)
    const next = olds[olds.length - tail]
    if (!next || added.length === 0) return added
    this.late.push(this.#before(added, rangeOf(next).start))
    return []
  }

  #rewrite(old: Comment, comment: Comment): void {
    const {start, end} = rangeOf(old)
    const marker = /^(?:#|\/\/)/.exec(this.#source.textOf(old))?.[0]
    const isLine = marker && !/[\r\n]/.test(comment.value)
    const text = isLine ? marker + comment.value : this.#printer.inlineComments([comment])
    this.late.push({start, end, text})
  }

  #before(comments: readonly Comment[], offset: number): Splice {
    const source = this.#source
    if (!source.startsLine(offset))
      return insertion(offset, `${this.#printer.inlineComments(comments)} `)
    const lines = this.#printer.commentLines(comments, source.indentAt(offset))
    return insertion(source.lineStart(offset), lines)
  }

  #addAfter(comments: readonly Comment[], owner: Nodes, isCrowded: boolean): void {
    const source = this.#source
    const {end} = rangeOf(owner)
    const last = (owner as Commented).comments?.after?.at(-1)
    const at = source.skip(/[ \t]*,/y, last?.end ?? end)
    const isFree =
      !isCrowded && source.endsLine(at) && (!last || source.textOf(last).startsWith('/*'))
    if (isFree) this.early.push(insertion(at, this.#printer.trailingComments(comments)))
    else this.early.push(insertion(end, ` ${this.#printer.inlineComments(comments)}`))
  }

  #addInside(comments: readonly Comment[], node: Nodes): void {
    const source = this.#source
    const close = rangeOf(node).end - 1
    if (node.type === 'member') {
      this.early.push(this.#before(comments, rangeOf(heldBy(node)).start))
    } else if (source.startsLine(close)) {
      const indent = source.indentAt(close) + this.#printer.unit
      this.late.push(
        insertion(source.lineStart(close), this.#printer.commentLines(comments, indent))
      )
    } else {
      const at = source.skipBlanksBack(close)
      const padding = at === close && node.type === 'object' ? ' ' : ''
      this.early.push(insertion(at, ` ${this.#printer.inlineComments(comments)}${padding}`))
    }
  }

  /** A blank line sets the comments at the top apart from the first statement. */
  #addToFile(comments: readonly Comment[], where: keyof Comments, last: Comment | undefined): void {
    const source = this.#source
    const {text, eol} = source
    const lines = this.#printer.commentLines(comments, '')
    if (where !== 'before')
      this.late.push(insertion(text.length, /[^\n]$/.test(text.slice(-1)) ? eol + lines : lines))
    else if (last) this.early.push(insertion(source.nextLine(rangeOf(last).end), lines))
    else this.early.push(insertion(0, lines + eol))
  }
}

function insertion(at: number, text: string): Splice {
  return {start: at, end: at, text}
}
