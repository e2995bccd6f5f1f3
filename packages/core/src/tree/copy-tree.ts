import type {Nodes} from '../contracts/nodes.ts'
import {eachNode} from './each-node.ts'
import {isParent} from './guards.ts'

/** A deep copy, made without recursion. `copy` makes the shallow copy of each node. */
export function copyTree<Tree extends Nodes>(
  tree: Tree,
  copy: <Node extends Nodes>(node: Node) => Node = (node) => ({...node})
): Tree {
  const top = copy(tree)
  eachNode(top, (node) => {
    if (isParent(node)) (node as {children: Nodes[]}).children = node.children.map(copy)
    if (node.type === 'element') node.attributes = node.attributes.map(copy)
    if (node.type === 'member' && node.key) node.key = copy(node.key)
    if ('comments' in node && node.comments) {
      const sides = Object.entries(node.comments)
      node.comments = Object.fromEntries(sides.map(([side, list]) => [side, list?.map(copy)]))
    }
  })
  return top
}
