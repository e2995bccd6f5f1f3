import {build, type Declaration, type DocumentContent, type Markup, type Root} from '@redata/core'
import {badOption, call, contextFor, quote, run, type Task} from '@redata/kit'
import type * as xast from 'xast'
import {source} from '../source.ts'
import {unistFields} from './shared.ts'

/** Copies an xast tree, or one of its nodes, into a root with one document. */
export function fromXast(tree: xast.Nodes): Root {
  if (typeof tree?.type !== 'string') throw badOption(source, 'tree', tree, 'an xast node')
  const tops = tree.type === 'root' ? tree.children : [tree]
  // In xast, the line breaks around the top element are text.
  const content = tops
    .filter((node) => node.type !== 'text' || /[^ \t\r\n]/.test(node.value))
    .map((node) => run(convert(node)) as DocumentContent)
  const root = build.root(content.length > 0 ? [build.document(content)] : [])
  return tree.type === 'root' ? {...root, ...unistFields(tree)} : root
}

function* convert(node: xast.RootContent): Task<Markup> {
  if (node.type !== 'element') return {...leafOf(node), ...unistFields(node)}
  const attributes = Object.entries(node.attributes ?? {}).flatMap(([name, value]) =>
    value === null || value === undefined ? [] : build.attribute(name, String(value))
  )
  const children: Markup[] = []
  for (const child of node.children) children.push(yield* call(convert(child)))
  return {type: 'element', name: node.name, attributes, children, ...unistFields(node)} as Markup
}

function leafOf(node: Exclude<xast.RootContent, xast.Element>): Markup {
  const {type} = node
  switch (type) {
    case 'text':
      return build.text(node.value)
    case 'cdata':
      return {type: 'text', value: node.value, cdata: true}
    case 'comment':
      return build.comment(node.value)
    case 'instruction':
      return node.name === 'xml'
        ? declarationOf(node.value)
        : build.instruction(node.name, node.value)
    case 'doctype':
      return {
        type: 'doctype',
        name: node.name,
        ...(typeof node.public === 'string' && {publicId: node.public}),
        ...(typeof node.system === 'string' && {systemId: node.system}),
        value: node.data?.internalSubset ?? ''
      }
    default: {
      const reason = `Cannot take an xast node of type ${quote(String(type))}`
      return contextFor('', source).fail('unknown-node', reason, unistFields(node))
    }
  }
}

function declarationOf(text: string): Declaration {
  const [version = '1.0', encoding, standalone] = ['version', 'encoding', 'standalone'].map(
    (name) => new RegExp(`\\b${name}\\s*=\\s*["']([^"']*)`).exec(text)?.[1]
  )
  return {
    type: 'declaration',
    version,
    ...(encoding !== undefined && {encoding}),
    ...(standalone !== undefined && {standalone: standalone === 'yes'})
  }
}
