import {isScalar, type Nodes} from '@redata/core'
import {isBlank, scalarText} from '@redata/core/internal'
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
  tree.onText?.(view)
  const {slots} = view
  const only = slots[0]
  return slots.length === 1 && only?.type === 'text' ? only.value : textBelow(tree, slots)
}

/** Whether a view is a list, an object, or markup that holds elements and no text of its own. */
export function isStructure({content, slots}: NodeView): boolean {
  if (content.type === 'object' || content.type === 'array') return true
  return (
    slots.some(({type}) => type === 'element') &&
    slots.every((slot) => slot.type !== 'text' || isBlank(slot.value))
  )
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
