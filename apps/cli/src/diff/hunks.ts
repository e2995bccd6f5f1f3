import {build} from '@redata/core'
import {diff} from '@redata/diff'

/** How many lines are shown on each side of a change. */
const contextLines = 3

export type Sign = '-' | '+' | ' '

export interface Row {
  sign: Sign
  line: string
}

/** Changes that are near each other, with the lines around them. The starts count from 0. */
export interface Hunk {
  oldStart: number
  newStart: number
  rows: Row[]
}

/** The lines of a text, each with its line end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}

export function hunksOf(before: readonly string[], after: readonly string[]): Hunk[] {
  // Most of a large file is the same, and need not be aligned.
  const shorter = Math.min(before.length, after.length)
  let head = 0
  while (head < shorter && before[head] === after[head]) head++
  let tail = 0
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  const start = Math.max(0, head - contextLines)
  const middleOf = (lines: readonly string[]): string[] => lines.slice(head, lines.length - tail)
  const end = before.length - tail
  const rows = [
    ...before.slice(start, head).map(unchanged),
    ...rowsOf(middleOf(before), middleOf(after)),
    ...before.slice(end, end + contextLines).map(unchanged)
  ]

  const isShown = (index: number): boolean =>
    rows
      .slice(Math.max(0, index - contextLines), index + contextLines + 1)
      .some(({sign}) => sign !== ' ')
  const hunks: Hunk[] = []
  let hunk: Hunk | undefined
  let [oldStart, newStart] = [start, start]
  for (const [index, row] of rows.entries()) {
    hunk = isShown(index) ? (hunk ?? {oldStart, newStart, rows: []}) : undefined
    if (hunk?.rows.push(row) === 1) hunks.push(hunk)
    if (row.sign !== '+') oldStart++
    if (row.sign !== '-') newStart++
  }
  return hunks
}

function unchanged(line: string): Row {
  return {sign: ' ', line}
}

function rowsOf(before: readonly string[], after: readonly string[]): Row[] {
  const olds = before.map((line) => build.string(line))
  const news = after.map((line) => build.string(line))
  const changes = diff(build.array(olds), build.array(news))
  const changed = new Set<unknown>(changes.flatMap((each) => [each.before?.node, each.after?.node]))
  changed.delete(undefined)
  const rows: Row[] = []
  for (let old = 0, fresh = 0; old < olds.length || fresh < news.length; ) {
    const sign = changed.has(olds[old]) ? '-' : changed.has(news[fresh]) ? '+' : ' '
    rows.push({sign, line: (sign === '+' ? after[fresh] : before[old]) ?? ''})
    if (sign !== '+') old++
    if (sign !== '-') fresh++
  }
  return rows
}
