import type {Nodes, Value} from '@redata/core'
import {walk} from '@redata/core/internal'
import {exactNumber} from '../atomic/exact.ts'
import {XArray} from '../model/array.ts'
import {xsBoolean, xsDouble, xsString} from '../model/atomic.ts'
import {XMap} from '../model/map.ts'
import {empty, type XItem} from '../model/sequence.ts'

/** JSON's values as maps, arrays and atomic values. Outside `standard` mode, numbers stay exact. */
export function valueToItem(value: Value, standard: boolean): XItem | undefined {
  const made: Array<readonly XItem[]> = []
  const open: Nodes[] = []
  walk(value, {
    open(node) {
      open.push(node)
    },
    leaf(node) {
      made.push(itemsOf(node, standard))
    },
    close() {
      const node = open.pop()
      if (node?.type !== 'array' && node?.type !== 'object') return
      const values = made.splice(made.length - node.children.length)
      made.push([
        node.type === 'array'
          ? new XArray(values)
          : XMap.of(node.children.map(({name}, index) => [xsString(name), values[index] ?? empty]))
      ])
    }
  })
  return made[0]?.[0]
}

function itemsOf(node: Nodes, standard: boolean): readonly XItem[] {
  switch (node.type) {
    case 'string':
      return [xsString(node.value)]
    case 'boolean':
      return [xsBoolean(node.value)]
    case 'number':
      return [(!standard && exactNumber(node.value)) || xsDouble(Number(node.value))]
    default:
      return empty
  }
}
