import {orders} from '../inputs/datasets.ts'
import {type FormatName, texts} from '../inputs/texts.ts'
import type {Group, Job, Setting} from '../job.ts'
import {isText, mentions} from '../run/checks.ts'
import {command} from './contestants.ts'

const fileCount = 1000

/** Each file has from one to so many orders, which are about 2 KB of JSON. */
const mostOrders = 6

const formats: FormatName[] = ['json', 'yaml', 'xml']

export const schema: Group = {
  name: 'schema',
  caption:
    '`check --schema` on many small files, the last of which has a fault. The time includes compiling the schema.',
  measures: ['time', 'peak'],
  rounds: 5,
  jobs: (setting) => formats.map((format) => smallFiles(setting, format))
}

function smallFiles({store, sized}: Setting, format: FormatName): Job {
  const count = sized(fileCount)
  return {
    name: `${count.toLocaleString('en')} files of ${format.toUpperCase()}`,
    lineup() {
      const files = Array.from({length: count}, (_, index) => {
        const text = [...texts[format](orders(1 + (index % mostOrders)))].join('')
        const content =
          index === count - 1 ? text.replace('vip', 'vap').replace('/vip', '/vap') : text
        return store.file(`small-${index}.${format}`, [content])
      })
      const path = store.file('orders.schema.json', [JSON.stringify(ordersSchema(format))])
      const suggests = mentions('did you mean `vip`?')
      const isSilent = isText(() => [])
      return [
        {...command(['check', ...files, '--schema', path], suggests), status: 2},
        {
          ...command(['check', ...files], isSilent),
          name: '`check` alone',
          targets: {time: {ratio: 2}}
        }
      ]
    }
  }
}

/** It says something about every value. In XML, numbers are text and a list may be one element. */
function ordersSchema(format: FormatName): object {
  const prefix = format === 'xml' ? '@' : ''
  const text = {type: 'string', minLength: 1}
  const line = exactly({
    sku: {type: 'string', pattern: '^s\\d+$'},
    qty: {type: 'integer', minimum: 1},
    price: {type: 'number', exclusiveMinimum: 0}
  })
  const order = exactly({
    [`${prefix}id`]: text,
    [`${prefix}status`]: {enum: ['new', 'paid', 'sent', 'lost']},
    customer: exactly({name: text, city: text, vip: {type: 'boolean'}}),
    note: text,
    line: {type: 'array', items: {$ref: '#/$defs/line'}}
  })
  const list = exactly({order: {type: 'array', items: order}})
  return {...exactly({orders: list}), $defs: {line}}
}

function exactly(properties: Record<string, object>): object {
  return {
    type: 'object',
    properties,
    required: Object.keys(properties),
    additionalProperties: false
  }
}
