import type {EditContext, Labelled, Nodes, Root, Scalar} from '@redata/core'
import {build} from '@redata/core'
import {copyTree, eachNode, Original} from '@redata/kit'
import {isCollection} from '../../reprint/syntax.ts'
import type {Template} from '../template.ts'

/** The scalars that stand for a collection whose last visible entry was removed. */
export const emptied: WeakSet<Nodes> = /* @__PURE__ */ new WeakSet()

/**
 * A collection that actions still write into cannot become `{}` or `[]`. It reads back as null, or
 * as the text of the action behind its key.
 */
export function withoutEmptied(tree: Root, context: EditContext, templateOf: () => Template): Root {
  const original = new Original(context)
  function remainderOf(node: Nodes): Scalar | undefined {
    const found = isCollection(node) && node.children.length === 0 && original.find(node)
    const owner = found && found.parent.type === 'member' ? original.find(found.parent) : found
    if (!found || !owner || owner.parent.type === 'document') return undefined
    const template = templateOf()
    if (!template.masked.isBlock(found.node) || !template.masked.isBlock(owner.parent))
      return undefined
    const entry = template.masked.of(owner.parent, owner.index)
    const [output] = template.ownOutputs(entry)
    if (!output) return undefined
    const isBehindKey = /^.* $/.test(template.textOf({start: entry.start, end: output.start}))
    return isBehindKey ? build.string(template.textOf(output)) : build.null()
  }

  const remainders = new Map<Nodes, Scalar>()
  eachNode(tree, (node) => {
    const remainder = remainderOf(node)
    if (remainder) remainders.set(node, remainder)
  })
  if (remainders.size === 0) return tree
  return copyTree(tree, (node) => {
    const remainder = remainders.get(node)
    if (!remainder) return {...node}
    const {anchor, tag, comments} = node as Labelled
    emptied.add(Object.assign(remainder, {anchor, tag, comments}))
    return remainder as typeof node
  })
}
