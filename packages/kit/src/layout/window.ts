import type {Nodes, Parent} from '@redata/core'
import type {Differ} from '@redata/core/internal'
import type {Layout, OldChild} from './rules.ts'

/** How many unchanged children on each side of a change show the style of a list. */
const neighbours = 3

export function childrenIn(parent: Parent, {counts}: Layout<unknown>): readonly Nodes[] {
  return counts ? parent.children.filter(counts) : parent.children
}

/** The part of a list that has changed, so that one edit in a long list costs little. */
export function changedWindow(
  old: Parent,
  node: Parent,
  layout: Layout<unknown>,
  differ: Differ,
  reachesEnd: boolean
): {oldChildren: OldChild[]; nodes: readonly Nodes[]} {
  const olds = childrenIn(old, layout)
  const nodes = childrenIn(node, layout)
  const [first, last] = differ.stayingEnds(olds, nodes)
  const head = Math.max(0, first - neighbours)
  const tail = reachesEnd ? 0 : Math.max(0, last - neighbours)

  const children: readonly Nodes[] = old.children
  let index = 0
  const oldChildren = olds.slice(head, olds.length - tail).map((each) => {
    index = children.indexOf(each, index)
    return {node: each, parent: old, index}
  })
  return {oldChildren, nodes: nodes.slice(head, nodes.length - tail)}
}
