import {quote} from '@redata/core/internal'
import {atomicToString} from '../atomic/to-string.ts'
import type {Sequence, XItem} from './sequence.ts'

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
    case 'function':
      return `a function of arity ${item.arity}`
    default:
      return 'a map'
  }
}

export function describeSequence(sequence: Sequence): string {
  const [head, second] = sequence
  if (!head) return 'nothing'
  return second ? `several items, starting with ${describeItem(head)}` : describeItem(head)
}
