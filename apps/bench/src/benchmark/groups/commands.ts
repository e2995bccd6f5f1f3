import {load} from 'js-yaml'
import {orders} from '../inputs/datasets.ts'
import {csv, rowsAsJsonl} from '../inputs/tables.ts'
import {elementsOnly, type FormatName, minifiedJson, yaml} from '../inputs/texts.ts'
import {
  dearLines,
  dearLinesQuery,
  firstHeld,
  held,
  markupValue,
  plainValue
} from '../inputs/views.ts'
import type {Contestant, Group, Job, Setting} from '../job.ts'
import {type Check, isText, isValue} from '../run/checks.ts'
import {node, type Peers} from '../run/programs.ts'
import {command, orderCount} from './contestants.ts'

/** A third of yq's memory, where yq takes about 1 GB. */
const memoryTarget = {ratio: 1 / 3, from: 700e6}

/** 14.5 ms above a Node that starts in 31 ms. */
const startTarget = 1.47

/** So many orders are about 2 KB of JSON. */
const fewOrders = 6

export const commands: Group = {
  name: 'command',
  caption: 'Whole processes on the orders, from a file to a file.',
  measures: ['time', 'peak'],
  rounds: 5,
  jobs: (setting) => [
    ...conversions(setting),
    table(setting),
    ...edits(setting),
    ...queries(setting)
  ]
}

function conversions({store, sized, peers}: Setting): Job[] {
  const count = sized(orderCount)
  const dataset = orders(count)
  const conversion = (
    from: FormatName,
    to: FormatName,
    ratio: number,
    check: Check,
    yqCheck = check
  ): Job => ({
    name: `${from.toUpperCase()} to ${to.toUpperCase()}`,
    lineup() {
      const file = store.orders(count, from)
      return [
        command(['convert', file, '-t', to], check),
        yq(peers, ['-p', from, '-o', to, '.', file], yqCheck, ratio)
      ]
    }
  })
  // yq has its own prefix for attributes, and keeps the declaration as a member.
  const yqValue = (): unknown => ({
    '+p_xml': 'version="1.0" encoding="UTF-8"',
    ...markupValue(dataset, '+@')
  })
  return [
    conversion(
      'xml',
      'json',
      0.2,
      isValue(() => markupValue(dataset)),
      isValue(yqValue)
    ),
    conversion(
      'yaml',
      'json',
      0.2,
      isValue(() => plainValue(dataset))
    ),
    conversion(
      'json',
      'yaml',
      0.2,
      isValue(() => plainValue(dataset), load)
    ),
    conversion(
      'json',
      'xml',
      0.7,
      isText(() => elementsOnly(dataset))
    ),
    {
      name: 'minify JSON',
      lineup() {
        const file = store.orders(count, 'json')
        const check = isText(() => minifiedJson(dataset))
        return [
          command(['convert', file, '--indent', '0'], check),
          jq(peers, ['-c', '.', file], check)
        ]
      }
    }
  ]
}

function table({store, sized, peers}: Setting): Job {
  return {
    name: 'CSV to JSON Lines',
    lineup() {
      const count = sized(orderCount)
      const file = store.file(`orders-${count}.csv`, csv(orders(count)))
      return [
        command(
          ['convert', file, '-t', 'jsonl'],
          isText(() => rowsAsJsonl(orders(count)))
        ),
        {
          name: 'Miller',
          program: peers.mlr,
          args: ['--icsv', '--ojsonl', '--infer-none', 'cat', file],
          check: isText(() => rowsAsJsonl(orders(count), ' ')),
          targets: {time: {ratio: 1.3}}
        }
      ]
    }
  }
}

function edits({store, sized, peers}: Setting): Job[] {
  const edit = (name: string, path: string, yqPath: string, ratio?: number): Job => ({
    name,
    lineup() {
      const file = store.orders(sized(orderCount), 'yaml')
      const edited = firstHeld(orders(sized(orderCount)))
      // We promise to keep every other byte. yq does not, so only its value is checked.
      return [
        command(
          ['set', `${path}/status`, held, file],
          isText(() => yaml(edited))
        ),
        yq(
          peers,
          [`${yqPath}.status = "${held}"`, file],
          isValue(() => plainValue(edited), load),
          ratio
        )
      ]
    }
  })
  return [
    edit('set one value in the YAML', '/orders/order[1]', '.orders.order[0]', 0.25),
    edit(
      'the same, found by its id',
      '/orders/order[id = "o0"]',
      '(.orders.order[] | select(.id == "o0"))'
    )
  ]
}

function queries({store, sized, peers}: Setting): Job[] {
  const count = sized(orderCount)
  const isCount = isValue(() => dearLines(orders(count)))
  const onXml = (query: string, targets: Contestant['targets'] = {}): Job => ({
    name: `\`${query}\` on the XML`,
    lineup() {
      const file = store.orders(count, 'xml')
      const args = ['--xpath', query, file]
      return [
        command(['query', query, file], isCount),
        {name: 'xmllint', program: peers.xmllint, args, check: isCount, targets}
      ]
    }
  })
  return [
    onXml(dearLinesQuery, {time: {ratio: 1.3}, peak: {ratio: 1}}),
    {
      name: 'the same count on the JSON',
      lineup() {
        const file = store.orders(count, 'json')
        const filter = '[.orders.order[].line[] | select(.price > 50)] | length'
        return [
          command(['query', dearLinesQuery, file], isCount),
          {...jq(peers, [filter, file], isCount), targets: {time: {ratio: 1.2}}}
        ]
      }
    },
    // A wildcard needs the whole tree.
    onXml(dearLinesQuery.replace('line', '*')),
    {
      name: 'a query on a 2 KB file',
      repeat: 5,
      lineup() {
        const file = store.orders(fewOrders, 'json')
        const check = isText(() => ['o1\n'])
        const start = {
          name: '`node -e 0`',
          program: node,
          args: ['-e', '0'],
          check: isText(() => [])
        }
        return [
          command(['query', '/orders/order[2]/id', file], check),
          {...start, targets: {time: {ratio: startTarget}}},
          jq(peers, ['-r', '.orders.order[1].id', file], check)
        ]
      }
    }
  ]
}

function yq(peers: Peers, args: string[], check: Check, ratio?: number): Contestant {
  const targets = ratio === undefined ? {} : {time: {ratio}, peak: memoryTarget}
  return {name: 'yq', program: peers.yq, args, check, targets}
}

function jq(peers: Peers, args: string[], check: Check): Contestant {
  return {name: 'jq', program: peers.jq, args, check}
}
