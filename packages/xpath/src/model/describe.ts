import {quote} from '@redata/core/internal'
import {atomicToString} from '../atomic/to-string.ts'
import type {XItem} from './sequence.ts'

/** An item in a few words, for a reason. */
export function describeItem(item: XItem): string {
  switch (item.kind) {
    case 'atomic':
      return `the xs:${item.type} ${quote(atomicToString(item))}`
    case 'node':
      return item.name === ''
        ? `a ${item.nodeKind} node`
        : `the ${item.nodeKind} ${quote(item.name)}`
    case 'array':
      return 'an array'
    default:
      return `a ${item.kind}`
  }
}
