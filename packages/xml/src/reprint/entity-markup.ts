import type {Element, Nodes} from '@redata/core'
import type {KeptLayout, LayoutContext} from '@redata/kit/layout'

/**
 * Nodes that came out of an entity have no text of their own. While they are unchanged and their
 * siblings stay in place, the reference is kept as the gap between those. Otherwise there is no
 * layout to keep, and the entity's content is written out.
 */
export function aroundEntityMarkup<Placement>(
  layout: KeptLayout<Placement>,
  old: Element,
  node: Element,
  context: LayoutContext
): KeptLayout<Placement> | undefined {
  const staysInPlace = (child: Nodes, index: number): boolean => {
    const now = node.children[index] as Nodes
    return child.start === now.start && (isPlaced(child) || context.isSame(child, now))
  }
  if (old.children.length === node.children.length && old.children.every(staysInPlace)) {
    return {...layout, counts: isPlaced, isVerbatim: true}
  }
  context.note(
    'entity-expanded',
    'An entity is written out, because the content around it has changed',
    old
  )
  return undefined
}

function isPlaced({start}: Nodes): boolean {
  return start !== undefined
}
