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
  const shorter = Math.min(olds.length, nodes.length)
  // Equal content is not enough: of two equal children, the one that was removed has to go.
  const stays = (index: number): boolean => {
    const left = olds.at(index) as Nodes
    const right = nodes.at(index) as Nodes
    return (right.start === undefined || right.start === left.start) && differ.same(left, right)
  }
  let head = 0
  while (head < shorter && stays(head)) head++
  let tail = 0
  while (!reachesEnd && head + tail < shorter && stays(-1 - tail)) tail++
  head = Math.max(0, head - neighbours)
  tail = Math.max(0, tail - neighbours)

  const children: readonly Nodes[] = old.children
  let index = 0
  const oldChildren = olds.slice(head, olds.length - tail).map((each) => {
    index = children.indexOf(each, index)
    return {node: each, parent: old, index}
  })
  return {oldChildren, nodes: nodes.slice(head, nodes.length - tail)}
}
