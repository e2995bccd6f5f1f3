import type {Sink} from '../contracts/sink.ts'
import {noChildren} from '../tree/no-children.ts'
import {pairsTo} from '../tree/plain-pairs.ts'

/** The depth inside a root, its document and that document's list. */
const listDepth = 3

/** Takes a root whose document is a list, and sends on each item as a document of its own. */
export function itemsAsDocuments(out: Sink): Sink {
  const pairs = pairsTo(out)
  let depth = 0
  return {
    open(node) {
      if (depth === listDepth)
        out.open({type: 'document', children: noChildren, start: node.start, end: node.end})
      if (depth === 0 || depth >= listDepth) out.open(node)
      depth++
    },
    leaf(node) {
      if (depth === listDepth)
        out.open({type: 'document', children: noChildren, start: node.start, end: node.end})
      out.leaf(node)
      if (depth === listDepth) out.close(node.end)
    },
    close(end) {
      depth--
      if (depth === 0 || depth >= listDepth) out.close(end)
      if (depth === listDepth) out.close(end)
    },
    plainPair: (member, value) => pairs.plainPair(member, value)
  }
}
