import {build} from '@redata/core'
import {printable} from '@redata/core/internal'
import {diff} from '@redata/diff'
import type {Paint} from '../output/paint.ts'

/** How many lines are shown on each side of a change. */
const contextLines = 3

type Sign = '-' | '+' | ' '

/** A line, and its number in the old text; for a new one, that of the old line after it. */
interface Row {
  sign: Sign
  line: string
  number: number
}

/** The lines of a text, each with its line end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}

export function signed(sign: Sign, text: string, paint: Paint): string {
  const line = `${sign} ${printable(text)}`
  return `${sign === ' ' ? line : paint(sign === '-' ? 'red' : 'green', line)}\n`
}

/** The lines that differ, and those near them. */
export function describeLines(
  before: readonly string[],
  after: readonly string[],
  paint: Paint
): string {
  const rows = rowsOf(before, after)
  const isShown = (index: number): boolean =>
    index >= 0 &&
    rows
      .slice(Math.max(0, index - contextLines), index + contextLines + 1)
      .some(({sign}) => sign !== ' ')
  return rows
    .map(({sign, line, number}, index) => {
      if (!isShown(index)) return ''
      const start = isShown(index - 1) ? '' : `${paint('dim', `@@ line ${number}`)}\n`
      return start + signed(sign, spellLine(line), paint)
    })
    .join('')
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
    rows.push({sign, line: (sign === '+' ? after[fresh] : before[old]) ?? '', number: old + 1})
    if (sign !== '+') old++
    if (sign !== '-') fresh++
  }
  return rows
}

/** A line is quoted where its end would not show: blanks, a carriage return, or no line feed. */
function spellLine(line: string): string {
  return /(?:^|\S)\n$/.test(line) ? line.slice(0, -1) : JSON.stringify(line)
}
