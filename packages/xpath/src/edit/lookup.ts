import type {Nodes} from '@redata/core'
import {toArray} from '../model/sequence.ts'
import {entryName, keyOf, textKey} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'
import {nameOf} from './key-index.ts'
import type {LiveTree} from './workspace.ts'

/** Siblings, any one of which is found without passing the others. An array is one. */
export interface Run {
  readonly length: number
  at(index: number): NodeView | undefined
}

/** What a quoted step gives as a whole, in constant time. */
export function membersAt(view: NodeView, key: string): Run {
  const {content} = view
  if (content.type === 'array') return key === entryName ? entriesOf(view) : []
  const isSpecial = key.startsWith('@') || key === textKey
  if (isSpecial && content.type !== 'object') return toArray(view.members({key}))

  const tree = view.tree as LiveTree
  const viewAt = (index: number, slot: Nodes): NodeView => view.at(index, slot, tree.kindOf(slot))
  const keys = tree.indexOf(content)
  if (!keys) {
    const found: NodeView[] = []
    for (const [index, slot] of view.slots.entries()) {
      if (nameOf(slot) === key) found.push(viewAt(index, slot))
    }
    return found
  }
  const sightings = keys.find(key)
  return {
    length: sightings.length,
    at(position) {
      const sighting = sightings.at(position)
      if (!sighting) return undefined
      const index = keys.locate(sighting)
      if (index !== -1 && keyOf(sighting.slot, '') === key) return viewAt(index, sighting.slot)
      // Someone else has changed the tree.
      tree.workspace.forget()
      return membersAt(view, key).at(position)
    }
  }
}

/** Whether a name without a prefix may match more than the key that is spelt like it. */
export function mayBePrefixed(view: NodeView, local: string): boolean {
  if (view.content.type === 'array') return false
  const keys = (view.tree as LiveTree).indexOf(view.content)
  if (keys) return keys.hasPrefixed(local)
  return view.slots.some((slot) => nameOf(slot)?.endsWith(`:${local}`))
}

/** The entries of a list. */
export function entriesOf(list: NodeView): Run {
  const {slots} = list
  return {
    length: slots.length,
    at(position) {
      const slot = slots.at(position)
      return slot && list.at(position < 0 ? slots.length + position : position, slot)
    }
  }
}

/** Members as the child axis gives them: each list as its entries. */
export function spread(members: Run): Run {
  const first = members.at(0)
  if (first?.slot.type !== 'member') return members
  if (members.length === 1) return first.isList ? entriesOf(first) : members
  return viewsOf(members).flatMap((member) => member.entries ?? member)
}

export function viewsOf(run: Run): NodeView[] {
  return Array.from({length: run.length}, (_, index) => run.at(index) as NodeView)
}
