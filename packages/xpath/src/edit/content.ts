import {
  build,
  type Comment,
  type Element,
  fromJs,
  type Instruction,
  isMarkup,
  isValue,
  type Nodes,
  type Text,
  type Value
} from '@redata/core'
import {Aliases, asRoot, eachNode, Job, localNameOf, mapRoot} from '@redata/core/internal'
import {nodeOf} from '../nodes/node-of.ts'
import {itemToValue} from '../output/to-node.ts'
import {isNode} from './is-node.ts'
import type {Workspace} from './workspace.ts'

/** What an edit writes. It has no alias, and is only ever copied into a tree. */
export type Content = Value | Element | Text | Comment | Instruction

/** Plain JavaScript, a node or a whole tree, as content. Several documents make a list. */
export function contentOf(given: unknown, {job, context}: Workspace): Content {
  if (!isNode(given)) return fromJs(given, context.limits)
  if (given.type !== 'attribute' && isContent(given) && isMarkup(given)) return given
  // Its offsets point into another text, so they must not reach this job's messages.
  const own = new Job(job.options)
  const root = asRoot(given, own.core)
  const tops = root.children.map(
    ({children}) => children.find(({type}) => type === 'element') ?? children[0] ?? build.null()
  )
  const [only] = tops
  if (only && tops.length === 1 && isContent(only) && isMarkup(only)) return only
  const values = mapRoot(root, 'values', own)
  const aliases = new Aliases(own.core, values)
  const all = values.children.map(({children: [value]}) =>
    value && isValue(value) ? aliases.expand(value) : build.null()
  )
  own.report()
  return all.length > 1 ? build.array(all) : (all[0] ?? build.null())
}

/** Content among values. An element that is named like its key stands for the whole member. */
export function asValue(content: Content, key: string, workspace: Workspace): Value {
  if (isValue(content)) return copyOf(content, workspace)
  if (content.type === 'text') return build.string(content.value)
  if (content.type !== 'element') {
    const reason = `Cannot write this ${content.type} among values, expected a value or an element`
    return workspace.context.fail('invalid-value', reason)
  }
  const element = copyOf(content, workspace)
  const top = isNamed(element, key) ? element : build.document(element)
  return itemToValue(nodeOf(top, {standard: false, job: workspace.job}))
}

export function isNamed({name}: Element, key: string): boolean {
  return name === key || localNameOf(name) === localNameOf(key)
}

/** A copy that belongs to no text, with no anchor that could capture an alias of its new home. */
export function copyOf<Node extends Nodes>(node: Node, {tree, context}: Workspace): Node {
  const isJson = tree.type === 'root' && tree.origin?.format.startsWith('json') === true
  const clone = <Each extends Nodes>(each: Each): Each => {
    const {start: _start, end: _end, position: _position, ...copy} = each
    return without(copy, isJson ? jsonLacks : ['anchor']) as Each
  }
  const top = clone(node)
  if (isJson) warnOfTags(node)
  eachNode(top, (copy) => {
    if ('children' in copy) (copy as {children: Nodes[]}).children = copy.children.map(clone)
    if (copy.type === 'element') copy.attributes = copy.attributes.map(clone)
    if (copy.type === 'member' && copy.key) copy.key = clone(copy.key)
    if ('comments' in copy && copy.comments) {
      const sides = Object.entries(copy.comments)
      copy.comments = Object.fromEntries(sides.map(([side, list]) => [side, list?.map(clone)]))
    }
  })
  return top

  function warnOfTags(value: Nodes): void {
    eachNode(value, (each) => {
      if (isValue(each) && each.tag) context.warn('tag-dropped', 'A tag has no place in JSON')
    })
  }
}

const jsonLacks = ['anchor', 'comments', 'tag', 'key']

function without(node: object, fields: readonly string[]): object {
  for (const field of fields) if (field in node) Reflect.deleteProperty(node, field)
  return node
}

function isContent(node: Nodes): node is Content {
  return isValue(node) || ['element', 'text', 'comment', 'instruction'].includes(node.type)
}
