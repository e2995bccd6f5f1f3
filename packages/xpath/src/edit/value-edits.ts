// Edits among values. Each takes views that are not shared.

import {
  build,
  isScalar,
  isValue,
  type Member,
  type Nodes,
  type Parent,
  type Value
} from '@redata/core'
import {entryName, quote} from '@redata/core/internal'
import {heldBy} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'
import {type Beside, positionIn} from './beside.ts'
import {asValue, type Content} from './content.ts'
import {keepComments} from './keep-comments.ts'
import {membersAt} from './lookup.ts'
import {failAt, workspaceOf} from './workspace.ts'

const standardTags = 'tag:yaml.org,2002:'

/** Gives a view of the new value. */
export function setValue(view: NodeView, content: Content): NodeView {
  const workspace = workspaceOf(view)
  const {slot, outer, tree} = view
  const old = heldBy(slot)
  const value = asValue(content, outer ? view.key : '', workspace)
  const {valuesAsGiven, onReplace} = workspace.rules
  const keepsTag = !valuesAsGiven && !(isValue(content) && content.tag !== undefined)
  if (isScalar(old) && isScalar(value) && old.type === value.type && keepsTag) {
    workspace.assign(old, 'value', value.value)
    workspace.assign(old, 'spelling', value.spelling)
    return view
  }
  if (old.type !== 'document') passOn(old as Value, value, keepsTag)
  onReplace?.(old as Value, value)
  const isHolder = slot.type === 'member' || slot.type === 'document'
  if (isHolder) workspace.replace(view, slot, 0, value)
  else if (outer) workspace.replace(view, outer.content as Parent, view.index, value)
  else failAt(view, 'invalid-target', 'Cannot replace the node that was given; edit its parent')
  if (value.anchor !== undefined) workspace.forgetAnchors()
  return outer?.at(view.index, isHolder ? slot : value) ?? workspace.view(tree.top)
}

/** Adds a member that an object lacks, at its end or beside another. */
export function createMember(
  parent: NodeView,
  key: string,
  content: Content,
  beside: Beside = {}
): NodeView {
  const workspace = workspaceOf(parent)
  const holder = isVacant(parent) ? setValue(parent, build.object()) : parent
  const object = holder.content
  if (object.type !== 'object') {
    const reason = `Cannot put ${quote(key)} in ${quote(parent.path)}, expected an object or null, found ${describe(object.type)}`
    return failAt(parent, 'not-a-container', reason)
  }
  const member = build.member(key, asValue(content, key, workspace))
  const position = positionIn(holder, object, beside)
  workspace.insert(holder, object, member, position)
  return holder.at(position, member)
}

/** Adds an entry to a list, which may still be null. */
export function addEntry(list: NodeView, content: Content, position?: number): NodeView {
  const workspace = workspaceOf(list)
  const holder = isVacant(list) ? setValue(list, build.array()) : list
  const array = holder.content
  if (array.type !== 'array') {
    const reason = `Cannot add to ${quote(list.path)}, expected a list, found ${describe(array.type)}; use \`set\` to replace it`
    failAt(list, 'not-a-list', reason)
  }
  const key = list.slot.type === 'member' ? list.key : entryName
  const entry = asValue(content, key, workspace)
  const index = position ?? workspace.childrenOf(array).length
  workspace.insert(list, array, entry, index)
  return holder.at(index, entry)
}

/** `formerNames` has the members renamed so far: those that shared a name may share the new one. */
export function renameMember(
  view: NodeView,
  member: Member,
  name: string,
  formerNames: Map<Nodes, string>
): void {
  if (name === member.name) return
  const workspace = workspaceOf(view)
  const object = view.outer
  formerNames.set(member, member.name)
  const clash = object && membersAt(object, name).at(0)
  if (clash && formerNames.get(clash.slot) !== member.name) {
    const reason = `Cannot rename ${quote(view.path)} to ${quote(name)}, as that key exists; delete it first`
    failAt(view, 'duplicate-key', reason)
  }
  if (member.key?.anchor !== undefined) {
    workspace.assign(member, 'key', {...build.string(name), anchor: member.key.anchor})
    workspace.forgetAnchors()
  } else if (member.key) {
    workspace.assign(member, 'key', undefined)
  }
  workspace.rename(view, member, name)
}

/** Whether a place holds nothing yet: null, or a document without content. */
export function isVacant({content}: NodeView): boolean {
  return content.type === 'null' || (content.type === 'document' && content.children.length === 0)
}

/** What belongs to the place rather than to the value stays. */
function passOn(old: Value, value: Value, keepsTag: boolean): void {
  if (old.anchor !== undefined) value.anchor = old.anchor
  if (keepsTag && isScalar(old) && isScalar(value) && old.tag && !old.tag.startsWith(standardTags))
    value.tag = old.tag
  keepComments(old, value)
}

function describe(type: string): string {
  return type === 'array' ? 'a list' : type === 'object' ? 'an object' : `a ${type}`
}
