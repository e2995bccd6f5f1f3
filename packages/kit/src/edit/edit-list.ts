import type {Range, Splice} from '@redata/core'
import type {Original} from '../layout/original.ts'
import {entriesOf, type ListEntry} from './list-gaps.ts'

/** A new item of a bracketed list. */
export interface NewListItem {
  /** The index of the old item that it follows, which has to stay. -1 puts it first. */
  follows: number
  /** Its text, given the indent of the line that it starts on. */
  spell(indent: string): string
  /** Comments for the lines above it, each with its `#` or `//`. */
  before?: readonly string[] | undefined
  /** Comments for the end of its own line. */
  after?: readonly string[] | undefined
}

/** A list between two brackets of one character each, and what is to change in it. */
export interface ListEdit extends Range {
  /** The items that it has: values, or whole pairs. */
  items: readonly Range[]
  /** The indices of those that go. */
  removed: ReadonlySet<number>
  /** The new items, in order. */
  added: readonly NewListItem[]
}

/** What `editList` has to know of a format. */
export interface ListSyntax {
  /** A sticky pattern for one comment, without its line end. */
  comment: RegExp
  /** One level of indentation, for a list that is empty. */
  unit: string
  /** What goes inside the brackets of an empty list on one line, as in `{ a = 1 }`. */
  padding?: string | undefined
  /** Whether a line end separates items as well as a comma does. */
  commasOptional?: boolean | undefined
}

/**
 * The splices that add and remove items of a list such as `[1, 2]` or `{a = 1}`. New items follow
 * its lines, gaps and trailing comma, and old ones take their comments with them. No splice touches
 * an item that stays, so the caller is free to change those.
 */
export function editList(original: Original, edit: ListEdit, syntax: ListSyntax): Splice[] {
  return new ListEditor(original, edit, syntax).splices()
}

class ListEditor {
  readonly #original: Original
  readonly #edit: ListEdit
  readonly #syntax: ListSyntax
  readonly #entries: ListEntry[]
  readonly #usesCommas: boolean
  readonly #endsInComma: boolean
  /** The index of the last old item that stays, or -1. */
  readonly #lastKept: number
  readonly #splices: Splice[] = []

  constructor(original: Original, edit: ListEdit, syntax: ListSyntax) {
    this.#original = original
    this.#edit = edit
    this.#syntax = syntax
    const entries = entriesOf(original, edit.start + 1, edit.items, syntax.comment)
    const isOneLine = original.isOneLine(edit.start, edit.end)
    const last = entries.at(-1)
    this.#entries = entries
    this.#usesCommas =
      !syntax.commasOptional ||
      isOneLine ||
      entries.some(({comma, nextLine}) => comma !== undefined || nextLine === undefined)
    this.#endsInComma = last ? last.comma !== undefined : this.#usesCommas && !isOneLine
    this.#lastKept = entries.findLastIndex((_, index) => !edit.removed.has(index))
  }

