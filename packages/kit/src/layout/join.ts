import type {Splice} from '@redata/core'
import {unpaired} from '@redata/core/internal'
import type {Cell} from './cells.ts'
import type {Original} from './original.ts'
import type {Layout, NewLayout} from './rules.ts'

/** The text of one child in a list, in the parts that a comma may have to go between. */
export interface Item {
  /** The index of the cell that it takes over, or `unpaired`. */
  cell: number
  /** Its own indent, if it started a line. */
  indent: string | undefined
  /** Its comments above. */
  before: string
  body: string
  beforeComma: string
  afterComma: string
  endsLine: boolean
  /** Whether only a space parts it from the item before. */
  sharesLine?: boolean | undefined
}

/** What stood between two cells. One that ends in a line break leaves the indent to the next item. */
interface Gap {
  text: string
  hasComma: boolean
  breaks: number
  /** Whether the cells on both sides take several lines. */
  partsBlocks?: boolean
}

/** The items of a list that is written anew. */
export function joinAnew(items: readonly Item[], layout: NewLayout<unknown>, eol: string): string {
  const {open, trailingComma = false} = layout
  return join(items, {layout, eol, gaps: [], trailingComma, follows: open.slice(-1)})
}

/** The items that take the place of some cells. */
export function joinInPlace(
  items: readonly Item[],
  cells: readonly Cell[],
  layout: Layout<unknown>,
  original: Original
): Splice {
  const {text, eol} = original
  const [first, last] = [cells[0] as Cell, cells.at(-1) as Cell]
  const [firstItem, lastItem] = [items[0] as Item, items.at(-1) as Item]
  const newLine = eol + layout.indent

  let lead = ''
  if (first.indent !== undefined) {
    lead = firstItem.indent ?? layout.indent
  } else if (first.from < first.start && layout.gap === eol) {
    // The comment that ended the line before the list, perhaps behind a tag, has gone.
    if (firstItem.cell !== 0 || firstItem.before === '') lead = newLine
  }
  const goesOn = last.to < text.length && !/[\r\n]/.test(text.charAt(last.to))
  const tail = lastItem.endsLine && goesOn ? newLine : ''

  const joined = join(items, {
    layout,
    eol,
    gaps: gapsBetween(cells, original),
    trailingComma: last.comma !== undefined && last.comma < last.to,
    follows: text.charAt(first.from - 1)
  })
  return {start: first.from - (first.indent?.length ?? 0), end: last.to, text: lead + joined + tail}
}

function gapsBetween(cells: readonly Cell[], original: Original): Gap[] {
  return cells.slice(1).map((next, index) => {
    const cell = cells[index] as Cell
    const {to, comma} = cell
    const end = next.from - (next.indent?.length ?? 0)
    const gap = gapOf(original.text.slice(to, end), comma !== undefined && comma >= to)
    gap.partsBlocks = [cell, next].every((each) => !original.isOneLine(each.start, each.end))
    return gap
  })
}

function gapOf(text: string, hasComma = false): Gap {
  return {text, hasComma, breaks: text.match(/\r\n?|\n/g)?.length ?? 0}
}

/** What joining needs to know of a list. */
interface List {
  layout: Layout<unknown>
  eol: string
  /** The gap behind each cell but the last. */
  gaps: readonly Gap[]
  trailingComma: boolean
  /** The character before the first item. */
  follows: string
}

/** Puts items in a row, with the gaps that they had, or else the kind that their neighbours have. */
function join(items: readonly Item[], list: List): string {
  const {layout, eol, gaps} = list
  // Without commas, children that share a line are the exception: an element and its comment.
  const examples = layout.isVerbatim ? [] : gaps.filter(({breaks}) => layout.commas || breaks > 0)
  const usual = narrowest(examples) ?? gapOf(layout.gap)
  // Many authors put a blank line between children of several lines, and none between others.
  const betweenBlocks = narrowest(examples.filter(({partsBlocks}) => partsBlocks)) ?? usual
  const usualBetween = (...pair: Item[]): Gap =>
    betweenBlocks !== usual && pair.every(({body}) => /[\r\n]/.test(body)) ? betweenBlocks : usual
  const isPresent = new Set(items.map(({cell}) => cell))
  const [first] = items
  let text = first && first.cell !== 0 ? spaceBefore(first, list.follows, layout) : ''
  for (const [index, item] of items.entries()) {
    const next = items[index + 1]
    let gap = next && (gapBefore(next, item, gaps, isPresent) ?? usualBetween(item, next))
    if (next?.sharesLine) gap = gapOf(' ')
    if (gap && item.endsLine && !/^[ \t]*[\r\n]/.test(gap.text)) gap = gapOf(eol)
    const hasComma = layout.commas && (gap ? !gap.hasComma : list.trailingComma)
    const tail = item.beforeComma + (hasComma ? ',' : '') + item.afterComma
    // What follows the last cell, or stood between two cells, was there before.
    const isAsBefore =
      item.cell !== unpaired && (next ? next.cell === item.cell + 1 : item.cell === gaps.length)
    const isTouched = !isAsBefore && !/^\s/.test(tail + (gap?.text ?? ''))
    const space = isTouched && layout.needsSpaceAfter?.(item.body) ? ' ' : ''
    text += item.before + item.body + space + tail
    if (!next || !gap) break

    const areNewNeighbours = item.cell === unpaired || next.cell !== item.cell + 1
    text += gap.text
    if (areNewNeighbours) text += layout.link?.(item.body, next.before + next.body) ?? ''
    if (/[\r\n]$/.test(gap.text)) text += next.indent ?? layout.indent
    else if (areNewNeighbours) text += spaceBefore(next, gap.text.slice(-1), layout)
  }
  return text
}

function narrowest(gaps: readonly Gap[]): Gap | undefined {
  return gaps.reduce((best, gap) => (best && best.breaks < gap.breaks ? best : gap), gaps.at(0))
}

/** A comment does not touch the bracket or comma before it, where `#` would not even start one. */
function spaceBefore({before}: Item, follows: string, {commas}: Layout<unknown>): string {
  return commas && /^\S/.test(before) && !/\s/.test(follows) ? ' ' : ''
}

function gapBefore(
  item: Item,
  previous: Item,
  gaps: readonly Gap[],
  isPresent: Set<number>
): Gap | undefined {
  const own = gaps[item.cell - 1]
  const followsRemoved = previous.cell < item.cell && !isPresent.has(item.cell - 1)
  const other = followsRemoved ? gaps[previous.cell] : undefined
  // Of the gaps around what was removed the wider stays, so that a blank line still parts sections.
  return own && other && other.breaks >= own.breaks ? other : own
}
