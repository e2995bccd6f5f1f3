import type {Nodes} from '../contracts/nodes.ts'
import type {SourceText} from '../messages/source-text.ts'
import {eachNode} from './each-node.ts'

/** Gives unist's `position` to each node that stands in the source. */
export function addPositions(tree: Nodes, text: SourceText): void {
  eachNode(tree, (node) => {
    if (node.start === undefined || node.end === undefined) return
    const start = text.point(node.start)
    const end = text.point(node.end)
    if (start && end) node.position = {start, end}
  })
}

/** Moves the offsets of all nodes, as from a part of a text to the whole. */
export function shiftOffsets(tree: Nodes, distance: number): void {
  eachNode(tree, (node) => {
    if (node.start !== undefined) node.start += distance
    if (node.end !== undefined) node.end += distance
  })
}
