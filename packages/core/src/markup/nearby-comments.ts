// In markup a comment is a sibling, so only the lines tell which element it is about.

import type {Nodes} from '../contracts/nodes.ts'
import {isBlank} from './space.ts'

type Siblings = Pick<readonly Nodes[], 'at'>

/** The index past a child and the comments that end its line. */
export function endOfRemarks(siblings: Siblings, index: number): number {
  let end = index + 1
  for (let at = end; ; at++) {
    const breaks = breaksAt(siblings, at)
    if (siblings.at(at)?.type === 'comment') end = at + 1
    else if (breaks !== 0) return breaks === undefined ? index + 1 : end
  }
}

/** The comments at the end of a line that has nothing else on it than this child. */
export function ownRemarks(siblings: Siblings, index: number): Nodes[] {
  if (!breaksAt(siblings, index - 1)) return []
  const length = endOfRemarks(siblings, index) - index - 1
  return Array.from({length}, (_, offset) => siblings.at(index + 1 + offset) as Nodes)
}

/** The index of the first comment on the lines straight above a child, or else its own. */
export function startOfCaption(siblings: Siblings, index: number): number {
  let start = index
  while (
    breaksAt(siblings, start - 1) === 1 &&
    breaksAt(siblings, start - 3) &&
    siblings.at(start - 2)?.type === 'comment'
  )
    start -= 2
  return start
}

/** How many line breaks a child holds, if it is blank text. */
function breaksAt(siblings: Siblings, index: number): number | undefined {
  const node = index < 0 ? undefined : siblings.at(index)
  const isLayout = node?.type === 'text' && !node.cdata && isBlank(node.value)
  return isLayout ? node.value.split('\n').length - 1 : undefined
}
