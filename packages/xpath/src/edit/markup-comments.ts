// In markup a comment is a sibling, so only the lines tell which element it is about.

import type {Nodes} from '@redata/core'
import {isBlank} from '@redata/core/internal'

/** The index past a child and the comments that end its line. */
export function endOfRemarks(siblings: readonly Nodes[], index: number): number {
  let end = index + 1
  for (let at = end; ; at++) {
    const breaks = breaksIn(siblings[at])
    if (siblings[at]?.type === 'comment') end = at + 1
    else if (breaks !== 0) return breaks === undefined ? index + 1 : end
  }
}

/** The comments at the end of a line that has nothing else on it than this child. */
export function ownRemarks(siblings: readonly Nodes[], index: number): Nodes[] {
  if (!breaksIn(siblings[index - 1])) return []
  return siblings.slice(index + 1, endOfRemarks(siblings, index))
}

/** The index of the first comment on the lines straight above a child, or else its own. */
export function startOfCaption(siblings: readonly Nodes[], index: number): number {
  let start = index
  while (
    breaksIn(siblings[start - 1]) === 1 &&
    siblings[start - 2]?.type === 'comment' &&
    breaksIn(siblings[start - 3])
  )
    start -= 2
  return start
}

/** How many line breaks a node holds, if it is blank text. */
function breaksIn(node: Nodes | undefined): number | undefined {
  const isLayout = node?.type === 'text' && !node.cdata && isBlank(node.value)
  return isLayout ? node.value.split('\n').length - 1 : undefined
}
