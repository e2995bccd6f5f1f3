import {isScalar} from '@redata/core'
import {isBlank} from '@redata/core/internal'
import {XArray} from '../model/array.ts'
import {type Atomic, xsDouble, xsString} from '../model/atomic.ts'
import type {XFunction} from '../model/function.ts'
import {type Pair, XMap} from '../model/map.ts'
import type {XNode} from '../model/node.ts'
import {type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {textKey} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'

/** A value as JSON would have it, where `undefined` is null. */
export type Shape = XMap | XArray | Atomic | XFunction | undefined

/** The top level of an item as a map, an array or a scalar. What it holds stays nodes. */
export function shapeOf(item: XItem | undefined): Shape {
  if (item?.kind !== 'node') return item
  const view = item as NodeView
  const {content} = view
  if (isScalar(content)) {
    const atomic = view.atomize()
    // Infinity and NaN have no exact form.
    const isInexact = content.type === 'number' && atomic?.family === 'untypedAtomic'
    return isInexact ? xsDouble(Number(content.value)) : atomic
  }
  switch (content.type) {
    case 'array':
    case 'root':
      return new XArray(view.slots.map((slot, index) => [view.at(index, slot)]))
    case 'object':
      return XMap.of(membersOf(view))
    case 'element':
    case 'document':
      return shapeOfMarkup(view)
    default:
      return xsString(view.stringValue())
  }
}

/** Like `shapeOf`, for the value of a map or an array, where several items are a list. */
export function shapeOfAll(sequence: Sequence): Shape {
  const items = toArray(sequence)
  return items.length > 1 ? new XArray(items.map((item) => [item])) : shapeOf(items[0])
}

/** A list that a path gave as a whole becomes an array, to be the value of a map. */
export function listAsArray(item: XItem): XItem {
  const entries = item.kind === 'node' && item.entries
  return entries ? new XArray(entries.map((entry) => [entry])) : item
}

function membersOf(view: NodeView): Pair[] {
  const {tree, content, slots} = view
  if (content.type !== 'object') return []
  // The slots have keys such as `@id` first, wherever they were written.
  const indexes = new Map(slots.map((slot, index) => [slot, index]))
  return tree.aliases.members(content).map((member) => {
    const value = view.at(indexes.get(member) ?? 0, member, tree.kindOf(member))
    return [xsString(member.name), [value]]
  })
}

/** As the compact mapping has it: attributes, then the elements of each name, then the text. */
function shapeOfMarkup(view: NodeView): Shape {
  const fields = new Map<string, XNode[]>()
  for (const attribute of view.axis('attribute', {})) fields.set(attribute.key, [attribute])
  for (const child of view.axis('child', {kind: 'element'})) {
    if (!fields.get(child.name)?.push(child)) fields.set(child.name, [child])
  }
  const text = toArray(view.axis('child', {kind: 'text'}))
    .map((each) => each.stringValue())
    .join('')
  if (fields.size === 0) return text === '' ? undefined : xsString(text)
  const pairs = Array.from(
    fields,
    ([name, nodes]): Pair => [
      xsString(name),
      nodes.length > 1 ? [new XArray(nodes.map((node) => [node]))] : nodes
    ]
  )
  return XMap.of(isBlank(text) ? pairs : [...pairs, [xsString(textKey), [xsString(text)]]])
}
