import {isBlank} from '@redata/core/internal'
import type {XNode} from '../model/node.ts'
import {attributesOf} from './axes.ts'
import type {NodeView} from './view.ts'

/**
 * Each scalar, empty list or object, attribute, childless element and text of mixed content, in
 * document order. Only a search for members finds an empty list again by its path.
 */
export function* leavesOf(root: XNode): Generator<XNode> {
  const open: Iterator<NodeView>[] = [[root as NodeView].values()]
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const next = level.next()
    if (next.done) open.pop()
    else if (isLeaf(next.value)) yield* withAttributes(next.value)
    else open.push(partsOf(next.value))
  }
}

function isLeaf({content, slots}: NodeView): boolean {
  if (content.type === 'element') return !slots.some(({type}) => type === 'element')
  if (content.type === 'document' || content.type === 'root') return false
  return !('children' in content) || slots.length === 0
}

function withAttributes(leaf: NodeView): NodeView[] {
  return [leaf, ...markupAttributesOf(leaf)]
}

function* partsOf(view: NodeView): Generator<NodeView> {
  const {tree, slots} = view
  yield* markupAttributesOf(view)
  for (const [index, slot] of slots.entries()) {
    const kind = tree.kindOf(slot)
    if (slot.type === 'text') {
      const text = tree.startsText(slots, index) ? view.at(index, slot, 'text') : undefined
      if (text && !isBlank(text.stringValue())) yield text
    } else if (kind === 'element' || slot.type === 'member') {
      yield view.at(index, slot, kind)
    }
  }
}

function markupAttributesOf(view: NodeView): NodeView[] {
  if (view.content.type !== 'element') return []
  return attributesOf(view).filter((each) => !each.isDeclaration)
}
