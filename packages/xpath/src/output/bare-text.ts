import {type Element, isScalar, type NumberNode} from '@redata/core'
import {preservesSpace, scalarText, trimSpace} from '@redata/core/internal'
import {stringOf} from '../model/atomize.ts'
import type {XNode} from '../model/node.ts'
import type {XItem} from '../model/sequence.ts'

/** The text of an item that has no structure. */
export function bareText(item: XItem): string | undefined {
  if (item.kind !== 'node') return item.kind === 'atomic' ? stringOf(item) : undefined
  const node = item.node.type === 'document' ? (item.node.children[0] ?? item.node) : item.node
  if (node.type === 'number') return withLeadingZeros(node)
  if (isScalar(node)) return node.type === 'null' ? 'null' : scalarText(node)
  if (item.nodeKind === 'document') return undefined
  if (node.type !== 'element') return 'children' in node ? undefined : item.stringValue()
  if (node.children.some(({type}) => type === 'element')) return undefined
  const text = item.stringValue()
  const trimmed = trimSpace(text)
  return trimmed.length < text.length && keepsSpace(item) ? text : trimmed
}

/** A file mode such as `0644` is printed as it was written, if zeros are all that the value lacks. */
function withLeadingZeros({value, spelling}: NumberNode): string {
  return spelling?.text.replace(/^0+/, '') === value ? spelling.text : value
}

/** An ancestor may have many attributes, and is not searched again for each leaf. */
const knownToKeepSpace = new WeakMap<XNode, boolean>()

function keepsSpace(element: XNode): boolean {
  const unknown: Array<[XNode, Element]> = []
  let each: XNode | undefined = element
  for (; each?.node.type === 'element' && !knownToKeepSpace.has(each); each = each.parent) {
    unknown.push([each, each.node])
  }
  let keeps = (each && knownToKeepSpace.get(each)) ?? false
  for (const [view, node] of unknown.reverse()) {
    keeps = preservesSpace(node, keeps)
    if (view !== element) knownToKeepSpace.set(view, keeps)
  }
  return keeps
}
