import {isScalar, type Nodes} from '@redata/core'
import {scalarText} from '@redata/core/internal'
import {ownText, type Tree} from './tree.ts'
import type {NodeView} from './view.ts'

export function stringValueOf(view: NodeView): string {
  const {content, outer, tree} = view
  if (outer && view.nodeKind === 'text' && view.slot !== ownText) {
    return textSlotsOf(view, outer)
      .map((slot) => textOf(tree.contentOf(slot)))
      .join('')
  }
  if (!('children' in content)) return textOf(content)
  const {slots} = view
  const only = slots[0]
  return slots.length === 1 && only?.type === 'text' ? only.value : textBelow(tree, slots)
}

/** The adjacent slots that make up one text node. */
export function textSlotsOf({tree, index}: NodeView, {slots}: NodeView): readonly Nodes[] {
  let end = index + 1
  if (tree.startsText(slots, index)) while (tree.textAt(slots, end) !== undefined) end++
  return slots.slice(index, end)
}

function textOf(leaf: Nodes): string {
  if (isScalar(leaf)) return scalarText(leaf)
  return 'value' in leaf ? leaf.value : ''
}

function textBelow(tree: Tree, slots: readonly Nodes[]): string {
  let text = ''
  const pending = slots.toReversed()
  for (let slot = pending.pop(); slot; slot = pending.pop()) {
    const kind = tree.kindOf(slot)
    if (kind !== 'element' && kind !== 'text') continue
    const content = tree.contentOf(slot)
    if ('children' in content) {
      const inner = tree.slotsOf(content)
      for (let index = inner.length - 1; index >= 0; index--) pending.push(inner[index] as Nodes)
    } else {
      text += textOf(content)
    }
  }
  return text
}
