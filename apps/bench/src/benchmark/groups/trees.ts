// Work on trees, measured against reading them.
import {changed, type Dataset, orders} from '../inputs/datasets.ts'
import {json} from '../inputs/texts.ts'
import {dearLines, dearLinesQuery, held, markupValue, plainValue} from '../inputs/views.ts'
import type {Group} from '../job.ts'
import {call, orderCount} from './contestants.ts'

export const xpath: Group = {
  name: 'xpath',
  caption: 'A query on the tree of the orders, against reading their XML.',
  measures: ['first', 'warm'],
  rounds: 5,
  jobs: ({store, sized}) => [
    {
      name: `\`${dearLinesQuery}\``,
      lineup() {
        const dataset = orders(sized(orderCount))
        const files = [store.orders(sized(orderCount), 'xml')]
        return [
          call('evaluate', files, () => [dearLines(dataset)]),
          call('fromXml', files, () => [markupValue(dataset)], 1)
        ]
      }
    }
  ]
}

export const diff: Group = {
  name: 'diff',
  caption: 'Comparing two lists that differ in three entries, against reading the JSON of both.',
  measures: ['first', 'warm'],
  rounds: 5,
  jobs({store, sized}) {
    const count = sized(100_000)
    return [
      {
        name: `two lists of ${count.toLocaleString('en')} entries`,
        lineup() {
          const {before, after, changes} = twoLists(count)
          const files = [
            store.file(`list-${count}.json`, json(before)),
            store.file(`list-${count}-changed.json`, json(after))
          ]
          return [
            call('diff', files, () => changes),
            call('fromJson', files, () => [plainValue(before), plainValue(after)], 1.2)
          ]
        }
      }
    ]
  }
}

/** Between the removal and the insertion every index shifts, so the lists have to be aligned. */
function twoLists(count: number): {before: Dataset; after: Dataset; changes: string[]} {
  const quarter = Math.floor(count / 4)
  const [removed, edited, added] = [quarter, 2 * quarter, 3 * quarter]
  const before = changed(orders(count), ({id, status, note}) => ({id, status, note}))
  const after = changed(before, (entry, index) => {
    if (index === removed) return []
    if (index === edited) return {...entry, status: held}
    return index === added ? [entry, {id: 'extra'}] : entry
  })
  const list = '/orders/order'
  const changes = [
    `remove ${list}/${removed}`,
    `replace ${list}/${edited}/status`,
    `add ${list}/${added}`
  ]
  return {before, after, changes}
}
