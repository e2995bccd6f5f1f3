// Edits in markup. Blank text is left as it is: the reprinter looks after indentation.

import {
  type Attribute,
  build,
  type Document,
  type Element,
  type ElementContent,
  isMarkup,
  isValue,
  mapTree,
  type Nodes,
  type Parent,
  type Text
} from '@redata/core'
import {
  declaredPrefix,
  isBlank,
  isNcName,
  localNameOf,
  prefixOf,
  quote,
  xmlnsNamespace
} from '@redata/core/internal'
import {textSlotsOf} from '../nodes/string-value.ts'
import {textKey} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'
import {type Content, copyOf} from './content.ts'
import {endOfRemarks, ownRemarks} from './markup-comments.ts'
import {elementOf, requireText, textOf} from './markup-content.ts'
import {adopt, bind, checkName, rebind} from './markup-names.ts'
import {failAt, workspaceOf} from './workspace.ts'

/** Whether a view is markup, or a document of it. */
export function holdsMarkup({content}: NodeView): boolean {
  return isMarkup(content) || (content.type === 'document' && content.children.length > 0)
}

export function setMarkup(view: NodeView, content: Content): void {
  const workspace = workspaceOf(view)
  const {slot, outer} = view
  if (slot.type === 'document') setDocument(view, slot, content)
  else if (slot.type === 'element') setElement(view, slot, content)
  else if (slot.type === 'text' && outer) setText(view, outer, requireText(view, content))
  else if ('value' in slot) {
    const isSameKind = content.type === slot.type && 'value' in content
    workspace.assign(
      slot as Text,
      'value',
      isSameKind ? String(content.value) : requireText(view, content)
    )
    if (outer && view.isDeclaration) rebind(outer, outer.content as Element)
  }
}

/** Adds an attribute, text, comment or element, by default at the end. Gives a view of it. */
export function addMarkup(
  parent: NodeView,
  key: string,
  content: Content,
  position?: number
): NodeView {
  const workspace = workspaceOf(parent)
  const holder = parent.content
  const isAside = content.type === 'comment' || content.type === 'instruction'
  if (holder.type !== 'element' && !(holder.type === 'document' && isAside)) {
    const top =
      holder.type === 'document' && holder.children.find((child) => child.type === 'element')
    const reason = top
      ? `Cannot put ${quote(key)} beside the one element of a document; start the path with ${quote(`/${top.name}`)}`
      : `Cannot put ${quote(key)} in ${quote(parent.path)}, which is no element`
    failAt(parent, 'not-a-container', reason)
  }
  if (holder.type === 'element' && key.startsWith('@'))
    return addAttribute(parent, holder, key.slice(1), requireText(parent, content))
  let child: ElementContent
  if (isAside) child = copyOf(content, workspace)
  else if (key === textKey) child = build.text(requireText(parent, content))
  else child = elementOf(parent, key, content)
  const index = position ?? holder.children.length
  if (child.type !== 'text' || child.value !== '') workspace.insert(parent, holder, child, index)
  return parent.at(index, child, parent.tree.kindOf(child))
}

/** Puts one element for each entry of a list in the place of siblings of one name. */
export function setRepeated(siblings: readonly NodeView[], entries: readonly Content[]): void {
  const last = siblings.at(-1) as NodeView
  const parent = last.outer as NodeView
  const holder = parent.content as Element
  const workspace = workspaceOf(last)
  for (const [index, view] of siblings.entries()) {
    const entry = entries[index]
    if (entry) setMarkup(view, entry)
  }
  if (entries.length === siblings.length) return
  const doomed = new Set(
    siblings
      .slice(entries.length)
      .flatMap(({slot, index}) => [slot, ...ownRemarks(holder.children, index)])
  )
  const end = endOfRemarks(holder.children, last.index) - 1
  const added = entries.slice(siblings.length).map((entry) => elementOf(parent, last.key, entry))
  const children = holder.children.flatMap((child, index) => {
    if (doomed.has(child)) return []
    return index === end ? [child, ...added] : child
  })
  workspace.refill(parent, holder, children)
}

