import {
  type ArrayNode,
  build,
  type Document,
  type Element,
  isValue,
  type Member,
  type Nodes,
  type ObjectNode,
  type Value
} from '@redata/core'
import {asRoot, isJsonNumber, mapRoot, withInherited} from '@redata/core/internal'
import {atomicToString} from '../atomic/to-string.ts'
import {type Atomic, isNumeric, type Numeric} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import type {XNode} from '../model/node.ts'
import {checkLength, type Sequence, toArray, type XItem} from '../model/sequence.ts'
import type {NodeView} from '../nodes/view.ts'
import {standaloneValue} from './standalone.ts'

/** A container whose values are still to be made. */
interface Unfilled {
  holder: Member | ArrayNode
  sequences: readonly Sequence[]
}

/** An item as a node that can be written by itself. It shares what it can with the item's tree. */
export function itemToNode(item: XItem): Document | Element | Value {
  if (item.kind === 'node') {
    const {node, parent, tree} = item as NodeView
    if (node.type === 'document') return node
    if (node.type === 'element')
      return parent ? withInherited(node, parent.namespaces(), tree.job.core) : node
  }
  return itemToValue(item)
}

/**
 * An item as a value. An element gives what compact makes of its content. `adapt` sees the item,
 * and each sequence inside it, first.
 */
export function itemToValue(item: XItem, adapt = (each: Sequence): Sequence => each): Value {
  const pending: Unfilled[] = []
  const top = begin(adapt([item]), pending)
  // Maps and arrays can share their parts, and so be far larger than the memory that they take.
  let size = 0
  for (let next = pending.pop(); next; next = pending.pop()) {
    size += next.sequences.length
    checkLength(size)
    next.holder.children = next.sequences.map((sequence) => begin(adapt(sequence), pending))
  }
  return top
}

/** Hands over the warnings for what compact could not keep of these nodes' trees. */
export function reportLosses(nodes: readonly XNode[]): void {
  for (const node of nodes) (node as NodeView).tree.job.report()
}

function begin(sequence: Sequence, pending: Unfilled[]): Value {
  const items = toArray(sequence)
  const [item] = items
  if (!item) return build.null()
  if (items.length > 1)
    return beginArray(
      items.map((each) => [each]),
      pending
    )
  switch (item.kind) {
    case 'atomic':
      return scalarOf(item)
    case 'node':
      return valueAt(item as NodeView)
    case 'array':
      return beginArray(item.members, pending)
    case 'map':
      return build.object(
        Array.from(item.entries(), ([key, value]) => {
          const holder: Member = {type: 'member', name: atomicToString(key), children: []}
          pending.push({holder, sequences: [value]})
          return holder
        })
      )
    default:
      return fail('SENR0001', 'A function cannot be written as data; call it, and write its result')
  }
}

function beginArray(sequences: readonly Sequence[], pending: Unfilled[]): ArrayNode {
  const holder = build.array()
  pending.push({holder, sequences})
  return holder
}

function valueAt(view: NodeView): Value {
  const {content, tree} = view
  if (view.nodeKind === 'text' && !isValue(content)) return build.string(view.stringValue())
  if (isValue(content)) return standaloneValue(content, tree.aliases)
  if (!('children' in content)) return build.string(view.stringValue())

  const whole = isFragment(content) ? asElement(content) : content
  const documents = mapRoot(asRoot(whole, tree.job.core), 'values', tree.job).children
  const values = documents.map(({children}) => (children[0] ?? build.null()) as Value)
  if (content.type === 'root') return build.array(values)
  const value =
    whole.type === 'element' ? (values[0] as ObjectNode).children[0]?.children[0] : values[0]
  return value ?? build.null()
}

/** Whether a document holds what only an element can, as one from `parse-xml-fragment` may. */
function isFragment(node: Nodes): node is Document {
  if (node.type !== 'document') return false
  return node.children.length === 0 || node.children.some(({type}: Nodes) => type === 'text')
}

function asElement({children}: Document): Element {
  return {type: 'element', name: 'fragment', attributes: [], children} as Element
}

function scalarOf(value: Atomic): Value {
  if (value.family === 'boolean') return build.boolean(value.value)
  return isNumeric(value) ? build.number(digitsOf(value)) : build.string(atomicToString(value))
}

function digitsOf(number: Numeric): string | number {
  const text = atomicToString(number)
  if (number.family === 'integer' || number.family === 'decimal' || text === number.spelling) {
    if (isJsonNumber(text)) return text
    if (number.family === 'integer') return String(number.value)
    if (number.family === 'decimal') return number.value.toFixed()
  }
  const {value} = number
  if (!Number.isFinite(value)) return value
  // Past 2^53, plain digits would claim an exactness that a double does not have.
  const shortest = Number(text)
  return Math.abs(shortest) > Number.MAX_SAFE_INTEGER ? shortest.toExponential() : shortest
}
