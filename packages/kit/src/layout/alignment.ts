import type {Nodes} from '@redata/core'
import {type Original, rangeOf} from './original.ts'

/** How many members on each side show whether values stand in a column. */
const reach = 3

/** How far right of their keys the values around an old member start, if the author lines them up. */
export function alignmentAt(member: Nodes | undefined, original: Original): number | undefined {
  const oldChild = member?.type === 'member' ? original.find(member) : undefined
  if (!oldChild) return undefined
  const near = oldChild.parent.children.slice(
    Math.max(0, oldChild.index - reach),
    oldChild.index + reach + 1
  )
  const leads = near.flatMap((each) => {
    const {start} = rangeOf(each)
    const value = rangeOf((each.type === 'member' && each.children[0]) || each)
    const counts =
      value.start < value.end &&
      original.startsLine(start) &&
      original.isOneLine(start, value.start)
    return counts ? [original.text.slice(start, value.start)] : []
  })
  const width = leads[0]?.length
  const isAligned = leads.length > 1 && leads.every(({length}) => length === width)
  return isAligned && leads.some((lead) => /: {2,}$/.test(lead)) ? width : undefined
}
