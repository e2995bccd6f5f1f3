import type {Commented, Comments, Range, Splice} from '@redata/core'
import {rangeOf} from '@redata/kit'
import type {Tools} from './tools.ts'

/**
 * The splices that give a node other comments. `range` is its text, and `sides` are those that
 * no other splice takes care of.
 */
export function changeComments(
  {template, lines, guard, eol}: Tools,
  old: Commented,
  comments: Comments,
  range: Range,
  sides: ReadonlyArray<keyof Comments> = ['before', 'inside', 'after']
): Splice[] {
  const {source, masked} = template
  const indent = /^ */.exec(source.before(range.start))?.[0] ?? ''
  const spell = (texts: string[]): string => texts.map((text) => indent + text).join(eol)

  return sides.flatMap((side) => {
    const [olds, news] = [old.comments?.[side] ?? [], comments[side] ?? []]
    // Those that stay are left where they are, since actions may stand between them.
    let kept = 0
    const splices: Splice[] = []
    for (const comment of olds) {
      if (comment.value === news[kept]?.value) {
        kept++
      } else {
        guard.checkRemovable(rangeOf(comment))
        splices.push(lines.remove(rangeOf(comment)))
      }
    }
    const added = lines.spellComments(news.slice(kept))
    if (added.length === 0) return splices
    if (side === 'before')
      return [...splices, lines.insert(source.lineStart(range.start), spell(added))]
    const end = masked.lineEnd(range.end)
    const fitsOnLine = side === 'after' && kept === 0 && masked.lineEnd(range.start) === end
    if (fitsOnLine && added.length === 1 && end === source.lineEnd(end))
      return [...splices, {start: end, end, text: ` ${added[0]}`}]
    return [...splices, lines.insert(source.nextLine(end), spell(added))]
  })
}
