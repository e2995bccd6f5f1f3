// What aliases and merge keys share must not change by accident.

import {
  build,
  isScalar,
  isValue,
  type Member,
  type Nodes,
  type ObjectNode,
  type Value
} from '@redata/core'
import {eachNode, expandValue, quote, walk} from '@redata/core/internal'
import {locationOf} from '../nodes/location.ts'
import {heldBy} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'
import {copyOf} from './content.ts'
import {membersAt, refreshed} from './lookup.ts'
import {failAt, workspaceOf} from './workspace.ts'

/** Whether a view was reached through an alias or a merge key. */
export function isShared(view: NodeView): boolean {
  return locationOf(view).detours.length > 0
}

/** Whether what a view holds has its text elsewhere: it is shared, or is itself an alias. */
export function isBorrowed(view: NodeView): boolean {
  return heldBy(view.slot).type === 'alias' || isShared(view)
}

/** The same place, where it can be changed by itself: what is inherited gets an override first. */
export function unshared(view: NodeView): NodeView {
  const {detours} = locationOf(view)
  const [first] = detours
  if (!first) return view
  if (first.type === 'alias') return failInAlias(view, first.alias)

  const below: NodeView[] = []
  let inherited = view
  for (; inherited.slot !== first.member; inherited = inherited.outer as NodeView)
    below.push(inherited)
  return below
    .reverse()
    .reduce(
      (outer, {index, nodeKind}) => outer.at(index, outer.slots[index] as Nodes, nodeKind),
      override(inherited, first.heir)
    )
}

/** Like `unshared`, for a change to what the view holds. */
export function unsharedInside(view: NodeView): NodeView {
  const own = unshared(view)
  const held = heldBy(own.slot)
  return held.type === 'alias' ? failInAlias(own, held) : own
}

/** An inherited key cannot be taken from one heir. */
export function checkNotInherited(view: NodeView, verb: string): void {
  const {detours} = locationOf(view)
  const [first] = detours
  if (first?.type !== 'merge' || first.member !== view.slot) return
  const from = first.anchor === undefined ? '' : ` from the anchor ${quote(`&${first.anchor}`)}`
  const reason = `Cannot ${verb} ${quote(view.path)}, which a merge key inherits${from}; ${verb} it there, or set it here`
  failAt(view, 'inherited-key', reason)
}

/** Call it before members go. One that overrides a merge key leaves its key behind. */
export function warnOfUncovering(views: readonly NodeView[]): void {
  const inheritedKeys = new Map<Nodes, Set<string>>()
  for (const view of views) {
    const object = view.outer?.content
    if (!object || !view.tree.mayInherit(object) || view.outer?.slots === object.children) continue
    if (!inheritedKeys.has(object)) {
      const merges = build.object(object.children.filter(({merge}) => merge))
      inheritedKeys.set(object, new Set(view.tree.aliases.members(merges).map(({name}) => name)))
    }
    if (!inheritedKeys.get(object)?.has(view.key)) continue
    const reason = `${quote(view.path)} is deleted, but the key stays, with the value that a merge key inherits`
    workspaceOf(view).context.warn('inherited-value', reason, view.slot)
  }
}

/**
 * Fails if an alias that stays needs an anchor in what goes. A node that has a successor passes its
 * anchor on, which serves any alias, but a merge key only if that successor is an object too.
 */
export function checkAnchors(
  views: readonly NodeView[],
  successors?: ReadonlyMap<Nodes, Nodes>
): void {
  const doomed = new Map<Nodes, NodeView>()
  const tops = new Set<Nodes>()
  for (const view of views) {
    eachNode(view.slot, (node) => {
      const successor = successors?.get(node)?.type
      const isKept = successor !== undefined && (isScalar(node) || successor === node.type)
      const losesAnchor = isValue(node) && node.anchor !== undefined && !isKept
      if (losesAnchor) tops.add(view.tree.top)
      if (losesAnchor || node.type === 'alias') doomed.set(node, view)
    })
  }
  for (const top of tops) {
    eachAlias(top, (alias, target, isMerged) => {
      const view = doomed.has(alias) ? undefined : doomed.get(target)
      if (!view || (successors?.has(target) && !isMerged)) return
      const user = isMerged ? 'a merge key' : 'an alias'
      const reason = `Cannot do away with ${quote(view.path)}, as ${user} uses the anchor ${quote(`&${target.anchor}`)} in it; change what uses it first`
      workspaceOf(view).context.fail('anchor-in-use', reason, target, alias)
    })
  }
}

function eachAlias(
  top: Nodes,
  visit: (alias: Value, target: Value, isMerged: boolean) => void
): void {
  const anchors = new Map<string, Value>()
  const merged = new Set<Nodes>()
  const sink = {open: see, leaf: see, close(): void {}}
  walk(top, sink)

  function see(node: Nodes): void {
    if (node.type === 'member' && node.key) walk(node.key, sink)
    if ((node.type === 'member' && node.merge) || (node.type === 'array' && merged.has(node)))
      for (const child of node.children) merged.add(child)
    if (isValue(node) && node.anchor !== undefined) anchors.set(node.anchor, node)
    const target = node.type === 'alias' && anchors.get(node.name)
    if (target) visit(node, target, merged.has(node))
  }
}

function override(inherited: NodeView, heir: ObjectNode): NodeView {
  const workspace = workspaceOf(inherited)
  const {tree, key, slot, content} = inherited
  const object = inherited.outer as NodeView
  // Another match in the same member may have made the override already.
  const now = (): NodeView => membersAt(refreshed(object), key).at(-1) as NodeView
  if (now().slot === slot) {
    const member: Member = build.member(key, expandValue(content as Value, tree.aliases))
    if (slot.type === 'member' && slot.key) member.key = slot.key
    const copy = copyOf(member, workspace)
    eachNode(copy, (node) => Reflect.deleteProperty(node, 'comments'))
    workspace.insert(object, heir, copy)
  }
  return now()
}

function failInAlias(view: NodeView, alias: Value & {name: string}): never {
  const reason = `Cannot change ${quote(view.path)} inside the alias ${quote(`*${alias.name}`)}; change it at the anchor ${quote(`&${alias.name}`)}, or set the alias as a whole`
  return workspaceOf(view).context.fail('inside-alias', reason, alias)
}
