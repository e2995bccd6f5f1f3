import type {SourceText} from '../messages/source-text.ts'
import {eachNode} from './each-node.ts'
import type {Nodes} from './nodes.ts'

/** Gives unist's `position` to each node that stands in the source. */
export function addPositions(tree: Nodes, text: SourceText): void {
  eachNode(tree, (node) => {
    if (node.start === undefined || node.end === undefined) return
    const start = text.point(node.start)
    const end = text.point(node.end)
    if (start && end) node.position = {start, end}
  })
}
