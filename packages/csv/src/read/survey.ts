import type {Context} from '@redata/core'
import {badOption, quote} from '@redata/kit'
import {type CsvReadOptions, type Dialect, delimiterOption, source} from '../options.ts'
import {findHeader, widthOf} from './find-header.ts'
import {isQuoted, type Row, RowScanner, type Syntax} from './row-scanner.ts'

/** Where two fit equally, the earlier wins: text holds commas more often than tabs or semicolons. */
const delimiters = ['\t', ';', ',', '|']
const sampledLines = 30
const longestSample = 1 << 18
const separatorLine = /^("?)sep=([^\w"\r\n])\1[,;\t]*(?=[\r\n]|$)/i
/** How `.xlsx` and `.ods` files start, and `.xls` files when read as Windows-1252. */
const workbookStart = /^(?:PK\x03\x04|ÐÏ\x11à)/

/** What the first lines say about a text. */
export interface Survey extends Syntax {
  /** The offset of the header, or of the first row if there is none. */
  start: number
}

/** The first rows, as one delimiter cuts them. */
interface Trial {
  delimiter: string
  /** Those from the header on that are not blank. */
  rows: Row[]
  title: Row | undefined
  width: number
  /** About how many rows agree with the header. */
  score: number
}

/** Whether the first row of the table names its columns. */
export function hasHeader({header, columnNames}: CsvReadOptions): boolean {
  return header !== false && columnNames === undefined
}

/**
 * Finds the delimiter and the start of the table, or nothing if that takes more text. It looks at
 * the same lines wherever chunks end.
 */
export function survey(
  text: string,
  final: boolean,
  dialect: Dialect,
  context: Context<CsvReadOptions>
): Survey | undefined {
  const {delimiter, skipRows = 0, strict} = context.options
  if (!Number.isInteger(skipRows) || skipRows < 0)
    throw badOption(source, 'skipRows', skipRows, 'a whole number from 0 up')
  if (workbookStart.test(text))
    context.fail('not-text', 'This is a workbook or an archive; save the sheet as CSV', 0)
  const declared = separatorLine.exec(text)?.[2]
  const start = afterLines(text, 0, Math.max(skipRows, declared ? 1 : 0))
  const end = Math.min(afterLines(text, start, sampledLines), start + longestSample)
  if (end === text.length && !final) return undefined

  const sample = text.slice(start, end)
  const given = dialect === 'tsv' ? '\t' : delimiterOption('delimiter', delimiter)
  const trial = choose(given ?? declared, dialect, context, (each) =>
    tryDelimiter(each, sample, start, context)
  )
  const [first] = trial.rows
  if (trial.title) {
    const line = context.locate(first?.start ?? 0)?.line
    const reason = `What stands above line ${line} is taken for a title, and passed over; say how many lines to skip with \`skipRows\` (\`--skip-rows\`)`
    context.warn('title-skipped', reason, trial.title)
  }
  const isPadded = !strict && first !== undefined && hasPadding(first)
  if (isPadded) context.note('space-dropped', 'The spaces after each delimiter are dropped', first)
  return {delimiter: trial.delimiter, isPadded, start: trial.title && first ? first.start : start}
}

function choose(
  known: string | undefined,
  dialect: Dialect,
  context: Context,
  attempt: (delimiter: string) => Trial
): Trial {
  const asKnown = known === undefined ? undefined : attempt(known)
  if (asKnown && asKnown.width !== 1) return asKnown
  const [best, second] = delimiters
    .map(attempt)
    .filter(({width}) => width > 1)
    .sort((left, right) => right.score - left.score || right.width - left.width)
  if (!best) return asKnown ?? attempt(',')

  if (asKnown) {
    const remedy =
      dialect === 'tsv'
        ? 'read it as CSV (`-f csv`)'
        : '`delimiter` (`--delimiter`) is that of the input, and `outputDelimiter` (`--output-delimiter`) that of the output'
    const reason = `With ${nameOf(asKnown)} there is only one column, but ${nameOf(best)} would give ${best.width}; ${remedy}`
    if (!best.title && best.score === best.rows.length)
      context.warn('doubtful-delimiter', reason, best.rows[0])
    return asKnown
  }
  if (second?.score === best.score) {
    const reason = `The delimiter is taken to be ${nameOf(best)}, but ${nameOf(second)} fits too; choose with \`delimiter\` (\`--delimiter\`)`
    context.warn('doubtful-delimiter', reason, best.rows[0])
  }
  return best
}

function tryDelimiter(
  delimiter: string,
  sample: string,
  offset: number,
  context: Context<CsvReadOptions>
): Trial {
  const {options} = context
  const scanner = new RowScanner({delimiter, isPadded: !options.strict}, context)
  const all: Row[] = []
  const withStrayQuotes = new Set<Row>()
  for (
    let row = scanner.next(sample, offset, true);
    row;
    row = scanner.next(sample, offset, true)
  ) {
    all.push(row)
    if (scanner.strayQuote !== undefined) withStrayQuotes.add(row)
  }

  const seeksTitle = hasHeader(options) && options.skipRows === undefined && !options.strict
  const header = seeksTitle ? Math.max(0, findHeader(all)) : 0
  const rows = all.slice(header).filter((row) => widthOf(row) > 0)
  const title = all.slice(0, header).find((row) => widthOf(row) > 0)
  const width = rows[0]?.cells.length ?? 0
  const score = rows.reduce((sum, row) => sum + fitOf(row, width, withStrayQuotes.has(row)), 0)
  // A header that is cut inside its quotes may give many more rows than the right delimiter does.
  const isCutWrongly = rows[0] && (withStrayQuotes.has(rows[0]) || hidesQuotedCell(rows[0]))
  return {delimiter, rows, title, width, score: isCutWrongly ? Math.min(score, 0.75) : score}
}

/** From 0 to 1. Quotes in the middle of a cell suggest that the row was cut in the wrong places. */
function fitOf({cells}: Row, width: number, hasStrayQuote: boolean): number {
  if (cells.length === 1) return 0
  const hasLooseQuotes =
    hasStrayQuote || cells.some((cell) => !isQuoted(cell) && cell.value.includes('"'))
  return (cells.length === width ? 1 : 0.5) - (hasLooseQuotes ? 0.25 : 0)
}

/** Whether a bare cell holds what another delimiter would take for the start of a quoted one. */
function hidesQuotedCell({cells}: Row): boolean {
  return cells.some((cell) => !isQuoted(cell) && /[\t;,|]"/.test(cell.value))
}

function hasPadding({cells}: Row): boolean {
  const gaps = cells.slice(1).map(({start}, index) => start - (cells[index]?.end ?? 0))
  return gaps.length > 0 && gaps.every((gap) => gap > 1)
}

function nameOf({delimiter}: Trial): string {
  return delimiter === '\t' ? 'a tab' : quote(delimiter)
}

/** The index after some lines, or the end of a text that has fewer. */
function afterLines(text: string, from: number, count: number): number {
  const lineEnd = /\r\n?|\n/g
  lineEnd.lastIndex = from
  for (let line = 0; line < count; line++) if (!lineEnd.test(text)) return text.length
  return lineEnd.lastIndex
}
