import {isScalar, type Nodes, type Scalar, toJs} from '@redata/core'
import {
  isBlank,
  localNameOf,
  quote,
  restoreName,
  scalarText,
  trimSpace
} from '@redata/core/internal'
import {type NodeView, wrap} from '@redata/xpath/internal'
import {xsiNamespace} from '../xsi.ts'
import {parseBoolean} from './lexical.ts'

/** What a plan is read from. */
export interface Source {
  readonly view: NodeView
  /** Stands in for the view's content: its key, its own text, or what an expression computed. */
  readonly scalar?: Scalar
  /** All that bears the name of a field, this first. A list takes them as its entries. */
  readonly run?: readonly Source[]
  /** The name of the entries, if this is the wrapper of a list. */
  readonly entryName?: string | undefined
}

/** What a source holds. The `text` of markup has no type until a schema gives it one. */
export type Kind = Scalar['type'] | 'text' | 'object' | 'list'

export function kindOf({view, scalar}: Source): Kind {
  const content = scalar ?? view.content
  if (isScalar(content)) return content.type
  if (content.type === 'array' || content.type === 'root') return 'list'
  if (content.type === 'object')
    return view.slots.some(isTextMember) && !hasElements(view) ? 'text' : 'object'
  return hasElements(view) ? 'object' : 'text'
}

/** The text of a source whose kind is no container. */
export function textOf({view, scalar}: Source): string {
  return scalar ? scalarText(scalar) : view.stringValue()
}

/** What a source holds, as plain JavaScript. Elements of one name are an array. */
export function plainOf(source: Source): unknown {
  const {view, scalar, run = []} = source
  if (run.length > 1) return run.map(plainOf)
  if (isNil(source)) return null
  return scalar ? toJs(scalar) : wrap(view).toJs()
}

/** What a source holds, as it stands after "found". */
export function describe(source: Source): string {
  const kind = kindOf(source)
  if (kind === 'null') return 'null'
  if (kind === 'list') return 'a list'
  if (kind === 'object') return isElement(source) ? 'child elements' : 'an object'
  return textOf(source) === '' ? 'no text' : quote(textOf(source))
}

export function isElement({view, scalar}: Source): boolean {
  return !scalar && view.content.type === 'element'
}

/** Whether a source has names in it, or could have. */
export function hasNames(source: Source): boolean {
  return isElement(source) || (!source.scalar && source.view.content.type === 'object')
}

/** The members of an object, or the attributes and child elements of an element. */
export function childrenOf(view: NodeView): NodeView[] {
  const {content, slots, tree} = view
  const children: NodeView[] = []
  if (content.type === 'element' && content.attributes.length > 0) {
    for (const attribute of view.axis('attribute', {})) {
      if (!isXsi(attribute)) children.push(attribute)
    }
  }
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] as Nodes
    if (isStructure(slot)) children.push(view.at(index, slot, tree.kindOf(slot)))
  }
  return children
}

/** The key of a member, or what the name of an element or attribute stands for. */
export function nameOf(view: NodeView): string {
  return view.slot.type === 'member' ? view.key : restoreName(localNameOf(view.name))
}

/** The text that stands directly in an element. */
export function ownTextOf({slots}: NodeView): string {
  return slots.map((slot) => (slot.type === 'text' ? slot.value : '')).join('')
}

/** Whether an element holds nothing, not even attributes. */
export function isEmptyElement(source: Source): boolean {
  const {view} = source
  if (!isElement(source) || hasElements(view)) return false
  return isBlank(ownTextOf(view)) && childrenOf(view).length === 0
}

/** Whether a source is null, or has `xsi:nil`. */
export function isNil(source: Source): boolean {
  if ((source.scalar ?? source.view.content).type === 'null') return true
  const nil = xsiOf(source, 'nil')
  return nil !== undefined && parseBoolean(nil) === true
}

/** The value of `xsi:nil` or `xsi:type`. */
export function xsiOf(source: Source, local: 'nil' | 'type'): string | undefined {
  const {content, slots} = source.view
  if (!hasNames(source)) return undefined
  const candidates = content.type === 'element' ? content.attributes : slots
  if (!candidates.some((each) => 'name' in each && each.name.endsWith(`:${local}`)))
    return undefined
  for (const attribute of source.view.axis('attribute', {})) {
    if (isXsi(attribute) && localNameOf(attribute.name) === local)
      return trimSpace(attribute.stringValue())
  }
  return undefined
}

export function isXsi(attribute: NodeView): boolean {
  const {name} = attribute
  if (attribute.nodeKind !== 'attribute' || !name.includes(':')) return false
  return name.startsWith('xsi:') || attribute.qName?.namespace === xsiNamespace
}

function hasElements({slots, tree}: NodeView): boolean {
  return slots.some((slot) => tree.kindOf(slot) === 'element')
}

function isTextMember(slot: Nodes): boolean {
  return slot.type === 'member' && slot.name === '#text'
}

function isStructure({type}: Nodes): boolean {
  return type !== 'text' && type !== 'comment' && type !== 'instruction'
}
