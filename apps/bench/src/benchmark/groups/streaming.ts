import {statSync} from 'node:fs'
import {type Dataset, type Order, orders} from '../inputs/datasets.ts'
import {csv, rowsAsJsonl} from '../inputs/tables.ts'
import {dotnetXml, jsonl, minifiedJson, type Pieces, texts} from '../inputs/texts.ts'
import {throughMarkup} from '../inputs/views.ts'
import type {Contestant, Group, Job, Setting} from '../job.ts'
import {isText} from '../run/checks.ts'
import {command} from './contestants.ts'

interface Stream {
  name: string
  input: keyof typeof inputs
  /** The arguments before the file. */
  args: string[]
  output(dataset: Dataset<Order>): Pieces
  /** The most memory that it may take, where that is less than others may. */
  limit?: number
}

const inputs = {...texts, csv, 'dotnet.xml': dotnetXml}
const records = ['convert', '--records', '/orders/order', '-t', 'jsonl']
const dotnet = ['convert', '-m', 'dotnet', '--indent', '0', '-t']

const streams: Stream[] = [
  {name: 'XML records to JSON Lines', input: 'xml', args: records, output: namedRecords},
  {name: 'JSON to dotnet XML', input: 'json', args: [...dotnet, 'xml'], output: dotnetXml},
  {
    name: 'dotnet XML to JSON',
    input: 'dotnet.xml',
    args: [...dotnet, 'json'],
    output: minifiedJson
  },
  {name: 'YAML records to JSON Lines', input: 'yaml', args: records, output: jsonl},
  {
    name: 'CSV to JSON Lines',
    input: 'csv',
    args: ['convert', '-t', 'jsonl'],
    output: rowsAsJsonl,
    limit: 120e6
  },
  {
    name: 'a query over JSON Lines',
    input: 'jsonl',
    args: ['query', ".[status = 'lost']/id"],
    output: lostIds
  }
]

/** Under 200 MB, and about the same as at a tenth of the size. */
const flatMemory = {ratio: 1.25, limit: 200e6}

export const streaming: Group = {
  name: 'streaming',
  caption: 'Jobs that hold no whole tree, against the same on a tenth of the input.',
  measures: ['peak', 'throughput'],
  rounds: 1,
  isOptional: true,
  jobs: (setting) => streams.map((stream) => job(stream, setting))
}

function job(
  {name, input, args, output, limit = flatMemory.limit}: Stream,
  {store, sized}: Setting
): Job {
  const write = inputs[input]
  const on = (bytes: number): Contestant => {
    const count = Math.max(2, Math.round(bytes / bytesPerOrder(write)))
    const file = store.file(`orders-${count}.${input}`, write(orders(count)))
    const run = command(
      [...args, file],
      isText(() => output(orders(count)))
    )
    return {...run, name: megabytes(bytes), bytes: statSync(file).size}
  }
  const bytes = sized(1e9)
  return {
    name: `${name}, ${megabytes(bytes)}`,
    lineup: () => [on(bytes), {...on(bytes / 10), targets: {peak: {...flatMemory, limit}}}]
  }
}

function bytesPerOrder(write: (dataset: Dataset<Order>) => Pieces): number {
  const sample = 2000
  let bytes = 0
  for (const piece of write(orders(sample))) bytes += Buffer.byteLength(piece)
  return bytes / sample
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toLocaleString('en')} MB`
}

/** A record of XML is an element, so its value has the element's name. */
function* namedRecords(dataset: Dataset): Pieces {
  for (const order of throughMarkup(dataset).entries()) yield `${JSON.stringify({order})}\n`
}

function* lostIds({entries}: Dataset<Order>): Pieces {
  for (const {id, status} of entries()) if (status === 'lost') yield `${id}\n`
}
