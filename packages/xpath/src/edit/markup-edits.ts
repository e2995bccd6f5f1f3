// Edits in markup. Blank text is left as it is: the reprinter looks after indentation.

import {
  build,
  type Document,
  type Element,
  type ElementContent,
  isMarkup,
  isValue,
  mapTree,
  type Parent,
  type Text
} from '@redata/core'
import {endOfRemarks, ownRemarks, quote, startOfCaption} from '@redata/core/internal'
import {textKey} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'
import type {Beside} from './beside.ts'
import {type Content, copyOf} from './content.ts'
import {elementOf, requireText, textOf} from './markup-content.ts'
import {adopt, rebind} from './markup-names.ts'
import {setOwnText, setText} from './markup-text.ts'
import {addAttribute, isDeclaration, setAttributes} from './start-tags.ts'
import {failAt, workspaceOf} from './workspace.ts'

/** Whether a view is markup, or a document of it. */
export function holdsMarkup({content}: NodeView): boolean {
  return isMarkup(content) || (content.type === 'document' && content.children.length > 0)
}

/** Gives a view of what now has the place. */
export function setMarkup(view: NodeView, content: Content): NodeView {
  const workspace = workspaceOf(view)
  const {slot, outer} = view
  if (slot.type === 'element') return setElement(view, slot, content)
  if (slot.type === 'document') setDocument(view, slot, content)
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
  return view
}

/** Adds an attribute, text, comment or element, by default at the end. Gives a view of it. */
export function addMarkup(
  parent: NodeView,
  key: string,
  content: Content,
  beside: Beside = {}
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
    return addAttribute(parent, holder, key.slice(1), requireText(parent, content), beside)
  let child: ElementContent
  if (isAside) child = copyOf(content, workspace)
  else if (key === textKey) child = build.text(requireText(parent, content))
  else child = elementOf(parent, key, content)
  if (child.type !== 'text' || child.value !== '') return insertChild(parent, child, beside)
  return parent.at(workspace.childrenOf(holder).length, child, 'text')
}

/** Puts a node among the children of a parent, and leaves comments with the siblings that they are about. */
export function insertChild(parent: NodeView, child: ElementContent, beside: Beside): NodeView {
  const workspace = workspaceOf(parent)
  const holder = parent.content as Element
  const siblings = workspace.childrenOf(holder)
  let index = siblings.length
  if (beside.before) index = startOfCaption(siblings, siblings.indexOf(beside.before))
  else if (beside.after) index = endOfRemarks(siblings, siblings.indexOf(beside.after))
  workspace.insert(parent, holder, child, index)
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

function setDocument(view: NodeView, document: Document, content: Content): void {
  const workspace = workspaceOf(view)
  const mapped = isValue(content) && mapTree(content, {...workspace.job.options, to: 'markup'})
  const element = mapped ? mapped.children[0]?.children[0] : content
  if (element?.type !== 'element')
    failAt(view, 'invalid-value', `Expected an element for a document, found this ${content.type}`)
  const index = document.children.findIndex(({type}) => type === 'element')
  workspace.replace(view, document, index, adopt(view, copyOf(element, workspace)))
}

function setElement(view: NodeView, element: Element, content: Content): NodeView {
  const workspace = workspaceOf(view)
  const text = textOf(content)
  if (text !== undefined) {
    if (element.children.some(({type}) => type === 'element')) workspace.refill(view, element, [])
    setOwnText(view, text)
  } else if (content.type === 'element') {
    const {outer} = view
    if (!outer)
      failAt(view, 'invalid-target', 'Cannot replace the node that was given; edit its parent')
    const fresh = adopt(outer, copyOf(content, workspace))
    workspace.replace(view, outer.content as Parent, view.index, fresh)
    return outer.at(view.index, fresh)
  } else {
    const fresh = elementOf(view, element.name, content)
    // An object stands for all of an element, but for the declarations that its name may need.
    const kept = element.attributes.filter((old) => content.type !== 'object' || isDeclaration(old))
    workspace.refill(view, element, fresh.children)
    setAttributes(view, [...kept, ...fresh.attributes])
  }
  return view
}
