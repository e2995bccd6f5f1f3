import {toJs} from '@redata/core'
import {atomicToJs} from '../atomic/to-js.ts'
import type {XItem} from '../model/sequence.ts'
import type {NodeView} from '../nodes/view.ts'
import {itemToValue, reportLosses} from './to-node.ts'

/** An item as plain JavaScript. An element gives its content, as a member gives its value. */
export function itemToJs(item: XItem): unknown {
  if (item.kind === 'atomic') return atomicToJs(item)
  const value = itemToValue(item)
  if (item.kind === 'node') reportLosses([item])
  if (value.type === 'string' || value.type === 'boolean') return value.value
  return toJs(value, item.kind === 'node' ? (item as NodeView).tree.job.core.limits : undefined)
}
