/** The plain values that inputs are made of. */
export type Data = string | number | boolean | Data[] | Entry

export interface Entry {
  [key: string]: Data
}

/** A list of entries that can be written in every format, and made again to check an answer. */
export interface Dataset<Item extends Entry = Entry> {
  /** The name of the whole: `orders`. */
  name: string
  /** The name of each entry: `order`. */
  entryName: string
  /** The keys that are attributes in XML. */
  attributes: readonly string[]
  entries(): Iterable<Item>
}

export interface Order extends Entry {
  id: string
  status: string
  customer: {name: string; city: string; vip: boolean}
  note: string
  line: {sku: string; qty: number; price: number}[]
}

/** Gives a whole number from 0 up to, but without, `limit`. */
type Random = (limit: number) => number

const statuses = ['new', 'paid', 'sent', 'lost']
const words =
  'north harbour crate velvet müller 東京 signal copper lantern r&d meadow quartz café orbit timber'.split(
    ' '
  )

/** A catalogue of orders. 20,000 are about 8 MB of XML. */
export function orders(count: number): Dataset<Order> {
  return seeded('order', ['id', 'status'], count, (random, index) => ({
    id: `o${index}`,
    status: pick(random, statuses),
    customer: {name: phrase(random, 2), city: phrase(random, 1), vip: random(9) === 0},
    note: phrase(random, 4 + random(10)),
    line: Array.from({length: 1 + random(3)}, () => ({
      sku: `s${random(5000)}`,
      qty: 1 + random(9),
      price: (1 + random(9999)) / 100
    }))
  }))
}

/** Little but numbers. */
export function series(count: number): Dataset {
  return seeded('reading', [], count, (random, index) => ({
    time: 1_700_000_000_000 + index,
    value: Array.from({length: 16}, () => (random(2_000_000) - 1_000_000) / 10 ** random(5))
  }))
}

/** Long strings, some with characters that JSON or XML has to escape. */
export function articles(count: number): Dataset {
  return seeded('article', [], count, (random) => ({
    title: phrase(random, 5),
    body: phrase(random, 100 + random(100)),
    quote: `${phrase(random, 20)} "${phrase(random, 3)}" < ${phrase(random, 20)}`
  }))
}

/** Empty elements with many attributes; in JSON and YAML, flat objects. */
export function rows(count: number): Dataset {
  const columns = Array.from({length: 20}, (_, index) => `column${index}`)
  return seeded('row', columns, count, (random) =>
    Object.fromEntries(
      columns.map((name, index) => [name, index % 2 ? random(999) : phrase(random, 1)])
    )
  )
}

/** Chains of objects, as deep as the peers' default limits comfortably allow. */
export function chains(count: number): Dataset {
  return seeded('chain', [], count, (random) => {
    let inner: Entry = {name: phrase(random, 1)}
    for (let depth = 0; depth < 60; depth++) inner = {name: phrase(random, 1), inner}
    return inner
  })
}

/** The same dataset, with each entry passed through `change`. */
export function changed<Item extends Entry>(
  dataset: Dataset<Item>,
  change: (entry: Item, index: number) => Entry | Entry[]
): Dataset {
  return {
    ...dataset,
    *entries(): Iterable<Entry> {
      let index = 0
      for (const entry of dataset.entries()) yield* [change(entry, index++)].flat()
    }
  }
}

function seeded<Item extends Entry>(
  entryName: string,
  attributes: readonly string[],
  count: number,
  make: (random: Random, index: number) => Item
): Dataset<Item> {
  return {
    name: `${entryName}s`,
    entryName,
    attributes,
    *entries(): Iterable<Item> {
      let seed = 7
      const random: Random = (limit) => {
        seed = (seed * 48271) % 2147483647
        return seed % limit
      }
      for (let index = 0; index < count; index++) yield make(random, index)
    }
  }
}

function pick(random: Random, choices: readonly string[]): string {
  return choices[random(choices.length)] ?? ''
}

function phrase(random: Random, length: number): string {
  return Array.from({length}, () => pick(random, words)).join(' ')
}
