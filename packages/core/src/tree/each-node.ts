import type {Commented, Nodes} from '../contracts/nodes.ts'

/** Calls `visit` on every node, attributes, keys and comments included, in no set order. */
export function eachNode(tree: Nodes, visit: (node: Nodes) => void): void {
  const pending = [tree]
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node)
    // Nodes have many shapes, which makes V8 slow to read a field. So each is read only once.
    const {children, comments} = node as Commented & {children?: Nodes[]}
    if (children) {
      add(pending, children)
      if (node.type === 'element') add(pending, node.attributes)
      else if (node.type === 'member' && node.key) pending.push(node.key)
    }
    if (comments) {
      add(pending, comments.before)
      add(pending, comments.inside)
      add(pending, comments.after)
    }
  }
}

function add(pending: Nodes[], nodes: readonly Nodes[] | undefined): void {
  if (nodes) for (let index = 0; index < nodes.length; index++) pending.push(nodes[index] as Nodes)
}
