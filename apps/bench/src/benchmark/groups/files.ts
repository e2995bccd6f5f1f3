import {readFileSync} from 'node:fs'
import {type Dataset, orders} from '../inputs/datasets.ts'
import type {Store} from '../inputs/store.ts'
import {type FormatName, texts} from '../inputs/texts.ts'
import {firstHeld, held} from '../inputs/views.ts'
import type {Contestant, Group} from '../job.ts'
import {command} from './contestants.ts'

const fileCount = 2000

/** Each file has from one to so many orders, which are about 2 KB of JSON. */
const mostOrders = 6

const statusPaths: Partial<Record<FormatName, string>> = {
  json: '/orders/order[1]/status',
  yaml: '/orders/order[1]/status',
  xml: '/orders/order[1]/@status'
}

export const files: Group = {
  name: 'files',
  caption: 'One `set -i` over a folder of small files, against itself on a tenth of them.',
  measures: ['time', 'peak'],
  rounds: 3,
  jobs: ({store, sized}) =>
    (Object.keys(statusPaths) as FormatName[]).map((format) => {
      const tenth = sized(fileCount / 10)
      return {
        name: `${(tenth * 10).toLocaleString('en')} files of ${format.toUpperCase()}`,
        lineup: () => [
          setInEach(store, format, tenth * 10),
          {
            ...setInEach(store, format, tenth),
            name: `${tenth} files`,
            targets: {time: {ratio: 12}, peak: {ratio: 1.5}}
          }
        ]
      }
    })
}

function setInEach(store: Store, format: FormatName, count: number): Contestant {
  const sizes = Array.from({length: count}, (_, index) => 1 + (index % mostOrders))
  const textOf = (data: Dataset): string => [...texts[format](data)].join('')
  const fill = (): {folder: string; paths: string[]} =>
    store.folder(
      `edit-${count}-${format}`,
      sizes.map((size, index) => [`${index}.${format}`, textOf(orders(size))])
    )
  const {folder, paths} = fill()
  return command(['set', statusPaths[format] as string, held, folder, '-i'], () => {
    const wrong = paths.find(
      (path, index) => readFileSync(path, 'utf8') !== textOf(firstHeld(orders(sizes[index] ?? 0)))
    )
    // The next round must have every file to change again.
    fill()
    if (wrong) throw new Error(`Wrong output in ${wrong}`)
  })
}
