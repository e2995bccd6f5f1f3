import {isMarkup, type Nodes} from '@redata/core'
import {Job, sourceOf} from '@redata/core/internal'
import {noteNewTree} from '../model/effects.ts'
import {Tree} from './tree.ts'
import {NodeView} from './view.ts'

export interface ViewOptions {
  standard: boolean
  /** Gives the limits on aliases, and the places in their errors. */
  job?: Job | undefined
  /** See a root as a list even if it has exactly one document. */
  asList?: boolean | undefined
}

/**
 * A node as the root of its own tree. A value is seen as a document that holds it, and a root as
 * its document or else as a list of them.
 */
export function nodeOf(node: Nodes, options: ViewOptions): NodeView {
  noteNewTree()
  const isOne = node.type === 'root' && node.children.length === 1 && !options.asList
  const top = (isOne && node.children[0]) || node
  const tree = new Tree(top, options.standard, options.job ?? new Job({}, sourceOf(node)))
  return new NodeView(tree, undefined, 0, top, (isMarkup(top) && tree.kindOf(top)) || 'document')
}