export function removeAttributes(view: NodeView, element: Element, doomed: Set<Nodes>): void {
  const old = element.attributes
  const attributes = old.filter((each) => !doomed.has(each))
  workspaceOf(view).assign(element, 'attributes', attributes)
  if (old.some((each) => doomed.has(each) && isDeclaration(each))) rebind(view, element)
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

function setDocument(view: NodeView, document: Document, content: Content): void {
  const workspace = workspaceOf(view)
  const mapped = isValue(content) && mapTree(content, {...workspace.job.options, to: 'markup'})
  const element = mapped ? mapped.children[0]?.children[0] : content
  if (element?.type !== 'element')
    failAt(view, 'invalid-value', `Expected an element for a document, found this ${content.type}`)
  const index = document.children.findIndex(({type}) => type === 'element')
  workspace.replace(view, document, index, adopt(view, copyOf(element, workspace)))
}

function setElement(view: NodeView, element: Element, content: Content): void {
  const workspace = workspaceOf(view)
  const text = textOf(content)
  if (text !== undefined) {
    setElementText(view, element, text)
  } else if (content.type === 'element') {
    const {outer} = view
    if (!outer)
      failAt(view, 'invalid-target', 'Cannot replace the node that was given; edit its parent')
    const fresh = adopt(outer, copyOf(content, workspace))
    workspace.replace(view, outer.content as Parent, view.index, fresh)
  } else {
    const fresh = elementOf(view, element.name, content)
    // An object stands for all of an element, but for the declarations that its name may need.
    const attributes = new Map(fresh.attributes.map((each) => [each.name, each]))
    const kept = element.attributes.filter((old) => {
      const value = attributes.get(old.name)?.value
      if (value !== undefined) workspace.assign(old, 'value', value)
      return attributes.delete(old.name) || content.type !== 'object' || isDeclaration(old)
    })
    workspace.assign(element, 'attributes', [...kept, ...attributes.values()])
    workspace.refill(view, element, fresh.children)
    if (fresh.attributes.some(isDeclaration)) rebind(view, element)
  }
}

/** Text takes the place, and so the style, of the old text. Comments beside that stay. */
function setElementText(view: NodeView, element: Element, value: string): void {
  const workspace = workspaceOf(view)
  const {children} = element
  const old = children.some(({type}) => type === 'element') ? [] : children
  const model = modelOf(old)
  if (model) workspace.assign(model, 'value', value)
  const kept = old.filter((child) => child.type !== 'text' || (child === model && value !== ''))
  if (!model && value !== '') kept.push(build.text(value))
  workspace.refill(view, element, kept)
}

function setText(view: NodeView, parent: NodeView, value: string): void {
  const workspace = workspaceOf(view)
  const run = textSlotsOf(view, parent)
  const model = modelOf(run) as Text
  workspace.assign(model, 'value', value)
  const doomed = new Set(run.filter((each) => each !== model || value === ''))
  if (doomed.size > 0) workspace.remove(view, parent.content as Element, doomed)
}

function modelOf(nodes: readonly Nodes[]): Text | undefined {
  const texts = nodes.filter((node) => node.type === 'text')
  return texts.find(({cdata}) => cdata) ?? texts.find(({value}) => !isBlank(value)) ?? texts[0]
}

function addAttribute(view: NodeView, element: Element, name: string, value: string): NodeView {
  checkName(view, name)
  const attribute: Attribute = {...build.attribute(name, value), namespace: null}
  if (isDeclaration(attribute)) attribute.namespace = xmlnsNamespace
  else if (name.includes(':')) attribute.namespace = bind(view, element, name)
  workspaceOf(view).assign(element, 'attributes', [...element.attributes, attribute])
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

function isDeclaration({name}: Attribute): boolean {
  return declaredPrefix(name) !== undefined
}
