import type {Nodes, Parent} from '@redata/core'
import type {NodeView} from '../nodes/view.ts'
import type {List} from './block-list.ts'
import {workspaceOf} from './workspace.ts'

/** The sibling that a new child goes in front of, or else behind. Without either it goes last. */
export interface Beside {
  readonly before?: Nodes | undefined
  readonly after?: Nodes | undefined
}

/** The index for a new child of `holder`. `at` is any view in the same document. */
export function positionIn(at: NodeView, holder: Parent, beside: Beside): number {
  return positionAmong(workspaceOf(at).childrenOf(holder), beside)
}

export function positionAmong(siblings: List<Nodes>, {before, after}: Beside): number {
  const sibling = before ?? after
  const index = sibling ? siblings.indexOf(sibling) : -1
  // A key that a merge key gives has no place among them.
  if (index === -1) return siblings.length
  return before ? index : index + 1
}
