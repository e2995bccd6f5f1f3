// The part of `terraform fmt` that depends on other lines: indents, and the columns of `=` and of
// trailing comments. Each of the two is aligned within a run of adjacent lines that have one.

import type {Context, Range, Splice} from '@redata/core'
import {contextFor} from '@redata/kit'
import {syntax} from '../nodes.ts'
import {readFile} from '../read/body.ts'
import type {LayoutListener} from '../read/scanner.ts'
import {rangeAt} from './spliced-text.ts'

/** The spaces that start a line, or that stand before its first `=` or its comment. */
export interface Gap extends Range {
  line: Line
}

/** A line as fmt sees it: a heredoc or a block comment does not end one. */
interface Line {
  start: number
  /** Brackets opened, less brackets closed. */
  brackets: number
  bracketsBeforeEquals: number
  equals?: Gap
  comment?: Gap
  /** How much wider the gaps resized so far have made it. */
  growth: number
}

/** Counting what shows as one character takes more than linear time. */
const longestSegmented = 1000

/** The lines of a valid text, and the splices that resize their gaps. */
export class Columns implements LayoutListener {
  readonly splices: Splice[] = []
  readonly text: string
  readonly #lines: Line[] = []
  /** The insides of the outermost expressions. Their text is their value, so it must not change. */
  readonly #expressions: Range[] = []
  readonly #entersExpressions: boolean

  constructor(text: string, {limits}: Context, {entersExpressions = false} = {}) {
    this.#entersExpressions = entersExpressions
    this.text = text
    this.newLine(0)
    readFile(text, contextFor(text, syntax, limits), this)
  }

  get #line(): Line {
    return this.#lines.at(-1) as Line
  }

  newLine(start: number): void {
    this.#lines.push({start, brackets: 0, bracketsBeforeEquals: 0, growth: 0})
  }

  bracket(change: number): void {
    this.#line.brackets += change
  }

  equals(offset: number): void {
    const line = this.#line
    if (line.equals) return
    line.equals = this.#gapBefore(offset)
    line.bracketsBeforeEquals = line.brackets
  }

  comment(offset: number): void {
    this.#line.comment = this.#gapBefore(offset)
  }

  expression(start: number, end: number): void {
    if (this.#entersExpressions) return
    while ((this.#expressions.at(-1)?.start ?? -1) > start) this.#expressions.pop()
    this.#expressions.push({start: start + 1, end})
  }

  /** The indent of each line that is not blank, with the width that fmt gives it. */
  *indents(): Generator<[gap: Gap, width: number]> {
    // For each level of indentation, how many of the brackets that started it are still open.
    const levels: number[] = []
    for (const line of this.#lines) {
      for (let closed = -line.brackets; closed > 0 && levels.length > 0; ) {
        closed -= levels.pop() as number
        if (closed < 0) levels.push(-closed)
      }
      let end = line.start
      while (isBlank(this.text[end])) end++
      if (/[^\r\n]/.test(this.text.charAt(end)))
        yield [{start: line.start, end, line}, 2 * levels.length]
      if (line.brackets > 0) levels.push(line.brackets)
    }
  }

  /** The gaps that fmt aligns with each other: first those before `=`, then before comments. */
  *runs(): Generator<Gap[]> {
    for (const kind of ['equals', 'comment'] as const) {
      let run: Gap[] = []
      for (const line of this.#lines) {
        const gap = line[kind]
        // The `=` of a value that goes on to further lines stands alone.
        if (gap && (kind === 'comment' || line.brackets === line.bracketsBeforeEquals)) {
          run.push(gap)
          continue
        }
        if (run.length > 0) yield run
        if (gap) yield [gap]
        run = []
      }
      if (run.length > 0) yield run
    }
  }

  alignAll(): void {
    for (const run of this.runs()) {
      const column = this.alignmentOf(run)
      for (const gap of run) this.padTo(gap, column)
    }
  }

  /** The column at which a gap starts. */
  columnOf({start, line}: Gap): number {
    return widthOf(this.text.slice(line.start, start)) + line.growth
  }

  /** The column at which fmt ends all gaps of a run. */
  alignmentOf(run: readonly Gap[]): number {
    return run.reduce((most, gap) => Math.max(most, this.columnOf(gap)), 0) + 1
  }

  /** Whether a gap is just so many spaces. */
  hasWidth({start, end}: Gap, width: number): boolean {
    return end - start === width && !this.text.slice(start, end).includes('\t')
  }

  /** Makes a gap end at a column, or as soon after it as it can. */
  padTo(gap: Gap, column: number): void {
    this.resize(gap, Math.max(column - this.columnOf(gap), 1))
  }

  resize(gap: Gap, width: number): void {
    const {start, end, line} = gap
    if (this.hasWidth(gap, width) || rangeAt(this.#expressions, start)) return
    this.splices.push({start, end, text: ' '.repeat(width)})
    line.growth += width - (end - start)
  }

  #gapBefore(end: number): Gap {
    let start = end
    while (isBlank(this.text[start - 1])) start--
    return {start, end, line: this.#line}
  }
}

export function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t'
}

let segmenter: Intl.Segmenter | undefined

function widthOf(text: string): number {
  if (text.length > longestSegmented || !/[^\0-\u02ff]/.test(text)) return text.length
  segmenter ??= new Intl.Segmenter()
  return [...segmenter.segment(text)].length
}
