import {
  build,
  type Comment,
  type Element,
  type Feature,
  type FormatDefinition,
  fromJs,
  type Instruction,
  isMarkup,
  isScalar,
  isValue,
  type Nodes,
  type Root,
  type Text,
  type Value
} from '@redata/core'
import {
  Aliases,
  asRoot,
  copyTree,
  expandValue,
  formatOfOrigin,
  isExactlyNode,
  Job,
  localNameOf,
  mapRoot,
  quote
} from '@redata/core/internal'
import {jsoncFormat, jsonFormat, jsonlFormat} from '@redata/json'
import {nodeOf} from '../nodes/node-of.ts'
import {itemToValue} from '../output/to-node.ts'
import type {Workspace} from './workspace.ts'

/** What an edit writes. It has no alias, and is only ever copied into a tree. */
export type Content = Value | Element | Text | Comment | Instruction

/** Marks content that must not inherit a tag, though it has none to write. */
const impliedTag = '!'

/** Plain JavaScript, a node or a whole tree, as content. Several documents make a list. */
export function contentOf(given: unknown, workspace: Workspace): Content {
  const {context} = workspace
  if (!isExactlyNode(given)) return fromJs(given, context.limits)
  if (isLikelyData(given)) {
    const reason = `An object with the \`type\` ${quote(given.type)} is taken for a node, so only its \`value\` is written; if it is data, pass it through \`fromJs\``
    context.warn('taken-for-node', reason)
  }
  return contentOfNode(given, workspace)
}

/** Like `contentOf`, for what is known to be a node. */
export function contentOfNode(given: Nodes, {job}: Workspace): Content {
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
    value && isValue(value) ? withImpliedTag(expandValue(value, aliases), root) : build.null()
  )
  own.report()
  return all.length > 1 ? build.array(all) : (all[0] ?? build.null())
}

/** Content among values. An element that is named like its key stands for the whole member. */
export function asValue(content: Content, key: string, workspace: Workspace): Value {
  if (isValue(content)) return workspace.rules.valuesAsGiven ? content : copyOf(content, workspace)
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

/**
 * A copy that belongs to no text, with no anchor that could capture an alias of its new home, and
 * nothing that the format there cannot keep.
 */
export function copyOf<Node extends Nodes>(node: Node, {tree, context}: Workspace): Node {
  const format = formatOf(tree)
  return copyTree(node, (each) => {
    const {start: _start, end: _end, position: _position, ...copy} = each as Value & {key?: Value}
    if (copy.anchor !== undefined) delete copy.anchor
    if (copy.tag === impliedTag) delete copy.tag
    if (copy.tag !== undefined && lacks(format, 'tags')) {
      context.warn(
        'tag-dropped',
        `The tag ${quote(copy.tag)} is dropped, as ${format?.name} has none`
      )
      delete copy.tag
    }
    if (copy.comments && lacks(format, 'comments')) delete copy.comments
    if (copy.key && lacks(format, 'keys')) delete copy.key
    return copy as typeof each
  })
}

export function lacks(format: FormatDefinition | undefined, feature: Feature): boolean {
  return format?.vocabulary === 'values' && !format.keeps?.includes(feature)
}

/**
 * A stored tree knows its format only by name, which is enough for those that this package has.
 * Into any other all is copied, and its writer reports what it cannot keep.
 */
export function formatOf(tree: Nodes): FormatDefinition | undefined {
  const origin = tree.type === 'root' ? tree.origin : undefined
  if (!origin) return undefined
  const known = [jsonFormat, jsoncFormat, jsonlFormat]
  return formatOfOrigin(origin) ?? known.find(({name}) => name === origin.format)?.definition
}

/** A reader leaves out a tag that only says the type, such as `!!str`, so the text has to tell. */
function withImpliedTag(value: Value, root: Root): Value {
  if (!isScalar(value) || value.tag !== undefined || !formatOf(root)?.keeps?.includes('tags'))
    return value
  const written = root.origin?.text.slice(value.start ?? 0, value.end ?? 0) ?? ''
  return /^(?:&\S+\s+)?!/.test(written) ? {...value, tag: impliedTag} : value
}

/** Data such as `{type: 'string', value: 'b'}`: as a node, it says no more than its value would. */
function isLikelyData(node: Nodes): boolean {
  if (Object.keys(node).length > 2) return false
  if (node.type === 'number') return String(Number(node.value)) === node.value
  return isScalar(node) || node.type === 'text'
}

function isContent(node: Nodes): node is Content {
  return isValue(node) || ['element', 'text', 'comment', 'instruction'].includes(node.type)
}
