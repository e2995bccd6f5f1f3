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
import {
  Aliases,
  asRoot,
  copyTree,
  isExactlyNode,
  Job,
  localNameOf,
  mapRoot
} from '@redata/core/internal'
import {nodeOf} from '../nodes/node-of.ts'
import {itemToValue} from '../output/to-node.ts'
import type {Workspace} from './workspace.ts'

/** What an edit writes. It has no alias, and is only ever copied into a tree. */
export type Content = Value | Element | Text | Comment | Instruction

/** Plain JavaScript, a node or a whole tree, as content. Several documents make a list. */
export function contentOf(given: unknown, {job, context}: Workspace): Content {
  if (!isExactlyNode(given)) return fromJs(given, context.limits)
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
  return copyTree(node, (each) => {
    const {start: _start, end: _end, position: _position, ...copy} = each
    if (isJson && 'tag' in copy && copy.tag) context.warn('tag-dropped', 'JSON has no tags')
    for (const field of isJson ? ['anchor', 'comments', 'tag', 'key'] : ['anchor'])
      if (field in copy) Reflect.deleteProperty(copy, field)
    return copy as typeof each
  })
}

function isContent(node: Nodes): node is Content {
  return isValue(node) || ['element', 'text', 'comment', 'instruction'].includes(node.type)
}
