// Edits to the names and attributes of markup, which keep their namespaces true.

import {type Attribute, build, type Element, type Nodes} from '@redata/core'
import {
  declaredPrefix,
  isNcName,
  localNameOf,
  lookUp,
  prefixOf,
  quote,
  xmlnsNamespace
} from '@redata/core/internal'
import type {NodeView} from '../nodes/view.ts'
import {type Beside, positionAmong} from './beside.ts'
import {refreshed} from './lookup.ts'
import {bind, checkName, rebind} from './markup-names.ts'
import {failAt, workspaceOf} from './workspace.ts'

/**
 * Gives an element just these attributes. Those that it has stay in their order, and the rest
 * follow. A new name without a `namespace` gets the one that it has here.
 */
export function setAttributes(view: NodeView, attributes: readonly Attribute[]): void {
  const workspace = workspaceOf(view)
  const element = view.content as Element
  const added = new Map(attributes.map((each) => [each.name, each]))
  const changed: Attribute[] = []
  const kept = element.attributes.filter((old) => {
    const value = added.get(old.name)?.value
    if (value !== old.value) changed.push(old)
    if (value !== old.value && value !== undefined) workspace.assign(old, 'value', value)
    return added.delete(old.name)
  })
  if (changed.length + added.size === 0) return
  workspace.assign(element, 'attributes', [...kept, ...added.values()])
  if ([...changed, ...added.values()].some(isDeclaration)) rebind(view, element)
  const {scope} = refreshed(view)
  for (const each of added.values())
    each.namespace ??= (each.name.includes(':') && lookUp(scope, prefixOf(each.name))) || null
}

export function removeAttributes(view: NodeView, doomed: ReadonlySet<Nodes>): void {
  const kept = (view.content as Element).attributes.filter((each) => !doomed.has(each))
  setAttributes(view, kept)
}

export function renameMarkup(view: NodeView, given: string): void {
  const workspace = workspaceOf(view)
  const {slot} = view
  const name = slot.type === 'attribute' ? given.replace(/^@/, '') : given
  checkName(view, name)
  if (slot.type === 'instruction' && isNcName(name)) {
    workspace.assign(slot, 'name', name)
    return
  }
  const owner = slot.type === 'attribute' ? view.outer : view
  if ((slot.type !== 'element' && slot.type !== 'attribute') || owner?.content.type !== 'element')
    failAt(view, 'invalid-target', `Cannot rename ${quote(view.path)} to ${quote(name)}`)
  if (view.isDeclaration || (slot.type === 'attribute' && declaredPrefix(name) !== undefined))
    failAt(view, 'invalid-target', 'Cannot rename a namespace declaration; set and delete it')

  const hasPrefix = name.includes(':')
  const full = hasPrefix || !slot.name.includes(':') ? name : `${prefixOf(slot.name)}:${name}`
  if (hasPrefix) workspace.assign(slot, 'namespace', bind(owner, owner.content, name))
  if (slot.type === 'element') {
    workspace.rename(view, slot, full)
  } else {
    workspace.assign(slot, 'name', full)
    checkUnique(owner, owner.content, slot)
  }
}

export function addAttribute(
  view: NodeView,
  element: Element,
  name: string,
  value: string,
  beside: Beside = {}
): NodeView {
  checkName(view, name)
  const attribute: Attribute = {...build.attribute(name, value), namespace: null}
  if (isDeclaration(attribute)) attribute.namespace = xmlnsNamespace
  else if (name.includes(':')) attribute.namespace = bind(view, element, name)
  const {attributes} = element
  const position = positionAmong(attributes, beside)
  workspaceOf(view).assign(element, 'attributes', attributes.toSpliced(position, 0, attribute))
  checkUnique(view, element, attribute)
  if (isDeclaration(attribute)) rebind(view, element)
  return view.at(-1, attribute, 'attribute')
}

function checkUnique(view: NodeView, {attributes}: Element, attribute: Attribute): void {
  const {name, namespace} = attribute
  const isSame = (other: Attribute): boolean =>
    other.name === name ||
    (!!namespace && other.namespace === namespace && localNameOf(other.name) === localNameOf(name))
  if (attributes.some((other) => other !== attribute && isSame(other)))
    failAt(view, 'duplicate-key', `${quote(view.path)} already has the attribute ${quote(name)}`)
}

export function isDeclaration({name}: Attribute): boolean {
  return declaredPrefix(name) !== undefined
}
