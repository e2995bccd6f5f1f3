import type {Range, Root} from '@redata/core'
import {eachNode} from '@redata/core/internal'

/** What moves with an entry. A comma between the two parts stays where it is. */
export interface Extent {
  /** The entry, with the comments in front of it. */
  body: Range
  /** The comments behind it. */
  tail: Range
}

/** A first line that is about the file: a shebang, a schema, or cloud-init's mark. */
const directive = /^(?:#[!:%]|#cloud-config|#\s*(?:yaml-language-server:|-\*-|syntax=))/
const blankLine = /\n[ \t]*[\r\n]|\r[ \t]*\r/
const lineEnd = /[\r\n]/

/** Finds the comments that belong to entries, by where they stand in a tidy text. */
export class EntryExtents {
  readonly #text: string
  readonly #commentEnds = new Map<number, number>()
  readonly #commentStarts = new Map<number, number>()

  constructor(text: string, tree: Root) {
    this.#text = text
    eachNode(tree, (node) => {
      if (node.type !== 'comment') return
      const {start, end} = node as Range
      if (start === 0 && directive.test(text)) return
      this.#commentEnds.set(start, end)
      this.#commentStarts.set(this.#skipBack(end), start)
    })
  }

  /** The extents of neighbouring entries, or nothing if a comment would swallow one that moves. */
  of(entries: readonly Range[]): Extent[] | undefined {
    const ends = entries.map(({end}) => this.#afterComma(end))
    const hasCommas = ends.some((end) => end !== undefined)
    let floor: number | undefined
    const extents = entries.map((entry, index) => {
      const start = this.#head(entry.start, floor)
      const [end, from] = ends[index] ?? [entry.end, entry.end]
      floor = this.#trailing(from)
      if (hasCommas) return {body: {start, end}, tail: {start: from, end: floor}}
      floor = this.#below(floor, this.#columnOf(entry.start))
      return {body: {start, end: floor}, tail: {start: floor, end: floor}}
    })
    const hasTails = extents.some(({tail}) => tail.end > tail.start)
    return hasTails && !extents.every(({tail}) => this.#endsLine(tail.end)) ? undefined : extents
  }

  /** The offsets before and after the comma that follows an entry on its line, if one does. */
  #afterComma(end: number): [number, number] | undefined {
    const at = this.#skip(this.#commentsOnLine(end), ' \t')
    return this.#text[at] === ',' ? [at, at + 1] : undefined
  }

  /** Where the comments in front of an entry start. Above the first, a blank line sets them apart. */
  #head(entry: number, floor: number | undefined): number {
    let head = entry
    for (let at = entry; ; ) {
      const end = this.#skipBack(at)
      const start = this.#commentStarts.get(end)
      if (start === undefined || start < (floor ?? 0)) return head
      if (floor === undefined && blankLine.test(this.#text.slice(end, at))) return head
      const isInline = head === at && !lineEnd.test(this.#text.slice(end, entry))
      if (isInline || this.#startsLine(start)) head = start
      at = start
    }
  }

  #trailing(from: number): number {
    const end = this.#commentsOnLine(from)
    return this.#endsLine(end) ? end : from
  }

  #commentsOnLine(from: number): number {
    for (let at = from; ; ) {
      const end = this.#commentEnds.get(this.#skip(at, ' \t'))
      if (end === undefined) return at
      at = end
    }
  }

  /** Comments below an entry are its own if they are deeper, or touch it and have a blank line below. */
  #below(from: number, column: number): number {
    let own = from
    let touches = true
    for (let at = from; ; ) {
      const start = this.#skip(at, ' \t\r\n')
      if (touches && blankLine.test(this.#text.slice(at, start))) [own, touches] = [at, false]
      const end = this.#commentEnds.get(start)
      if (end === undefined) return own
      const depth = this.#columnOf(start) - column
      if (depth < 0) return own
      if (depth > 0) own = end
      at = end
    }
  }

  #columnOf(offset: number): number {
    // Only a line that starts with its entry, or with dashes, has comments below to judge.
    let start = offset
    while (start > 0 && ' \t-?:'.includes(this.#text[start - 1] as string)) start--
    return offset - start
  }

  #startsLine(offset: number): boolean {
    const end = this.#skipBack(offset)
    return end === 0 || lineEnd.test(this.#text.slice(end, offset))
  }

  #endsLine(offset: number): boolean {
    return lineEnd.test(this.#text[this.#skip(offset, ' \t')] ?? '\n')
  }

  #skip(from: number, characters: string): number {
    let at = from
    while (at < this.#text.length && characters.includes(this.#text[at] as string)) at++
    return at
  }

  #skipBack(from: number): number {
    let at = from
    while (at > 0 && ' \t\r\n'.includes(this.#text[at - 1] as string)) at--
    return at
  }
}
