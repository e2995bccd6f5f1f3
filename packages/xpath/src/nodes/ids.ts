import {isNcName, trimSpace} from '@redata/core/internal'
import type {CallContext} from '../model/context.ts'
import {fail} from '../model/error.ts'
import type {XNode} from '../model/node.ts'
import {inDocumentOrder} from './order.ts'

interface IdIndex {
  /** The first element with each ID. */
  elements: Map<string, XNode>
  /** The attributes that refer to each ID. */
  references: Map<string, XNode[]>
}

const indexes = new WeakMap<XNode, IdIndex>()

/** The parts of an internal subset, as far as they matter here. Enumerations are one part each. */
const subsetToken = /<!--.*?-->|<\?.*?\?>|"[^"]*"|'[^']*'|\([^()]*\)|>|[^\s"'()>]+/gs

export function elementsWithIds(
  lists: readonly string[],
  node: XNode,
  context: CallContext
): readonly XNode[] {
  const {elements} = indexOf(node, context)
  return inDocumentOrder(lists.flatMap(namesIn).flatMap((id) => elements.get(id) ?? []))
}

export function referencesTo(
  ids: readonly string[],
  node: XNode,
  context: CallContext
): readonly XNode[] {
  const {references} = indexOf(node, context)
  return inDocumentOrder(ids.flatMap((id) => references.get(trimSpace(id)) ?? []))
}

function indexOf({root}: XNode, {standard}: CallContext): IdIndex {
  if (standard && root.nodeKind !== 'document')
    fail('FODC0001', 'Expected a node in a document, as only a document has IDs')
  const index = indexes.get(root) ?? createIndex(root)
  indexes.set(root, index)
  return index
}

function createIndex(root: XNode): IdIndex {
  const index: IdIndex = {elements: new Map(), references: new Map()}
  const referring = referringAttributes(root)
  for (const element of root.axis('descendant-or-self', {kind: 'element'})) {
    for (const attribute of element.axis('attribute', {})) {
      const {node, name} = attribute
      if (name === 'xml:id' || (node.type === 'attribute' && node.id)) {
        const id = trimSpace(attribute.stringValue())
        if (!index.elements.has(id)) index.elements.set(id, element)
      } else if (referring.has(`${element.name} ${name}`)) {
        for (const id of namesIn(attribute.stringValue())) {
          if (!index.references.get(id)?.push(attribute)) index.references.set(id, [attribute])
        }
      }
    }
  }
  return index
}

/** `element attribute`, for each that the DTD declares as `IDREF` or `IDREFS`. */
function referringAttributes({node}: XNode): Set<string> {
  const found = new Set<string>()
  const children = node.type === 'document' ? node.children : []
  const tokens = children.find((each) => each.type === 'doctype')?.value.match(subsetToken) ?? []
  let element: string | undefined
  for (const [index, token] of tokens.entries()) {
    if (token === '<!ATTLIST') element = tokens[index + 1]
    else if (token === '>') element = undefined
    else if (element && /^IDREFS?$/.test(token)) found.add(`${element} ${tokens[index - 1]}`)
  }
  return found
}

function namesIn(list: string): string[] {
  return list.split(/[ \t\r\n]+/).filter(isNcName)
}
