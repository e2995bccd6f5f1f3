import type {Comment, Commented, Nodes, Value} from '@redata/core'
import {isMarkup, isParent} from '@redata/core'
import {isSpace} from '@redata/core/internal'
import {type Original, rangeOf} from './original.ts'
import type {LayoutRules} from './rules.ts'

type Side = 'before' | 'after'

/** The value of a member, or of a document of values. Its comments count as its holder's. */
export function heldValue(node: Nodes): Value | undefined {
  const isHolder = node.type === 'member' || node.type === 'document'
  const value = isHolder ? node.children[0] : undefined
  return value && !isMarkup(value) ? value : undefined
}

/** The comments of a child in a list, but for those inside a container. */
export function commentsAround(node: Nodes, side: Side): Comment[] {
  const own = (node as Commented).comments
  const value = heldValue(node)
  const held = value ? commentsAround(value, side) : []
  if (!own) return held
  if (side === 'before') return [...(own.before ?? []), ...held]
  const isContainer = isParent(node) && !value
  return [...((isContainer ? undefined : own.inside) ?? []), ...held, ...(own.after ?? [])]
}

/** What is left to do once the splices for a list of comments are in force. */
export interface CommentChanges {
  kept: Comment[]
  added: Comment[]
}

/** Puts in force the splices that turn one list of comments into another, as far as they can. */
export function changeComments(
  olds: readonly Comment[],
  comments: readonly Comment[],
  nodeStart: number,
  original: Original,
  syntax: LayoutRules<unknown>['comments']
): CommentChanges {
  const kept: Comment[] = []
  for (const old of olds) {
    const comment = comments[kept.length]
    const {start, end} = rangeOf(old)
    // A comment from elsewhere may not suit the kind that stands here.
    const isReworded = olds.length === comments.length && (comment?.start ?? start) === start
    if (comment?.value === old.value) {
      kept.push(old)
    } else if (comment && syntax && isReworded) {
      const endedLine = original.text.startsWith(syntax.opener, start)
      original.splices.push({
        start,
        end,
        text: syntax.spell(comment, endedLine, original.indentAt(start))
      })
      kept.push({...comment, start, end})
    } else {
      const limit = kept.length === 0 ? nodeStart : 0
      original.splices.push({...withSpace(original.text, start, end, limit), text: ''})
    }
  }
  return {kept, added: comments.slice(kept.length)}
}

/** A comment takes the space before it along, or if it leads the way to `limit`, that after it. */
function withSpace(
  text: string,
  start: number,
  end: number,
  limit: number
): {start: number; end: number} {
  const range = {start, end}
  if (end <= limit) while (range.end < limit && isSpace(text.charCodeAt(range.end))) range.end++
  else while (isSpace(text.charCodeAt(range.start - 1))) range.start--
  return range
}
