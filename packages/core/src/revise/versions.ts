import type {Nodes} from '../contracts/nodes.ts'

/** One node as it is in the tree, as the user saw it, and as the user wants it. */
export interface Versions<Node> {
  node: Node
  before: Node
  after: Node
}

/** A parent with other children, or the parent itself if they are the same. */
export function withChildren<Parent extends {children: Nodes[]}>(
  parent: Parent,
  children: Parent['children']
): Parent {
  const olds = parent.children
  const isSame = olds.length === children.length && olds.every((old, at) => old === children[at])
  return isSame ? parent : {...parent, children}
}
