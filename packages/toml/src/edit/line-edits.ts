import type {Range, Splice} from '@redata/core'
import type {TomlText} from './toml-text.ts'

/** The order of new lines at one offset. A pair behind a new header would fall into its table. */
export const ranks = {
  commentsAtTop: 0,
  pairs: 1,
  commentsBelow: 2,
  sectionsBelow: 3,
  sectionsAbove: 4,
  commentsAbove: 5
} as const

/** Whole lines, to be put in at the start of a line. */
export interface NewLines {
  at: number
  text: string
  rank: number
  /** Of one rank, the deeper go first: a new `[[a]]` ends the entry that a new `[a.b]` is for. */
  depth?: number
  /** The blank lines that it wants above and below it, if there are none. */
  above?: string
  below?: string
}

type Mark = Range & {lines?: NewLines}

/** Removes and adds whole lines, so that blank lines neither pile up nor go missing. */
export class LineEdits {
  readonly #source: TomlText
  readonly #marks: Mark[] = []
  readonly #splices: Splice[] = []

  constructor(source: TomlText) {
    this.#source = source
  }

  remove(lines: Range): void {
    this.#marks.push(lines)
  }

  add(lines: NewLines): void {
    this.#marks.push({start: lines.at, end: lines.at, lines})
  }

  splices(): Splice[] {
    const marks = this.#marks.sort(
      (left, right) =>
        left.start - right.start ||
        left.end - right.end ||
        (left.lines?.rank ?? 0) - (right.lines?.rank ?? 0) ||
        (right.lines?.depth ?? 0) - (left.lines?.depth ?? 0)
    )
    for (let index = 0; index < marks.length; ) index = this.#editRun(index)
    return this.#splices
  }

  /** Makes the edits that only blank lines part from the one at `first`, and gives the next index. */
  #editRun(first: number): number {
    const source = this.#source
    const {text, eol} = source
    let at = (this.#marks[first] as Mark).start
    const start = source.skipBlankLinesBack(at)
    const lacksLastEol = text !== '' && !text.endsWith('\n')
    let lead = lacksLastEol && start === text.length ? eol : ''
    let gaps: Range[] = [{start, end: at}]
    let last: Splice | undefined
    let wanted = ''
    let index = first
    for (let mark = this.#marks[index]; mark; mark = this.#marks[++index]) {
      if (mark.start > at) {
        if (source.skipBlankLines(at) < mark.start) break
        gaps.push({start: at, end: mark.start})
      }
      at = Math.max(at, mark.end)
      if (!mark.lines) {
        this.#cut(mark)
        continue
      }
      const isTop = start === 0 && !last
      const hasGap = this.#keepOne(gaps, isTop ? gaps[0] : longest(gaps))
      if (!hasGap && !isTop) lead += wanted || (mark.lines.above ?? '')
      last = {start: mark.start, end: mark.start, text: lead + mark.lines.text}
      this.#splices.push(last)
      wanted = mark.lines.below ?? ''
      lead = ''
      gaps = []
    }

    const end = source.skipBlankLines(at)
    gaps.push({start: at, end})
    const isBottom = source.skipBlanks(end) === text.length
    const kept = isBottom ? gaps.at(-1) : start === 0 && !last ? gaps[0] : longest(gaps)
    if (!this.#keepOne(gaps, kept) && last && !isBottom) last.text += wanted
    if (lacksLastEol && at === text.length) {
      if (last) last.text = last.text.slice(0, -eol.length)
      else if (start > 0) this.#cut({start: start - (text[start - 2] === '\r' ? 2 : 1), end: start})
    }
    return index
  }

  /** Of the runs of blank lines that have come together, one stays. Tells whether it has any. */
  #keepOne(gaps: readonly Range[], kept: Range | undefined): boolean {
    for (const gap of gaps) if (gap !== kept) this.#cut(gap)
    return kept !== undefined && kept.start < kept.end
  }

  #cut({start, end}: Range): void {
    this.#splices.push({start, end, text: ''})
  }
}

function longest(gaps: readonly Range[]): Range | undefined {
  let best = gaps[0]
  for (const gap of gaps) if (best && gap.end - gap.start > best.end - best.start) best = gap
  return best
}
