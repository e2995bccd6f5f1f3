import type {Nodes} from '@redata/core'
import {ownText} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'
import {isShared} from './sharing.ts'

/**
 * Each place once. What is matched both at its anchor and through an alias or a merge key is
 * changed at the anchor alone, from where the change reaches the others.
 */
export function distinct(views: readonly NodeView[]): NodeView[] {
  const shared = new Set(views.filter(isShared))
  const direct = new Map<Nodes, NodeView>()
  for (const view of views) if (!shared.has(view)) direct.set(slotOf(view), view)
  return views.filter((view) => (direct.get(slotOf(view)) ?? view) === view)
}

/** Leaves out the matches inside other matches, which go when those are replaced or deleted. */
export function outermost(views: readonly NodeView[]): NodeView[] {
  const slots = new Set(views.map(slotOf))
  const covered = new Map<NodeView, boolean>()
  return views.filter((view) => {
    const unknown: NodeView[] = []
    let outer = view.slot === ownText ? view.outer?.outer : view.outer
    for (; outer && !covered.has(outer) && !slots.has(outer.slot); outer = outer.outer)
      unknown.push(outer)
    const isCovered = outer !== undefined && (covered.get(outer) ?? true)
    for (const each of unknown) covered.set(each, isCovered)
    return !isCovered
  })
}

function slotOf({slot, outer}: NodeView): Nodes {
  return slot === ownText && outer ? outer.slot : slot
}
