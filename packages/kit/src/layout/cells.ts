import type {Comment, Commented, Nodes} from '@redata/core'
import {isParent} from '@redata/core'
import {commentsAround, heldValue} from './comment-changes.ts'
import {type Original, rangeOf} from './original.ts'
import type {Layout, LayoutRules, OldChild} from './rules.ts'

/** All the text that belongs to one child of the original, and goes wherever the child goes. */
export interface Cell extends OldChild {
  /** Where its first comment starts. */
  from: number
  /** Where its dash, or the node itself, starts. */
  start: number
  end: number
  /** Where its comma and last comment end. */
  to: number
  /** The comma behind it, which lies past `to` where commas start lines. */
  comma: number | undefined
  /** What stands before it on its line, if that is only layout. */
  indent: string | undefined
  /** Whether it ends in a comment that runs to the end of the line. */
  endsLine: boolean
}

/** The offsets of a node, widened to the comments of its descendants: in YAML they may lie outside. */
export function spanOf(node: Nodes): {start: number; end: number} {
  let {start, end} = rangeOf(node)
  for (let parent: Nodes | undefined = node; parent && isParent(parent); ) {
    const child: Nodes | undefined = parent.children[0]
    const comment = child && !heldValue(parent) ? commentsAround(child, 'before')[0] : undefined
    start = Math.min(start, comment?.start ?? start)
    parent = child?.start === parent.start ? child : undefined
  }
  for (let parent: Nodes | undefined = node; parent && isParent(parent); ) {
    const child: Nodes | undefined = parent.children.at(-1)
    if (!heldValue(parent)) {
      end = lastEnd((parent as Commented).comments?.inside ?? [], end)
      if (child) end = lastEnd(commentsAround(child, 'after'), end)
    }
    parent = child?.end === parent.end ? child : undefined
  }
  return {start, end}
}

/** The cells of neighbouring children. */
export function cellsAt<Placement>(
  oldChildren: readonly OldChild[],
  layout: Layout<Placement>,
  original: Original,
  format: LayoutRules<Placement>
): Cell[] {
  let previousEnd = 0
  return oldChildren.map((oldChild) => {
    const cell = cellAt(oldChild, layout, original, format)
    // A comment before a comma may belong to the next child, whose text then starts behind both.
    if (cell.from < previousEnd) Object.assign(cell, {from: previousEnd, indent: undefined})
    previousEnd = cell.to
    return cell
  })
}

function cellAt<Placement>(
  oldChild: OldChild,
  layout: Layout<Placement>,
  original: Original,
  format: LayoutRules<Placement>
): Cell {
  const {text} = original
  const span = spanOf(oldChild.node)
  const start = Math.min(span.start, format.startOf?.(oldChild, span.start) ?? span.start)
  const from = Math.min(start, commentsAround(oldChild.node, 'before')[0]?.start ?? start)
  const after = commentsAround(oldChild.node, 'after')
  let to = lastEnd(after, span.end)
  const last = after.find(({end}) => end === to && to > span.end)
  let endsLine = last !== undefined && text.startsWith(format.comments?.opener ?? '', last.start)

  const next = layout.commas ? format.comments?.skip(span.end) : undefined
  const comma = next !== undefined && text[next] === ',' ? next : undefined
  if (comma !== undefined && comma >= to && !startsNextLine(original, to, comma, oldChild)) {
    to = comma + 1
    endsLine = false
  }
  // Blanks at the end of a line stay with it, unless they are a node.
  const lineEnd = layout.isVerbatim ? to : original.skipBlanks(to)
  if (text[lineEnd] === '\n' || text[lineEnd] === '\r') to = lineEnd
  const indent =
    !layout.isVerbatim && original.startsLine(from) ? original.indentAt(from) : undefined
  const {node, parent, index} = oldChild
  return {node, parent, index, from, start, end: span.end, to, comma, indent, endsLine}
}

/** Whether a comma starts the line of the next child, and so belongs to the gap between the two. */
function startsNextLine(
  original: Original,
  to: number,
  comma: number,
  {parent, index}: OldChild
): boolean {
  const next = parent.children[index + 1]
  if (!next || original.isOneLine(to, comma)) return false
  return (
    original.text.slice(to, comma).trim() === '' && original.isOneLine(comma, rangeOf(next).start)
  )
}

function lastEnd(comments: readonly Comment[], least: number): number {
  return comments.reduce((end, comment) => Math.max(end, comment.end ?? end), least)
}
