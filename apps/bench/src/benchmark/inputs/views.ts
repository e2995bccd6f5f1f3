// What a dataset means, worked out without any contestant: the answers that outputs must match.
import {changed, type Data, type Dataset, type Entry, type Order} from './datasets.ts'

/** The value of the dataset's JSON and YAML. */
export function plainValue({name, entryName, entries}: Dataset): Entry {
  return {[name]: {[entryName]: [...entries()]}}
}

/** The value of the dataset's XML: all scalars are text, and a list of one is no list. */
export function markupValue(dataset: Dataset, attributePrefix = '@'): Entry {
  return markupEntry(plainValue(dataset), dataset.attributes, attributePrefix)
}

/** The entries as they come out of the dataset's XML. */
export function throughMarkup(dataset: Dataset): Dataset {
  return changed(dataset, (entry) => markupEntry(entry, dataset.attributes, '@'))
}

function markupEntry(entry: Entry, attributes: readonly string[], prefix: string): Entry {
  const convert = (data: Data): Data => {
    if (typeof data !== 'object') return String(data)
    if (!Array.isArray(data)) return markupEntry(data, attributes, prefix)
    const list = data.map(convert)
    return list.length === 1 ? (list[0] ?? list) : list
  }
  return Object.fromEntries(
    Object.entries(entry).map(([key, data]) => [
      attributes.includes(key) ? prefix + key : key,
      convert(data)
    ])
  )
}

/** The query that `dearLines` answers. */
export const dearLinesQuery = 'count(//line[price > 50])'

export function dearLines(dataset: Dataset<Order>): number {
  let count = 0
  for (const {line} of dataset.entries()) count += line.filter(({price}) => price > 50).length
  return count
}

/** A status that no generated order has. */
export const held = 'held'

/** The orders once the first of them is held. */
export function firstHeld(dataset: Dataset<Order>): Dataset {
  return changed(dataset, (order, index) => (index === 0 ? {...order, status: held} : order))
}
