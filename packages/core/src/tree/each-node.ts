import type {Nodes} from '../contracts/nodes.ts'
import {isParent} from './guards.ts'

/** Calls `visit` on every node, attributes, keys and comments included, in no set order. */
export function eachNode(tree: Nodes, visit: (node: Nodes) => void): void {
  const pending = [tree]
  const add = (nodes: readonly Nodes[] | undefined): void => {
    if (nodes) for (const node of nodes) pending.push(node)
  }
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node)
    if (isParent(node)) add(node.children)
    if (node.type === 'element') add(node.attributes)
    if (node.type === 'member' && node.key) pending.push(node.key)
    if ('comments' in node && node.comments) {
      add(node.comments.before)
      add(node.comments.inside)
      add(node.comments.after)
    }
  }
}
