import {
  type Declaration,
  type Element,
  isMarkup,
  type Leaf,
  type MapTreeOptions,
  mapTree,
  type Nodes
} from '@redata/core'
import {contextFor, quote, walk} from '@redata/kit'
import type * as xast from 'xast'
import {source} from '../source.ts'
import {unistFields} from './shared.ts'

/** The namespace of each `xmlns` attribute in effect, by the name of that attribute. */
type Scope = ReadonlyMap<string, string>

/** Copies a tree, or part of one, for the utilities of xast. Values go through a mapping. */
export function toXast(tree: Nodes, options?: Omit<MapTreeOptions, 'to'> | null): xast.Root {
  const markup = isMarkup(tree) ? tree : mapTree(tree, {...options, to: 'markup'})
  const root: xast.Root = {
    type: 'root',
    children: [],
    ...(tree.type === 'root' && unistFields(tree))
  }
  let current: {children: xast.RootContent[]; scope: Scope} = {...root, scope: new Map()}
  const outer: Array<typeof current> = []
  walk(markup, {
    open(node) {
      outer.push(current)
      if (node.type !== 'element') return
      const {attributes, scope} = attributesOf(node, current.scope)
      const children: xast.ElementContent[] = []
      current.children.push({
        type: 'element',
        name: node.name,
        attributes,
        children,
        ...unistFields(node)
      })
      current = {children, scope}
    },
    leaf: (node) => void current.children.push(leafOf(node)),
    close() {
      current = outer.pop() ?? current
    }
  })
  return root
}

/** xast knows a namespace only by its declaration, so a part gets those that stood above it. */
function attributesOf(element: Element, outer: Scope): {attributes: xast.Attributes; scope: Scope} {
  const attributes = new Map(element.attributes.map(({name, value}) => [name, value]))
  for (const {type, name, namespace} of [element, ...element.attributes]) {
    const prefix = name.slice(0, Math.max(0, name.indexOf(':')))
    const isFixed = prefix === '' ? type === 'attribute' : prefix === 'xml' || prefix === 'xmlns'
    if (isFixed || namespace === undefined) continue
    const key = prefix === '' ? 'xmlns' : `xmlns:${prefix}`
    const uri = namespace ?? ''
    if ((attributes.get(key) ?? outer.get(key) ?? '') !== uri) attributes.set(key, uri)
  }
  const declared = [...attributes].filter(([name]) => name.startsWith('xmlns'))
  return {
    attributes: Object.fromEntries(attributes),
    scope: declared.length > 0 ? new Map([...outer, ...declared]) : outer
  }
}

function leafOf(node: Leaf): xast.RootContent {
  const fields = unistFields(node)
  switch (node.type) {
    case 'text':
      return {type: node.cdata ? 'cdata' : 'text', value: node.value, ...fields}
    case 'comment':
      return {type: 'comment', value: node.value, ...fields}
    case 'instruction':
      return {type: 'instruction', name: node.name, value: node.value, ...fields}
    case 'declaration':
      return {type: 'instruction', name: 'xml', value: declarationText(node), ...fields}
    case 'doctype':
      return {
        type: 'doctype',
        name: node.name,
        ...(node.publicId !== undefined && {public: node.publicId}),
        ...(node.systemId !== undefined && {system: node.systemId}),
        ...fields,
        ...(node.value !== '' && {data: {...node.data, internalSubset: node.value}})
      }
    default:
      return contextFor('', source).fail(
        'unknown-node',
        `xast has no node of type ${quote(node.type)}`
      )
  }
}

function declarationText({version, encoding, standalone}: Declaration): string {
  const parts = [
    `version="${version}"`,
    encoding !== undefined && `encoding="${encoding}"`,
    standalone !== undefined && `standalone="${standalone ? 'yes' : 'no'}"`
  ]
  return parts.filter(Boolean).join(' ')
}
