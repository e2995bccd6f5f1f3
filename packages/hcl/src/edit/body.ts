import type {Member, Nodes, ObjectNode, Splice} from '@redata/core'
import {rangeOf, run} from '@redata/kit'
import type {Printer} from '../write/printer.ts'
import {type Statement, statementsOf} from '../write/statements.ts'
import type {Source} from './source.ts'

/** Where new statements go: behind an old one or in front of it, or else at the start. */
export interface Anchor {
  node?: Nodes | undefined
  isBefore?: boolean
}

/** Adds and removes the attributes and blocks of one body, by whole lines. */
export class BodyEdit {
  /** In the order of the text. */
  readonly statements: readonly Statement[]
  readonly #source: Source
  readonly #printer: Printer
  readonly #path: string
  readonly #added: Array<[Anchor, readonly Statement[]]> = []
  /** The offsets of the braces, which the file's own body lacks. */
  readonly #braces: {open: number; close: number} | undefined
  readonly #indent: string

  constructor(source: Source, printer: Printer, body: ObjectNode, path: string) {
    this.#source = source
    this.#printer = printer
    this.#path = path
    this.statements = body.children
      .flatMap((member) => statementsOf(member, path, source.context))
      .sort((left, right) => rangeOf(left.node).start - rangeOf(right.node).start)
    const {start, end} = rangeOf(body)
    const isTop = body === source.tree.children[0]?.children[0]
    this.#braces = isTop ? undefined : {open: source.headerOf(body).brace, close: end - 1}
    const first = this.statements[0]?.node.start
    if (first !== undefined && source.startsLine(first)) this.#indent = source.indentAt(first)
    else this.#indent = isTop ? '' : source.indentAt(start) + printer.unit
  }

  add(anchor: Anchor, statements: readonly Statement[]): void {
    this.#added.push([anchor, statements])
  }

  insertions(removed: ReadonlySet<Nodes>): Splice[] {
    const kept = this.statements.filter(({node}) => !removed.has(node))
    const added = this.#addedByPlace(removed)
    if (this.#braces && this.#isOneLine()) return this.#unfold(this.#braces, kept[0], added)

    const splices: Splice[] = []
    for (const [index, statements] of added) {
      const [previous, next] = [kept[index - 1], kept[index]]
      splices.push(
        previous ? this.#after(previous, statements, next) : this.#first(statements, next)
      )
    }
    return splices
  }

  /** The new statements, by how many of the old ones that stay come before them. */
  #addedByPlace(removed: ReadonlySet<Nodes>): Map<number, Statement[]> {
    const counts = new Map<Nodes | undefined, {before: number; after: number}>()
    let count = 0
    for (const {node} of this.statements)
      counts.set(node, {before: count, after: removed.has(node) ? count : ++count})
    const added = new Map<number, Statement[]>()
    for (const [{node, isBefore}, statements] of this.#added) {
      const index = counts.get(node)?.[isBefore ? 'before' : 'after'] ?? 0
      const list = added.get(index) ?? []
      for (const statement of statements) list.push(statement)
      if (list.length > 0) added.set(index, list)
    }
    return added
  }

  /** Leaves no blank line at either end of the body, and never two gaps where there was one. */
  removals(removed: ReadonlySet<Nodes>, movedComments: ReadonlySet<Nodes>): Splice[] {
    if (this.#isOneLine()) return []
    const source = this.#source
    const top = this.#braces ? source.nextLine(this.#braces.open + 1) : 0
    const cuts: Splice[] = []
    for (const {node} of this.statements) {
      if (!removed.has(node)) continue
      const start = source.topOf(node, movedComments)
      if (cuts.at(-1)?.end !== start) cuts.push({start, end: start, text: ''})
      const cut = cuts.at(-1) as Splice
      const gap = source.skipBlankLinesBack(cut.start)
      cut.end = source.nextLine(rangeOf(node).end)
      if (gap < cut.start || cut.start === top) cut.end = source.skipBlankLines(cut.end)
      if (source.skipBlanks(cut.end) === (this.#braces?.close ?? source.text.length))
        cut.start = gap
    }
    return cuts
  }

  #isOneLine(): boolean {
    const end = this.statements[0]?.node.end
    return end !== undefined && this.#source.skipComments(end) === this.#braces?.close
  }

  #after(previous: Statement, statements: Statement[], next: Statement | undefined): Splice {
    const source = this.#source
    const {eol, text} = source
    const at = source.nextLine(rangeOf(previous.node).end)
    const touches = next !== undefined && source.topOf(next.node) === at
    // Blocks are set apart by blank lines, unless those here are not.
    const gap = touches && (previous.header || next.header) ? '' : eol
    const before = previous.header || statements[0]?.header ? gap : ''
    const after = touches && statements.at(-1)?.header ? gap : ''
    const lines = before + this.#lines(statements, previous) + after
    return {
      start: at,
      end: at,
      text: text[at - 1] === '\n' ? lines : eol + lines.slice(0, -eol.length)
    }
  }

  #first(statements: Statement[], next: Statement | undefined): Splice {
    const source = this.#source
    const {eol, text} = source
    const lines = this.#lines(statements, next)
    const [first] = this.statements
    if (first) {
      const at = source.topOf(first.node)
      const gap = next && (next.header || statements.at(-1)?.header) ? eol : ''
      return {start: at, end: at, text: lines + gap}
    }
    const close = this.#braces?.close ?? text.length
    const start = source.skipBlanksBack(close)
    if (source.startsLine(close)) return {start, end: start, text: lines}
    return {start, end: close, text: eol + lines + source.indentAt(this.#braces?.open ?? 0)}
  }

  /** A block on one line holds one attribute at most, so it gets more lines for any other. */
  #unfold(
    {open, close}: {open: number; close: number},
    kept: Statement | undefined,
    added: ReadonlyMap<number, Statement[]>
  ): Splice[] {
    const source = this.#source
    const {eol} = source
    const outer = source.indentAt(open)
    const [before = '', after = ''] = [0, 1].map((index) =>
      this.#lines(added.get(index) ?? [], kept)
    )
    if (!kept) return [{start: open + 1, end: close, text: before && eol + before + outer}]
    const gap = added.get(1)?.[0]?.header ? eol : ''
    return [
      {start: open + 1, end: source.skipBlanks(open + 1), text: eol + before + this.#indent},
      {start: source.skipBlanksBack(close), end: close, text: eol + gap + after + outer}
    ]
  }

  #lines(statements: readonly Statement[], neighbour: Statement | undefined): string {
    const attribute = neighbour?.header ? undefined : (neighbour?.node as Member | undefined)
    const keys = attribute && {isQuoted: false, separator: this.#source.separatorLike(attribute)}
    return run(this.#printer.statements(statements, {path: this.#path, indent: this.#indent, keys}))
  }
}
