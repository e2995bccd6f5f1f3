import {mapKey} from '../atomic/keys.ts'
import {XArray} from '../model/array.ts'
import {fail} from '../model/error.ts'
import type {Sequence, XItem} from '../model/sequence.ts'
import {shapeOfAll} from './shape.ts'

/** An array for each key, in the order in which the keys first come. */
export function groupBy(items: Sequence, keyOf: (item: XItem) => Sequence): XArray[] {
  const groups = new Map<string, Sequence[]>()
  for (const item of items) {
    const key = fingerprint(keyOf(item))
    if (!groups.get(key)?.push([item])) groups.set(key, [[item]])
  }
  return Array.from(groups.values(), (members) => new XArray(members))
}

/** Text that equal values share, whatever the order of their members or the spelling of numbers. */
function fingerprint(value: Sequence): string {
  const shape = shapeOfAll(value)
  switch (shape?.kind) {
    case undefined:
      return 'null'
    case 'atomic':
      return JSON.stringify(mapKey(shape))
    case 'array':
      return `[${shape.members.map(fingerprint).join()}]`
    case 'map': {
      const members = shape.entries().map(([key, held]) => fingerprint([key]) + fingerprint(held))
      return `{${members.sort().join()}}`
    }
    default:
      return fail('FOTY0015', 'Functions cannot be compared: give `group-by` only data as keys')
  }
}
