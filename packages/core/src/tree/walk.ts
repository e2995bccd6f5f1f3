import type {Leaf, Nodes, Parent} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {isParent} from './guards.ts'

/** Another way to see a tree, such as with its aliases resolved. @inline */
export interface View {
  /** The node to send in place of `node`. */
  see(node: Nodes): Nodes
  childrenOf(node: Parent): readonly Nodes[]
}

/** Sends a node and all below it to a sink, without recursion. */
export function walk(tree: Nodes, sink: Sink, view?: View): void {
  const outer: Array<{parent: Parent; siblings: readonly Nodes[]; index: number}> = []
  let siblings: readonly Nodes[] = [tree]
  let index = 0
  for (;;) {
    if (index < siblings.length) {
      // A hole in a hand-built tree goes on as a node without a type, which the sink can refuse.
      const child = siblings[index++] ?? ({} as Nodes)
      const node = view ? view.see(child) : child
      if (isParent(node)) {
        outer.push({parent: node, siblings, index})
        siblings = view ? view.childrenOf(node) : node.children
        index = 0
        sink.open(node)
      } else {
        sink.leaf(node as Leaf)
      }
    } else {
      const resumed = outer.pop()
      if (!resumed) return
      siblings = resumed.siblings
      index = resumed.index
      sink.close(resumed.parent.end)
    }
  }
}
