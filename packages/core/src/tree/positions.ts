import type {Point} from 'unist'
import type {Nodes} from '../contracts/nodes.ts'
import type {SourceText} from '../messages/source-text.ts'
import {eachNode} from './each-node.ts'

/** Gives unist's `position` to each node that stands in the source. */
export function addPositions(tree: Nodes, text: SourceText): void {
  let known: Point | undefined
  let knownAt = 0
  // `eachNode` takes the last child first, so most places are further left on the line just found.
  setPositions(tree, (offset) => {
    const back = knownAt - offset
    if (known && back >= 0 && back < known.column)
      return {line: known.line, column: known.column - back, offset: offset + text.skipped}
    knownAt = offset
    known = text.point(offset)
    return known
  })
}

function setPositions(tree: Nodes, pointAt: (offset: number) => Point | undefined): void {
  eachNode(tree, (node) => {
    const {start: from, end: to} = node
    if (from === undefined || to === undefined) return
    const end = pointAt(to)
    const start = pointAt(from)
    if (start && end) node.position = {start, end}
  })
}

/** Gives the nodes that were made out of a tree the positions of their sources, by their offsets. */
export function copyPositions(from: Nodes, to: Nodes): void {
  const points = new Map<number | undefined, Point>()
  eachNode(from, ({start, end, position}) => {
    if (position) points.set(start, position.start).set(end, position.end)
  })
  if (points.size === 0) return
  setPositions(to, (offset) => {
    const point = points.get(offset)
    return point && {...point}
  })
}

/** Moves the offsets of all nodes, as from a part of a text to the whole. */
export function shiftOffsets(tree: Nodes, distance: number): void {
  eachNode(tree, (node) => {
    if (node.start !== undefined) node.start += distance
    if (node.end !== undefined) node.end += distance
  })
}
