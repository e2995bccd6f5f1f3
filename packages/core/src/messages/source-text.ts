import type {Point} from 'unist'
import type {Range} from '../contracts/context.ts'

/** How much of a line a code frame shows on each side of a place. */
export const excerptReach = 60

/** Part of one line, and where in that part a place is. */
export interface Excerpt {
  text: string
  index: number
  clippedStart: boolean
  clippedEnd: boolean
}

/** The input, for turning offsets into lines and columns. */
export class SourceText {
  /** 1 if the input is a string with a byte order mark, so that points give offsets into it. */
  skipped = 0
  #text: string
  #first: Required<Point> & {offset: number} = {line: 1, column: 1, offset: 0}
  #lineStarts: number[] | undefined

  constructor(text = '') {
    this.#text = text
  }

  /** The length of all the text so far. */
  get length(): number {
    return this.#first.offset + this.#text.length
  }

  /** A part of the text that has not been released. */
  slice(start: number, end: number): string {
    return this.#text.slice(start - this.#first.offset, end - this.#first.offset)
  }

  append(text: string): void {
    this.#text += text
    this.#lineStarts = undefined
  }

  point(offset: number): Point | undefined {
    const index = offset - this.#first.offset
    return index >= 0 && index <= this.#text.length ? this.#pointInText(index) : undefined
  }

  excerpt(offset: number): Excerpt | undefined {
    const index = offset - this.#first.offset
    if (index < 0 || index > this.#text.length) return undefined
    const before = this.#text.slice(Math.max(0, index - excerptReach), index)
    const after = this.#text.slice(index, index + excerptReach)
    const head = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1)
    const tail = after.replace(/[\r\n].*/s, '')
    return {
      text: head + tail,
      index: head.length,
      clippedStart: this.#pointInText(index).column > head.length + 1,
      clippedEnd: tail.length === excerptReach
    }
  }

  /** Forgets the text before an offset. */
  protected cut(offset: number): void {
    const index = offset - this.#first.offset
    this.#first = {...this.#pointInText(index), offset}
    this.#text = this.#text.slice(index)
    this.#lineStarts = undefined
  }

  #pointInText(index: number): {line: number; column: number; offset: number} {
    this.#lineStarts ??= findLineStarts(this.#text)
    const starts = this.#lineStarts
    let low = 0
    let high = starts.length - 1
    while (low < high) {
      const middle = (low + high + 1) >>> 1
      if ((starts[middle] as number) <= index) low = middle
      else high = middle - 1
    }
    const first = this.#first
    const column = low === 0 ? first.column + index : index - (starts[low] as number) + 1
    return {line: first.line + low, column, offset: first.offset + index + this.skipped}
  }
}

/** A part of another text. Its offsets count from its own start, but its places are the whole's. */
export class PartOfText extends SourceText {
  readonly #whole: SourceText
  readonly #start: number

  constructor(whole: SourceText, {start, end}: Range) {
    super(whole.slice(start, end))
    this.#whole = whole
    this.#start = start
  }

  override point(offset: number): Point | undefined {
    return this.#whole.point(this.#start + offset)
  }

  override excerpt(offset: number): Excerpt | undefined {
    return this.#whole.excerpt(this.#start + offset)
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0]
  let feed = text.indexOf('\n')
  let carriage = text.indexOf('\r')
  while (feed !== -1 || carriage !== -1) {
    if (carriage !== -1 && (feed === -1 || carriage < feed)) {
      if (carriage + 1 !== feed) starts.push(carriage + 1)
      carriage = text.indexOf('\r', carriage + 1)
    } else {
      starts.push(feed + 1)
      feed = text.indexOf('\n', feed + 1)
    }
  }
  return starts
}
