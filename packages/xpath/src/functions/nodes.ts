import {xmlNamespace} from '@redata/core/internal'
import {atomize, stringOf} from '../model/atomize.ts'
import type {XNode} from '../model/node.ts'
import {first, toArray} from '../model/sequence.ts'
import {elementsWithIds, referencesTo} from '../nodes/ids.ts'
import {identifierOf} from '../nodes/numbering.ts'
import {inDocumentOrder} from '../nodes/order.ts'
import {standardPathOf} from '../nodes/standard-path.ts'
import {resolveUri} from '../text/resolve-uri.ts'
import {type Definition, define} from './define.ts'

const aNode = ['node()? = .'] as const
const idsAndNode = ['xs:string*', 'node() = .'] as const

export const nodeFunctions: Definition[] = [
  define('fn:string', ['item()? = .'], 'xs:string', (item) => (item ? stringOf(item) : '')),
  define('fn:data', ['item()* = .'], 'xs:anyAtomicType*', (items) => toArray(atomize(items))),
  define('fn:node-name', aNode, 'xs:QName?', (node) => node?.qName),
  define('fn:name', aNode, 'xs:string', (node) => node?.name ?? ''),
  define('fn:local-name', aNode, 'xs:string', (node) => node?.qName?.local ?? ''),
  define('fn:namespace-uri', aNode, 'xs:anyURI', (node) => node?.qName?.namespace ?? ''),
  define('fn:nilled', aNode, 'xs:boolean?', (node) =>
    node?.nodeKind === 'element' ? false : undefined
  ),
  define('fn:base-uri', aNode, 'xs:anyURI?', (node) => node && baseUriOf(node)),
  define('fn:document-uri', aNode, 'xs:anyURI?', () => undefined),
  define('fn:lang', ['xs:string?', 'node() = .'], 'xs:boolean', (wanted, node) => {
    const [language] = inherited(node, 'lang')
    if (language === undefined) return false
    return `${language.toLowerCase()}-`.startsWith(`${wanted?.toLowerCase() ?? ''}-`)
  }),

  define('fn:root', aNode, 'node()?', (node) => node?.root),
  define('fn:path', aNode, 'xs:string?', (node) => node && standardPathOf(node)),
  define('fn:has-children', aNode, 'xs:boolean', (node) =>
    Boolean(node && first(node.axis('child', {})))
  ),
  define('fn:innermost', ['node()*'], 'node()*', (nodes) =>
    inDocumentOrder(nodes).filter((node, index, sorted) => !contains(node, sorted[index + 1]))
  ),
  define('fn:outermost', ['node()*'], 'node()*', outermost),

  define('fn:generate-id', aNode, 'xs:string', (node) => (node ? identifierOf(node) : '')),
  define('fn:id', idsAndNode, 'element()*', elementsWithIds),
  define('fn:element-with-id', idsAndNode, 'element()*', elementsWithIds),
  define('fn:idref', idsAndNode, 'node()*', referencesTo)
]

/** The values of an `xml:` attribute on a node and its ancestors, nearest first. */
function inherited(node: XNode, local: string): string[] {
  return toArray(node.axis('ancestor-or-self', {kind: 'element'}))
    .flatMap((element) => toArray(element.axis('attribute', {local, namespace: xmlNamespace})))
    .map((attribute) => attribute.stringValue())
}

function baseUriOf(node: XNode): string | undefined {
  if (node.nodeKind === 'namespace') return undefined
  let base: string | undefined
  for (const uri of inherited(node, 'base').reverse()) {
    const hierarchical = base?.match(/^[a-z][a-z\d+.-]*:\/[^#]+/i)?.[0]
    base = hierarchical ? resolveUri(uri, hierarchical) : uri
  }
  return base
}

function outermost(nodes: readonly XNode[]): XNode[] {
  const kept: XNode[] = []
  for (const node of inDocumentOrder(nodes)) if (!contains(kept.at(-1), node)) kept.push(node)
  return kept
}

function contains(outer: XNode | undefined, inner: XNode | undefined): boolean {
  if (!outer) return false
  let ancestor = inner?.parent
  while (ancestor && ancestor.compare(outer) > 0) ancestor = ancestor.parent
  return ancestor?.compare(outer) === 0
}
