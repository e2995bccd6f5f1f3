import {articles, chains, type Dataset, orders, rows, series} from '../inputs/datasets.ts'
import {type FormatName, joined, type Pieces, texts} from '../inputs/texts.ts'
import {markupValue, plainValue} from '../inputs/views.ts'
import type {Group, Job, Setting} from '../job.ts'
import type {TaskName} from '../worker/tasks.ts'
import {call, orderCount} from './contestants.ts'

interface Reader {
  format: FormatName
  ours: TaskName
  /** The peer that sets the target. */
  peer: TaskName
  ratio: number
  /** A peer that is only reported. */
  other?: TaskName
}

interface Shape {
  name: string
  make(count: number): Dataset
  /** How many entries make a text of some megabytes. */
  count: number
  /** Whether each entry is a text of its own. */
  isSplit?: boolean
}

const contests: Reader[] = [
  {format: 'json', ours: 'fromJson', peer: 'jsonc-parser', ratio: 0.6, other: 'JSON.parse'},
  {format: 'xml', ours: 'fromXml', peer: 'txml', ratio: 1, other: 'fast-xml-parser'},
  {format: 'toml', ours: 'fromToml', peer: 'smol-toml', ratio: 1.5},
  {format: 'yaml', ours: 'fromYaml', peer: 'js-yaml', ratio: 0.6, other: 'yaml'},
  {format: 'toml', ours: 'load (TOML)', peer: 'smol-toml', ratio: 1},
  {format: 'yaml', ours: 'load (YAML)', peer: 'js-yaml', ratio: 0.5}
]

const shapes: Shape[] = [
  {name: 'orders', make: orders, count: orderCount},
  {name: 'number-heavy', make: series, count: 15_000},
  {name: 'text-heavy', make: articles, count: 4000},
  {name: 'attribute-heavy', make: rows, count: 15_000},
  {name: 'deep', make: chains, count: 500},
  {name: 'many small files', make: orders, count: 10_000, isSplit: true}
]

export const readers: Group = {
  name: 'readers',
  caption:
    'From text in memory to a tree, or for `load` to values: the first call in a fresh process, and later calls.',
  measures: ['first', 'warm'],
  rounds: 5,
  jobs: (setting) =>
    contests.flatMap((reader) => shapes.map((shape) => job(reader, shape, setting)))
}

function job(
  {format, ours, peer, ratio, other}: Reader,
  shape: Shape,
  {store, sized}: Setting
): Job {
  return {
    name: `${ours}, ${shape.name}`,
    lineup() {
      const count = sized(shape.count)
      const dataset = shape.make(count)
      const parts = shape.isSplit ? split(dataset) : [dataset]
      const name = `${dataset.name}-${count}.${format}`
      const files = [
        shape.isSplit
          ? store.file(`${name}.texts`, bundle(parts, format))
          : store.file(name, texts[format](dataset))
      ]
      const answer = (): unknown =>
        parts.map((part) => (format === 'xml' ? markupValue(part) : plainValue(part)))
      return [
        call(ours, files, answer),
        call(peer, files, answer, ratio),
        ...(other ? [call(other, files, answer)] : [])
      ]
    }
  }
}

function split(dataset: Dataset): Dataset[] {
  return Array.from(dataset.entries(), (entry) => ({...dataset, entries: () => [entry]}))
}

function* bundle(parts: readonly Dataset[], format: FormatName): Pieces {
  yield JSON.stringify(parts.map((part) => joined(texts[format](part))))
}
