import type {Nodes, Parent} from '@redata/core'
import {entryName} from '@redata/core/internal'
import {toArray} from '../model/sequence.ts'
import {attributesOf} from '../nodes/axes.ts'
import {textKey} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'
import {nameOf} from './key-index.ts'
import {type LiveTree, type Workspace, workspaceOf} from './workspace.ts'

/** Siblings, any one of which is found without passing the others. An array is one. */
export interface Run {
  readonly length: number
  at(index: number): NodeView | undefined
}

/** What a quoted step gives as a whole, in constant time. */
export function membersAt(view: NodeView, key: string): Run {
  const {content} = view
  if (content.type === 'array') return key === entryName ? entriesOf(view) : []
  if (content.type === 'element' && key.startsWith('@'))
    return attributesOf(view).filter((attribute) => attribute.key === key)
  if (content.type !== 'object' && key === textKey) return toArray(view.members({key}))

  const tree = view.tree as LiveTree
  const viewAt = (index: number, slot: Nodes): NodeView => view.at(index, slot, tree.kindOf(slot))
  const keys = tree.keysOf(content)
  if (!keys) {
    const found: NodeView[] = []
    for (const [index, slot] of tree.slotsOf(content).entries()) {
      if (nameOf(slot) === key) found.push(viewAt(index, slot))
    }
    return found
  }
  const named = keys.find(key)
  return {
    length: named.length,
    at(position) {
      const slot = named.at(position)
      if (!slot) return undefined
      const index = keys.slots.indexOf(slot)
      if (index !== -1 && nameOf(slot) === key) return viewAt(index, slot)
      // Someone else has changed the tree.
      tree.workspace.forget()
      return membersAt(view, key).at(position)
    }
  }
}

/** A key that a name without a prefix may match too, as it is that name behind one. */
export function prefixedKey(view: NodeView, local: string): string | undefined {
  if (view.content.type === 'array') return undefined
  const keys = (view.tree as LiveTree).keysOf(view.content)
  if (keys) return keys.prefixed(local)
  return view.slots.map(nameOf).find((name) => name?.endsWith(`:${local}`))
}

/** The entries of a list. */
export function entriesOf(list: NodeView): Run {
  const slots = workspaceOf(list).childrenOf(list.content as Parent)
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

/** The documents of a root, or else the one node that is being changed. */
export function documentsOf(workspace: Workspace): Run {
  const {tops} = workspace
  return {
    length: tops.length,
    at(index) {
      const top = tops.at(index)
      return top && workspace.view(top)
    }
  }
}

/** A new view of the same slot, which sees what has been done to it. */
export function refreshed(view: NodeView): NodeView {
  const {outer, index, slot, nodeKind} = view
  return outer?.at(index, slot, nodeKind) ?? workspaceOf(view).view(slot)
}

/** The keys of the attributes, members and elements of a view, each once and in order. */
export function keysIn({content, slots}: NodeView): string[] {
  if (content.type === 'array') return slots.length > 0 ? [entryName] : []
  const keys = new Set<string>()
  if (content.type === 'element') for (const {name} of content.attributes) keys.add(`@${name}`)
  for (const slot of slots) {
    const name = nameOf(slot)
    if (name !== undefined) keys.add(name)
  }
  return [...keys]
}