  splices(): Splice[] {
    const {start, end, added, removed} = this.#edit
    const entries = this.#entries
    if (this.#lastKept < 0 && added.length === 0 && !this.#hasLooseComments())
      return [{start: start + 1, end: end - 1, text: ''}]

    const addedAfter = new Map<number, NewListItem[]>()
    for (const item of added) {
      if (!addedAfter.get(item.follows)?.push(item)) addedAfter.set(item.follows, [item])
    }
    const leading = addedAfter.get(-1)
    if (leading) this.#addFirst(leading)
    for (let index = 0; index < entries.length; index++) {
      if (removed.has(index)) {
        const first = index
        while (removed.has(index + 1) && entries[index]?.nextLine === undefined) index++
        this.#remove(first, index, leading !== undefined)
      } else {
        this.#keep(index, addedAfter.get(index))
      }
    }
    return this.#splices
  }

  /** Whether there are comments that belong to no item. */
  #hasLooseComments(): boolean {
    const {text} = this.#original
    const starts = [this.#edit.start + 1, ...this.#entries.map(({to}) => to)]
    return starts.some((start, index) =>
      /[^\s,]/.test(text.slice(start, this.#entries[index]?.from ?? this.#edit.end - 1))
    )
  }

  /** Removes items that share a line. */
  #remove(firstIndex: number, lastIndex: number, hasNewFirst: boolean): void {
    const original = this.#original
    const first = this.#entries[firstIndex] as ListEntry
    const {to, comma, nextLine} = this.#entries[lastIndex] as ListEntry
    if (comma !== undefined && comma >= to) this.#cut(comma, comma + 1)
    const startsLine = original.startsLine(first.start)
    if (startsLine) this.#cut(original.lineStart(first.from), original.lineStart(first.start))

    const next = this.#entries[lastIndex + 1]
    if (startsLine && nextLine !== undefined) this.#cut(original.lineStart(first.start), nextLine)
    else if (next && nextLine === undefined) this.#cut(first.start, next.start)
    else if (firstIndex === 0 && hasNewFirst) this.#cut(first.start, to)
    else this.#cut(original.skipBlanksBack(first.start), to)
  }

  #keep(index: number, added: readonly NewListItem[] | undefined): void {
    const isLast = index === this.#lastKept
    if (!added && !isLast) return
    const {start, end, to, comma, hasComment, nextLine} = this.#entries[index] as ListEntry
    const needsComma = added ? this.#usesCommas : this.#endsInComma
    // A comma that starts a later line would come behind the new items.
    const losesComma = comma !== undefined && (!needsComma || (added && comma >= to))
    if (losesComma) this.#cut(comma, comma + 1)
    if (needsComma && (comma === undefined || losesComma)) this.#insert(end, ',')
    if (!added) return

    const original = this.#original
    const indent = original.indentAt(start)
    const newLine = original.eol + indent
    const endsLine = nextLine !== undefined
    const hasOwnLine =
      original.startsLine(start) && (endsLine || index === this.#entries.length - 1)
    const isBelow = hasOwnLine || (endsLine && (hasComment || !this.#usesCommas))
    const gap = isBelow ? newLine : this.#gap()
    const text = this.#join(added, gap, indent, isLast)
    const mustBreak = !endsLine && added.at(-1)?.after?.length
    this.#insert(to, (added[0]?.before?.length ? newLine : gap) + text + (mustBreak ? newLine : ''))
  }

  #addFirst(added: readonly NewListItem[]): void {
    const original = this.#original
    const {eol} = original
    const first = this.#entries[0]
    const isAll = this.#lastKept < 0
    if (!first) {
      this.#fill(added)
    } else if (original.startsLine(first.start)) {
      const indent = original.indentAt(first.start)
      const text = this.#join(added, eol + indent, indent, isAll)
      this.#insert(original.lineStart(first.from), indent + text + eol)
    } else {
      const indent = original.indentAt(first.start)
      const gap = this.#usesCommas ? this.#gap() : eol + indent
      const behind = added.at(-1)?.after?.length ? eol + indent : isAll ? '' : gap
      this.#insert(first.start, this.#join(added, gap, indent, isAll) + behind)
    }
  }

  /** Gives an empty list its first items. */
  #fill(added: readonly NewListItem[]): void {
    const original = this.#original
    const {start, end} = this.#edit
    const {unit, padding = ''} = this.#syntax
    const outer = original.indentAt(start)
    const closer = original.skipBlanksBack(end - 1)
    const hasComments = added.some(({before, after}) => before?.length || after?.length)
    if (original.isOneLine(start, end) && !hasComments) {
      const text = padding + this.#join(added, ' ', outer, true) + padding
      this.#splices.push({start: closer, end: end - 1, text})
      return
    }
    const indent = outer + unit
    const {eol} = original
    const lines = indent + this.#join(added, eol + indent, indent, true) + eol
    this.#insert(closer, original.startsLine(end - 1) ? lines : eol + lines + outer)
  }

  /** New items with their commas and comments. `isEnd` says that no item follows them. */
  #join(added: readonly NewListItem[], gap: string, indent: string, isEnd: boolean): string {
    const newLine = this.#original.eol + indent
    const texts = added.map(({spell, before = [], after = []}, index) => {
      const hasComma = isEnd && index === added.length - 1 ? this.#endsInComma : this.#usesCommas
      const line = [spell(indent) + (hasComma ? ',' : ''), ...after].join(' ')
      const mustBreak = before.length > 0 || added[index - 1]?.after?.length
      return (index === 0 ? '' : mustBreak ? newLine : gap) + [...before, line].join(newLine)
    })
    return texts.join('')
  }

  /** What follows a comma within a line. */
  #gap(): string {
    const [first, second] = this.#entries
    return first && first.comma !== undefined && second?.start === first.comma + 1 ? '' : ' '
  }

  #cut(start: number, end: number): void {
    this.#splices.push({start, end, text: ''})
  }

  #insert(at: number, text: string): void {
    this.#splices.push({start: at, end: at, text})
  }
}
