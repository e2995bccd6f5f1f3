import {isScalar} from '@redata/core'
import {preservesSpace, scalarText, trimSpace} from '@redata/core/internal'
import {stringOf} from '../model/atomize.ts'
import type {XNode} from '../model/node.ts'
import type {XItem} from '../model/sequence.ts'

/** The text of an item that has no structure. */
export function bareText(item: XItem): string | undefined {
  if (item.kind !== 'node') return item.kind === 'atomic' ? stringOf(item) : undefined
  const node = item.node.type === 'document' ? (item.node.children[0] ?? item.node) : item.node
  if (isScalar(node)) return node.type === 'null' ? 'null' : scalarText(node)
  if (item.nodeKind === 'document') return undefined
  if (node.type !== 'element') return 'children' in node ? undefined : item.stringValue()
  if (node.children.some(({type}) => type === 'element')) return undefined
  return keepsSpace(item) ? item.stringValue() : trimSpace(item.stringValue())
}

function keepsSpace(element: XNode): boolean {
  for (let each: XNode | undefined = element; each?.node.type === 'element'; each = each.parent) {
    const preserves = preservesSpace(each.node, false)
    // Where what it inherits makes no difference, this element has the last word.
    if (preserves === preservesSpace(each.node, true)) return preserves
  }
  return false
}
