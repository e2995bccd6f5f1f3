import type {Axis, XNode} from '../model/node.ts'
import {inDocumentOrder} from '../nodes/order.ts'

type Prune = (sorted: readonly XNode[]) => readonly XNode[]

/** On these axes, a few of the nodes reach all that the others do. */
const prunings: Partial<Record<Axis, Prune>> = {
  following: (sorted) => sorted.slice(0, sorted.findIndex(endsChain) + 1).slice(-1),
  preceding: (sorted) => sorted.slice(-1),
  'following-sibling': firstInEachParent,
  'preceding-sibling': (sorted) => firstInEachParent(sorted.toReversed())
}

/** Drops the starting nodes that add nothing, so that `//a/following-sibling::a` is not quadratic. */
export function prune(nodes: readonly XNode[], axis: Axis): readonly XNode[] {
  const pruning = prunings[axis]
  // These axes stay inside a tree, so no node stands in for one of another.
  const root = pruning && nodes[0]?.root
  if (!root || nodes.some((node) => node.root !== root)) return nodes
  return pruning(inDocumentOrder(nodes))
}

/** Whether the next node is outside this one. The first such node is the first to end. */
function endsChain(node: XNode, index: number, sorted: readonly XNode[]): boolean {
  let around = sorted[index + 1]?.parent
  while (around && around.compare(node) > 0) around = around.parent
  return around?.compare(node) !== 0
}

function firstInEachParent(nodes: readonly XNode[]): XNode[] {
  const byParent = (one: XNode, other: XNode): number =>
    (one.parent as XNode).compare(other.parent as XNode)
  return nodes
    .filter(({parent, nodeKind}) => parent && nodeKind !== 'attribute' && nodeKind !== 'namespace')
    .sort(byParent)
    .filter((node, index, all) => index === 0 || byParent(all[index - 1] as XNode, node) !== 0)
}
