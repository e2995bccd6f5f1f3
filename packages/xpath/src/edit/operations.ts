// The changes that can be made to a view, in either vocabulary. Paths and cursors both end here.

import {build, type Element, type Nodes, type Parent} from '@redata/core'
import {entryName, ownRemarks, quote} from '@redata/core/internal'
import {textSlotsOf} from '../nodes/string-value.ts'
import {heldBy, ownText} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'
import type {Content} from './content.ts'
import {membersAt} from './lookup.ts'
import {addMarkup, holdsMarkup, setMarkup, setRepeated} from './markup-edits.ts'
import {
  checkAnchors,
  checkNotInherited,
  unshared,
  unsharedInside,
  warnOfUncovering
} from './sharing.ts'
import {removeAttributes, renameMarkup} from './start-tags.ts'
import {addEntry, createMember, isVacant, renameMember, setValue} from './value-edits.ts'
import {failAt, workspaceOf} from './workspace.ts'

/** A place, and what to write there. */
export type Assignment = readonly [view: NodeView, content: Content]

/**
 * Sets places that do not overlap. If they were named as a `whole`, elements of one name are
 * together what a member is among values, so a list replaces them all.
 */
export function set(assignments: readonly Assignment[], whole: boolean): void {
  const own = assignments.map(([view, content]): Assignment => [unshared(placeOf(view)), content])
  const views = own.map(([view]) => view)
  checkAnchors(views, new Map(own.map(([{slot}, content]) => [heldBy(slot), content])))
  const lists = new Map<Nodes, {siblings: NodeView[]; entries: Content[]}>()
  // Going backwards keeps the positions of the places that are still to come.
  for (const [view, content] of own.reverse()) {
    const holder = view.outer?.content
    if (
      whole &&
      content.type === 'array' &&
      view.slot.type === 'element' &&
      holder?.type === 'element'
    ) {
      const siblings = lists.get(holder)?.siblings ?? []
      siblings.push(view)
      lists.set(holder, {siblings, entries: content.children})
    } else if (holdsMarkup(view)) setMarkup(view, content)
    else setValue(view, content)
  }
  for (const {siblings, entries} of lists.values()) setRepeated(siblings.reverse(), entries)
}

/** Makes keys that are missing, each inside the one before, and sets the last. */
export function create(start: NodeView, keys: readonly string[], content: Content): void {
  const parent = createParents(start, keys.slice(0, -1))
  const key = keys.at(-1) as string
  if (!holdsMarkup(parent)) createMember(parent, key, content)
  else if (content.type !== 'array' || key.startsWith('@')) addMarkup(parent, key, content)
  else for (const entry of content.children) addMarkup(parent, key, entry)
}

/** Makes keys that are missing, each inside the one before, and gives the last, which is empty. */
export function createParents(start: NodeView, keys: readonly string[]): NodeView {
  const {context} = workspaceOf(start)
  if (keys.length >= context.limits.maxDepth) context.failLimit('maxDepth')
  return keys.reduce(
    (parent, key) => (holdsMarkup(parent) ? addMarkup : createMember)(parent, key, build.null()),
    unsharedInside(start)
  )
}

/** Adds one more `key` to a parent: after `last`, the last one so far, or in front of a sibling. */
export function add(
  parent: NodeView,
  key: string,
  content: Content,
  {last, before}: {last?: NodeView | undefined; before?: NodeView | undefined} = {}
): void {
  if (holdsMarkup(parent)) {
    const after = last?.slot.type === 'element' ? last : undefined
    addMarkup(parent, after?.key ?? key, content, {after: after?.slot, before: before?.slot})
    return
  }
  const isBare =
    parent.content.type === 'array' || (isVacant(parent) && parent.slot.type !== 'member')
  const list = isBare && key === entryName ? parent : membersAt(parent, last?.key ?? key).at(-1)
  if (list) addEntry(unsharedInside(list), content, before)
  else addEntry(createMember(unsharedInside(parent), key, build.array(), before), content)
}

/** Removes places that do not overlap. */
export function remove(views: readonly NodeView[]): void {
  const texts = views.filter(({slot}) => slot === ownText)
  if (texts.length > 0)
    set(
      texts.map((view) => [view, build.string('')]),
      false
    )
  const whole = views.filter(({slot}) => slot !== ownText)
  for (const view of whole) checkRemovable(view)
  const own = whole.map(unshared)
  checkAnchors(own)
  warnOfUncovering(own)

  const groups = new Map<object, {view: NodeView; holder: Parent; doomed: Set<Nodes>}>()
  for (const view of own) {
    const {outer, slot} = view
    const holder = (outer?.content ?? workspaceOf(view).tree) as Parent
    const list = slot.type === 'attribute' ? (holder as Element).attributes : holder
    const group = groups.get(list) ?? {view, holder, doomed: new Set()}
    groups.set(list, group)
    for (const node of outer && slot.type === 'text' ? textSlotsOf(view, outer) : [slot])
      group.doomed.add(node)
    if (slot.type !== 'element') continue
    const siblings = workspaceOf(view).childrenOf(holder)
    if (siblings.at(view.index) === slot)
      for (const node of ownRemarks(siblings, view.index)) group.doomed.add(node)
  }
  for (const {view, holder, doomed} of groups.values()) {
    if (view.slot.type !== 'attribute') workspaceOf(view).remove(view, holder, doomed)
    else removeAttributes(view.outer as NodeView, doomed)
  }
}

export function rename(views: readonly NodeView[], nameFor: (view: NodeView) => string): void {
  for (const view of views) checkNotInherited(view, 'rename')
  const formerNames = new Map<Nodes, string>()
  for (const view of views.map((each) => unshared(placeOf(each))).reverse()) {
    if (view.slot.type === 'member') renameMember(view, view.slot, nameFor(view), formerNames)
    else if (holdsMarkup(view)) renameMarkup(view, nameFor(view))
    else {
      const reason = `Cannot rename ${quote(view.path)}, which has no key of its own; to rename a list, end the path in its bare name`
      failAt(view, 'invalid-target', reason)
    }
  }
}

/** The text of a scalar is changed as that scalar is. */
function placeOf(view: NodeView): NodeView {
  if (view.nodeKind === 'namespace') {
    const reason = 'Cannot edit a namespace node; edit its declaration, such as `/a/"@xmlns:b"`'
    failAt(view, 'invalid-target', reason)
  }
  return view.slot === ownText && view.outer ? view.outer : view
}

function checkRemovable(view: NodeView): void {
  const {outer, slot} = placeOf(view)
  checkNotInherited(view, 'delete')
  if (!outer && slot === workspaceOf(view).tree)
    failAt(view, 'invalid-target', 'Cannot delete the node that was given; edit its parent')
  if (slot.type === 'element' && outer?.content.type === 'document')
    failAt(view, 'invalid-target', 'Cannot delete the only element of a document; set it instead')
}
