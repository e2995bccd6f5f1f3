// The changes that can be made to a view, in either vocabulary. Paths and cursors both end here.

import {build, type Element, type Nodes, type Parent} from '@redata/core'
import {entryName, ownRemarks, quote} from '@redata/core/internal'
import {textSlotsOf} from '../nodes/string-value.ts'
import {heldBy, ownText} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'
import {type Beside, positionIn} from './beside.ts'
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
 * together what a member is among values, so a list replaces them all. Gives the places as they
 * are now, but for those.
 */
export function set(assignments: readonly Assignment[], whole: boolean): NodeView[] {
  const own = assignments.map(([view, content]): Assignment => [unshared(placeOf(view)), content])
  const views = own.map(([view]) => view)
  checkAnchors(views, new Map(own.map(([{slot}, content]) => [heldBy(slot), content])))
  const lists = new Map<Nodes, {siblings: NodeView[]; entries: Content[]}>()
  const changed: NodeView[] = []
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
    } else changed.push((holdsMarkup(view) ? setMarkup : setValue)(view, content))
  }
  for (const {siblings, entries} of lists.values()) setRepeated(siblings.reverse(), entries)
  return changed
}

/**
 * Makes keys that are missing, each inside the one before, and sets the last. `beside` is the place
 * of the first. Gives what is new, or in markup the first of a list.
 */
export function create(
  start: NodeView,
  keys: readonly string[],
  content: Content,
  beside: Beside = {}
): NodeView | undefined {
  const parent = createParents(start, keys.slice(0, -1), beside)
  const key = keys.at(-1) as string
  const place = keys.length === 1 ? beside : {}
  if (!holdsMarkup(parent)) return createMember(parent, key, content, place)
  const entries = content.type !== 'array' || key.startsWith('@') ? [content] : content.children
  let last: NodeView | undefined
  const added = entries.map((entry) => {
    last = addMarkup(parent, key, entry, last && place.after ? {after: last.slot} : place)
    return last
  })
  return added[0]
}

/** Makes keys that are missing, each inside the one before, and gives the last, which is empty. */
export function createParents(
  start: NodeView,
  keys: readonly string[],
  beside: Beside = {}
): NodeView {
  const {context} = workspaceOf(start)
  if (keys.length >= context.limits.maxDepth) context.failLimit('maxDepth')
  return keys.reduce((parent, key, index) => {
    const make = holdsMarkup(parent) ? addMarkup : createMember
    return make(parent, key, build.null(), index === 0 ? beside : {})
  }, unsharedInside(start))
}

/** Adds one more `key` to a parent, and gives it: beside a sibling, or after `last`, the last so far. */
export function add(
  parent: NodeView,
  key: string,
  content: Content,
  {last, ...beside}: Beside & {last?: NodeView | undefined} = {}
): NodeView {
  if (holdsMarkup(parent)) {
    const element = last?.slot.type === 'element' ? last : undefined
    return addMarkup(parent, element?.key ?? key, content, {after: element?.slot, ...beside})
  }
  const isBare =
    parent.content.type === 'array' || (isVacant(parent) && parent.slot.type !== 'member')
  const list = isBare && key === entryName ? parent : membersAt(parent, last?.key ?? key).at(-1)
  if (!list)
    return addEntry(createMember(unsharedInside(parent), key, build.array(), beside), content)
  // An inherited list is copied first, so the sibling is looked for in the original.
  const position =
    list.content.type === 'array' ? positionIn(list, list.content, beside) : undefined
  return addEntry(unsharedInside(list), content, position)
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
