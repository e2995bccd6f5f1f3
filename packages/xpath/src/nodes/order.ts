import type {XNode} from '../model/node.ts'

/** Nodes in document order, each once. Those that are so already are returned as they are. */
export function inDocumentOrder(nodes: readonly XNode[]): readonly XNode[] {
  if (nodes.every(followsPrevious)) return nodes
  return nodes.toSorted((left, right) => left.compare(right)).filter(followsPrevious)
}

function followsPrevious(node: XNode, index: number, nodes: readonly XNode[]): boolean {
  return index === 0 || (nodes[index - 1] as XNode).compare(node) < 0
}
