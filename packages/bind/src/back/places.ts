// Where the parts of a draft stand in the tree that it was bound from.

import {build} from '@redata/core'
import {localNameOf, prefixOf} from '@redata/core/internal'
import {type NodeView, textKey} from '@redata/xpath/internal'
import type {ListShape} from '../plan/types.ts'
import {Failure} from '../problems.ts'
import {hasNames, isElement, ownTextOf, type Source} from '../read/content.ts'
import {entriesOf} from '../read/entries.ts'
import {Children} from '../read/matching.ts'
import type {Draft, Part, Step} from '../write/draft.ts'

const plainList: ListShape = {kind: 'list', isSet: false, first: () => [], rest: undefined}

/** What each part was read from, without those that the data does not have. */
export function sourcesOfParts(
  parts: readonly Part[],
  owner: Source,
  ignoresCase: boolean
): Map<Part, Source> {
  const sources = new Map<Part, Source>()
  if (!hasNames(owner)) return sources
  const {view} = owner
  const fields = parts.flatMap(({field}) => field ?? [])
  const children = new Children(view, fields, ignoresCase)
  for (const part of parts) {
    const found = part.field && children.find(part.field)
    if (found && !(found instanceof Failure)) sources.set(part, found)
  }
  if (fields.length === parts.length) return sources
  const byName = children.rest()
  // A value that no schema describes has the keys of the compact mapping.
  const byKey = new Map([...byName.values()].map((each) => [each.view.key, each]))
  if (isElement(owner)) byKey.set(textKey, {view, scalar: build.string(ownTextOf(view))})
  for (const part of parts) {
    const found = part.field ? undefined : (byName.get(part.name) ?? byKey.get(part.name))
    if (found) sources.set(part, found)
  }
  return sources
}

/** What the entries of a list were read from. Gives nothing if the data there is no list. */
export function sourcesOfEntries(
  {shape}: Draft,
  source: Source,
  ignoresCase: boolean
): readonly Source[] | undefined {
  const entries = entriesOf(shape?.kind === 'list' ? shape : plainList, source, ignoresCase)
  return entries instanceof Failure ? undefined : entries
}

/** The child of an owner that a view is, or is inside. */
export function childOf(owner: NodeView, view: NodeView | undefined): NodeView | undefined {
  let child = view
  while (child && child.outer?.content !== owner.content) child = child.outer
  return child
}

/** The name of a view, for a new node that is to be spelt alike. */
export function stepOf(view: NodeView): Step {
  const {slot, outer} = view
  if (slot.type !== 'element' && slot.type !== 'attribute') return {key: view.key}
  const [prefix, namespace] = [prefixOf(slot.name), view.qName?.namespace ?? '']
  if (slot.type === 'attribute') return prefix ? {key: view.key, namespace} : {key: view.key}
  // One schema may serve in several namespaces, so a name that only inherits does so again.
  const inherits = !prefix && !outer?.name.includes(':') && outer?.qName?.namespace === namespace
  return inherits ? {key: slot.name} : {key: localNameOf(slot.name), namespace, prefix}
}
