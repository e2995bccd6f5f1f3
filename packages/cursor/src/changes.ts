// What a cursor's changes come to in the operations of `edit`. The caller makes each one atomic.

import {build, type Nodes} from '@redata/core'
import {entryName, quote} from '@redata/core/internal'
import {
  asValue,
  type Content,
  contentOfItems,
  contentOfNode,
  membersAt,
  operations,
  viewsOf
} from '@redata/xpath/internal'
import type {Place} from './place.ts'
import {indexOf, type Spot} from './spot.ts'

export function write(place: Place, content: Content): void {
  const {spot, missing, place: last} = place.reach()
  const [key] = missing
  if (!spot) {
    place.workspace.addDocument()
    write(place, content)
  } else if (key === undefined) {
    replace(place, spot, content)
  } else if (spot.takesAsName(key)) {
    operations.create(spot.first, missing, content)
  } else if (indexOf(key) === spot.entries?.length) {
    append(last, missing.length > 1 ? build.null() : content)
    const [, ...rest] = missing
    if (rest.length > 0)
      write(
        rest.reduce((outer, each) => outer.child(each), last.child(key)),
        content
      )
  } else {
    const reason = `Cannot set ${quote(key)} in the list ${quote(spot.path)}, expected a position from 0 to ${spot.entries?.length}`
    fail(place, spot, 'invalid-position', reason)
  }
}

export function append(place: Place, content: Content): void {
  const {parent, key, spot} = place
  const outer = parent?.spot
  if (parent && !outer) {
    write(parent, build.null())
    append(place, content)
  } else if (outer?.takesAsName(key)) {
    operations.add(outer.first, key, content, {last: spot?.views.at(-1)})
  } else if (spot) {
    checkOneDocument(place, spot)
    operations.add(spot.first, entryName, content)
  } else {
    write(place, build.array())
    append(place, content)
  }
}

/** Adds an entry to a list, in front of the one at `next`. */
export function insert(place: Place, next: Place, content: Content): void {
  const {parent, key, spot} = place
  if (!spot) return
  checkOneDocument(place, spot)
  const outer = parent?.spot
  const beside = {before: next.spot?.first.slot}
  if (outer?.takesAsName(key))
    operations.add(outer.first, key, content, {last: spot.views.at(-1), ...beside})
  else operations.add(spot.first, entryName, content, beside)
}

export function makeList(place: Place): void {
  const {spot, key, workspace} = place
  if (spot?.entries) return
  const isEmpty = !spot || spot.first.content.type === 'null'
  const entries = isEmpty
    ? []
    : [asValue(contentOfItems([spot.first], key, workspace), key, workspace)]
  write(place, build.array(entries))
}

export function remove(place: Place): void {
  const {spot} = place
  if (!spot) return
  const {outer, slot} = spot.first
  // A duplicate key must not come to light in place of the one that goes.
  operations.remove(
    viewsOf(outer && slot.type === 'member' ? membersAt(outer, slot.name) : spot.views)
  )
  place.release()
}

/** Sets each member of a tree's object, or its one element, at a place. */
export function merge(place: Place, tree: Nodes): void {
  const {workspace} = place
  const content = contentOfNode(tree, workspace)
  workspace.budget.reserve(content, 0)
  if (content.type === 'element') {
    write(place.child(content.name), content)
  } else if (content.type === 'object') {
    for (const {name, children} of content.children)
      write(place.child(name), children[0] ?? build.null())
  } else if (content.type !== 'null') {
    const reason = `Expected the text to hold an object or an element, found a value of type ${content.type}`
    workspace.context.fail('wrong-type', reason)
  }
}

function replace(place: Place, spot: Spot, content: Content): void {
  checkOneDocument(place, spot)
  const views = viewsOf(spot.views)
  const isWhole = indexOf(place.key) === undefined
  const keepsAll = content.type === 'array' && spot.first.nodeKind === 'element'
  if (keepsAll || !spot.isSeveral) {
    operations.set(
      views.map((view) => [view, content]),
      isWhole
    )
  } else {
    operations.remove(views.slice(1))
    operations.set([[spot.first, content]], isWhole)
  }
}

function checkOneDocument(place: Place, spot: Spot): void {
  if (!place.parent && spot.isSeveral)
    fail(
      place,
      spot,
      'invalid-target',
      'Cannot change several documents as one; pick one with `get(0)`'
    )
}

function fail({workspace}: Place, {first}: Spot, ruleId: string, reason: string): never {
  return workspace.context.fail(ruleId, reason, first.slot)
}
