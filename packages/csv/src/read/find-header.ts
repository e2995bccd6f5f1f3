import {type Cell, isBlank, type Row} from './row-scanner.ts'

/** Whether a cell holds a number, date or time, which a name hardly does. */
export function isNumeric({value}: Cell): boolean {
  return /\d/.test(value) && /^[\d\s.,:/%+-]+$/.test(value)
}

/** How many cells a row has, up to the last that is not blank. */
export function widthOf({cells}: Row): number {
  return cells.findLastIndex((cell) => !isBlank(cell)) + 1
}

/** The index of the header among the first rows: the first that is not blank, nor part of a title. */
export function findHeader(rows: readonly Row[]): number {
  const widths = rows.map(widthOf)
  const first = widths.findIndex((width) => width > 0)
  const tableWidth = widestRepeated(widths) ?? Math.max(...widths)
  const wide = rows.findIndex(
    (row, index) => (widths[index] as number) >= tableWidth && filledIn(row) > tableWidth / 2
  )
  const header = rows[wide]
  if (!header || wide === first || isNumeric(header.cells[0] as Cell)) return first

  const title = rows.slice(0, wide).filter((row) => widthOf(row) > 0)
  const below = rows.slice(wide + 1).filter((row) => widthOf(row) > 0)
  const looksLikeNames = !header.cells.some(isNumeric)
  const isSparse = title.every((row) => isCaption(row, tableWidth))
  // Lines with no table below them may be the data: one column, with a delimiter in its last cell.
  if (below.length === 0 && (title.length > 1 || widths[wide - 1] !== 0)) return first
  if (widths[wide - 1] === 0) return isSparse || (looksLikeNames && below.length > 0) ? wide : first
  if (!isSparse) return first
  // One column of text with a comma in each line looks much like a title above two columns.
  if (tableWidth === 2)
    return looksLikeNames && below.some(({cells}) => cells.some(isNumeric)) ? wide : first
  return looksLikeNames || title.every(({cells}) => cells.length === 1) ? wide : first
}

/** Whether a row is a line of text, a `#` remark, or a few headings over groups of columns. */
function isCaption(row: Row, tableWidth: number): boolean {
  const {cells} = row
  if (cells.length === 1 || cells[0]?.value.startsWith('#')) return true
  const isCornerOfTable = tableWidth === 2 && isBlank(cells[0] as Cell)
  return !isCornerOfTable && cells.length >= tableWidth && filledIn(row) <= tableWidth / 2
}

function filledIn({cells}: Row): number {
  const filled = cells.filter((cell) => !isBlank(cell))
  // Where all cells have quotes, so do those that only fill up a title's row.
  return filled.length - Math.max(0, filled.filter(({value}) => value === '').length - 1)
}

function widestRepeated(widths: readonly number[]): number | undefined {
  const repeated = widths.filter((width, index) => width > 1 && widths.indexOf(width) < index)
  return repeated.length > 0 ? Math.max(...repeated) : undefined
}
