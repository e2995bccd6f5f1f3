import type {Cell} from './cells.ts'
import type {Original} from './original.ts'
import {unpaired} from './pair-up.ts'
import type {Layout} from './reprinter.ts'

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
}

/** What stood between two cells. One that ends in a line break leaves the indent to the next item. */
export interface Gap {
  text: string
  hasComma: boolean
  breaks: number
}

export function gapsBetween(cells: readonly Cell[], original: Original): Gap[] {
  return cells.slice(1).map((next, index) => {
    const {to, comma} = cells[index] as Cell
    // A comment before a comma may belong to the next child, whose text then starts behind both.
    if (next.from < to) Object.assign(next, {from: to, indent: undefined})
    const end = next.from - (next.indent?.length ?? 0)
    return gapOf(original.text.slice(to, end), comma !== undefined && comma >= to)
  })
}

function gapOf(text: string, hasComma = false): Gap {
  return {text, hasComma, breaks: text.match(/\r\n?|\n/g)?.length ?? 0}
}

/** What joining needs to know of a list. */
export interface List {
  layout: Layout<unknown>
  eol: string
  /** The gap behind each cell but the last. */
  gaps: readonly Gap[]
  trailingComma: boolean
}

/** Puts items in a row, with the gaps that they had, or else the kind that their neighbours have. */
export function join(items: readonly Item[], list: List): string {
  const {layout, eol, gaps} = list
  const examples = layout.isVerbatim ? [] : gaps
  const usual = examples.reduce(
    (best, gap) => (gap.breaks <= best.breaks ? gap : best),
    examples[0] ?? gapOf(layout.gap)
  )
  const isPresent = new Set(items.map(({cell}) => cell))
  let text = ''
  for (const [index, item] of items.entries()) {
    const next = items[index + 1]
    let gap = next && (gapBefore(next, item, gaps, isPresent) ?? usual)
    if (gap && item.endsLine && !/^[ \t]*[\r\n]/.test(gap.text)) gap = gapOf(eol)
    const hasComma = layout.commas && (gap ? !gap.hasComma : list.trailingComma)
    text += item.before + item.body + item.beforeComma + (hasComma ? ',' : '') + item.afterComma
    if (!next || !gap) break

    text += gap.text
    if (item.cell === unpaired || next.cell !== item.cell + 1)
      text += layout.link?.(item.body, next.body) ?? ''
    if (/[\r\n]$/.test(gap.text)) text += next.indent ?? layout.indent
    else if (gap.text === '' && next.before !== '' && next.indent !== undefined) text += ' '
  }
  return text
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
