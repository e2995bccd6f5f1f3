import {existsSync, realpathSync} from 'node:fs'
import {isAbsolute, relative, sep} from 'node:path'
import {type Paint, paintFor} from '../output/paint.ts'
import type {Session} from '../session.ts'
import {type Hunk, hunksOf, linesOf, type Row} from './hunks.ts'

/** What `patch -p1` and `git apply` take. It compares bytes, so it serves every encoding. */
export function unifiedDiff(
  {highlight, io}: Session,
  file: string,
  before: Uint8Array,
  after: Uint8Array
): Uint8Array {
  const hunks = hunksOf(linesOf(byteText(before)), linesOf(byteText(after)))
  if (hunks.length === 0) return new Uint8Array()
  const paint: Paint = highlight ? paintFor(io.stdout, io.env) : (_, text) => text
  const path = byteText(Buffer.from(pathOf(file)))
  const header = [`--- ${spellPath(`a/${path}`)}`, `+++ ${spellPath(`b/${path}`)}`]
  const lines = [
    ...header.map((line) => paint('bold', line)),
    ...hunks.flatMap((hunk) => [
      paint('cyan', rangesOf(hunk)),
      ...hunk.rows.map((row) => spellRow(row, paint))
    ])
  ]
  return Buffer.from(`${lines.join('\n')}\n`, 'latin1')
}

/** One character for each byte. */
function byteText({buffer, byteOffset, length}: Uint8Array): string {
  return Buffer.from(buffer, byteOffset, length).toString('latin1')
}

/** Neither program follows a link or `..`, so a file outside the working directory is named from the root. */
function pathOf(file: string): string {
  if (!existsSync(file)) return file
  const real = realpathSync(file)
  const path = relative(realpathSync('.'), real)
  const isOutside = path.startsWith(`..${sep}`) || isAbsolute(path)
  return (isOutside ? real : path).replaceAll(sep, '/').replace(/^\//, '')
}

/** As git does: odd characters are escaped in quotes, and a tab ends a name with a space. */
function spellPath(path: string): string {
  const octal = (char: string): string => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`
  const escaped = path.replace(/["\\]|[^ -~\x80-\xff]/g, octal)
  if (escaped !== path || path.endsWith(' ')) return `"${escaped}"`
  return path.includes(' ') ? `${path}\t` : path
}

function rangesOf({oldStart, newStart, rows}: Hunk): string {
  const range = (start: number, otherSign: string): string => {
    const {length} = rows.filter(({sign}) => sign !== otherSign)
    // An empty range is named by the line before it.
    return length === 1 ? `${start + 1}` : `${length === 0 ? start : start + 1},${length}`
  }
  return `@@ -${range(oldStart, '+')} +${range(newStart, '-')} @@`
}

function spellRow({sign, line}: Row, paint: Paint): string {
  const isEnded = line.endsWith('\n')
  const text = sign + (isEnded ? line.slice(0, -1) : line)
  const painted = sign === ' ' ? text : paint(sign === '-' ? 'red' : 'green', text)
  return isEnded ? painted : `${painted}\n\\ No newline at end of file`
}
