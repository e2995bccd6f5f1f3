import type {Comment, Commented, Nodes} from '@redata/core'
import {isBlank} from '@redata/core/internal'
import {heldBy} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'

/** The comments that stand above a node, inside it or at the end of its line. */
export function commentsOf(view: NodeView): Comment[] {
  const {slot, content, outer, index} = view
  if (content.type === 'document') return content.children.filter(isComment)
  if (content.type === 'element') return outer ? beside(outer.slots, index) : []
  const owners: Commented[] = [...new Set([slot, heldBy(slot)])]
  return [
    ...owners.flatMap(({comments}) => [...(comments?.before ?? []), ...(comments?.inside ?? [])]),
    ...owners.toReversed().flatMap(({comments}) => comments?.after ?? [])
  ]
}

/** In markup a comment is a sibling. It is about the element that its line has, or else the next. */
function beside(siblings: readonly Nodes[], index: number): Comment[] {
  let start = index
  while (isLayout(siblings[start - 1])) start--
  const above = siblings.slice(start, index)
  const firstBreak = siblings[start - 1]?.type === 'element' ? above.findIndex(breaksLine) : 0
  const own = firstBreak === -1 ? [] : above.slice(firstBreak)
  return [...own, ...restOfLine(siblings, index)].filter(isComment)
}

/** The comments that follow a child of markup on its line, with the blanks before them. */
export function restOfLine(siblings: Pick<readonly Nodes[], 'at'>, index: number): Nodes[] {
  const nodes: Nodes[] = []
  for (let at = index + 1; isLayout(siblings.at(at)) && !breaksLine(siblings.at(at)); at++)
    nodes.push(siblings.at(at) as Nodes)
  return nodes.slice(0, nodes.findLastIndex(isComment) + 1)
}

function isComment(node: Nodes): node is Comment {
  return node.type === 'comment'
}

function isLayout(node: Nodes | undefined): boolean {
  return node?.type === 'comment' || (node?.type === 'text' && isBlank(node.value))
}

function breaksLine(node: Nodes | undefined): boolean {
  return node?.type === 'text' && node.value.includes('\n')
}
