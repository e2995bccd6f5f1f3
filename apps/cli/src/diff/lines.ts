import {printable} from '@redata/core/internal'
import type {Paint} from '../output/paint.ts'
import {hunksOf, type Sign} from './hunks.ts'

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
  return hunksOf(before, after)
    .flatMap(({oldStart, rows}) => [
      `${paint('dim', `@@ line ${oldStart + 1}`)}\n`,
      ...rows.map(({sign, line}) => signed(sign, spellLine(line), paint))
    ])
    .join('')
}

/** A line is quoted where its end would not show: blanks, a carriage return, or no line feed. */
function spellLine(line: string): string {
  return /(?:^|\S)\n$/.test(line) ? line.slice(0, -1) : JSON.stringify(line)
}
