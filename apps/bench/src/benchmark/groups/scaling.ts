import {changed, type Data, type Dataset, orders} from '../inputs/datasets.ts'
import type {Store} from '../inputs/store.ts'
import {resources, resourcesAsJson} from '../inputs/terraform.ts'
import {
  elementsOnly,
  json,
  keyLines,
  minifiedJson,
  type Pieces,
  toml,
  wideObject,
  xml,
  yaml
} from '../inputs/texts.ts'
import {
  dearLines,
  dearLinesQuery,
  firstHeld,
  held,
  plainValue,
  throughMarkup
} from '../inputs/views.ts'
import type {Contestant, Group} from '../job.ts'
import {isText, isValue, mentions} from '../run/checks.ts'
import {command, orderCount} from './contestants.ts'
import {type Commands, tenfold} from './tenfold.ts'

const holdFirst = [holdOperation(0)]
const byKey = ['--key', 'shop', '--key', 'id']
const minify = ['-t', 'json', '--indent', '0']

const onOrders: Commands = {
  'convert XML to JSON': (count, store) =>
    prints(['convert', store.orders(count, 'xml'), ...minify], () =>
      minifiedJson(throughMarkup(orders(count)))
    ),
  'convert YAML to JSON': (count, store) =>
    prints(['convert', store.orders(count, 'yaml'), ...minify], () => minifiedJson(orders(count))),
  'convert TOML to JSON': (count, store) =>
    prints(['convert', store.orders(count, 'toml'), ...minify], () => minifiedJson(orders(count))),
  'convert JSON to XML': (count, store) =>
    prints(['convert', store.orders(count, 'json'), '-t', 'xml'], () =>
      elementsOnly(orders(count))
    ),
  'query XML': (count, store) =>
    prints(['query', dearLinesQuery, store.orders(count, 'xml')], () => [
      `${dearLines(orders(count))}\n`
    ]),
  'paths of JSON': (count, store) =>
    prints(['paths', store.orders(count, 'json')], () => leaves(plainValue(orders(count)), '')),
  'set in YAML': (count, store) =>
    prints(['set', '/orders/order[1]/status', held, store.orders(count, 'yaml')], () =>
      yaml(firstHeld(orders(count)))
    ),
  'add to XML': (count, store) =>
    prints(['add', '/orders/order[1]/gift', 'card', store.orders(count, 'xml')], () =>
      xml(
        changed(orders(count), (order, index) => (index === 0 ? {...order, gift: 'card'} : order))
      )
    ),
  'delete from JSON': (count, store) =>
    prints(['delete', '/orders/order[2]', store.orders(count, 'json')], () =>
      json(changed(orders(count), (order, index) => (index === 1 ? [] : order)))
    ),
  'rename in YAML': (count, store) =>
    prints(['rename', '/orders/order[1]/line', 'item', store.orders(count, 'yaml')], () =>
      yaml(
        changed(orders(count), ({line, ...rest}, index) => ({
          ...rest,
          [index === 0 ? 'item' : 'line']: line
        }))
      )
    ),
  'check XML': checkToTheEnd,
  'diff JSON and YAML'(count, store) {
    const second = store.file(`orders-${count}-held.yaml`, yaml(firstHeld(orders(count))))
    return findsPatch(store.orders(count, 'json'), second, holdFirst)
  },
  'patch JSON'(count, store) {
    const patch = store.file('hold-first.json', [JSON.stringify(holdFirst)])
    return prints(['patch', store.orders(count, 'json'), patch], () =>
      json(firstHeld(orders(count)))
    )
  },
  'merge into YAML'(count, store) {
    const member = '  source: import\n'
    const override = store.file('override.yaml', ['orders:\n', member])
    return prints(['merge', store.orders(count, 'yaml'), override], () =>
      followed(yaml(orders(count)), member)
    )
  }
}

const onOneObject: Commands = {
  'convert one object': (count, store) =>
    prints(['convert', wideFile(store, 'yaml', count), ...minify], () => wideObject('json', count)),
  'query one object': (count, store) =>
    prints(['query', `/k${count - 1}`, wideFile(store, 'json', count)], () => [`${count - 1}\n`]),
  'set in one object': (count, store) =>
    prints(['set', `/k${count - 1}`, '0', wideFile(store, 'json', count)], () =>
      wideObject('json', count, 0)
    ),
  'diff one object'(count, store) {
    const second = store.file(`keys-${count}-changed.json`, wideObject('json', count, 0))
    const patch = [{op: 'replace', path: `/k${count - 1}`, value: 0}]
    return findsPatch(wideFile(store, 'json', count), second, patch)
  }
}

const onLines: Commands = Object.fromEntries(
  ['ini', 'env', 'properties'].flatMap((extension): Array<[string, Commands[string]]> => {
    const file = (count: number, store: Store): string =>
      store.file(`keys-${count}.${extension}`, keyLines(count))
    return [
      [
        `query .${extension}`,
        (count, store) =>
          prints(['query', `/k${count - 1}`, file(count, store)], () => [`${count - 1}\n`])
      ],
      [
        `set all in .${extension}`,
        (count, store) => prints(['set', '/*', 'x', file(count, store)], () => keyLines(count, 'x'))
      ]
    ]
  })
)

/** Each takes a list, and the same list backwards with every entry held. */
const onKeyedList: Commands = {
  'diff by key': (count, store) =>
    findsPatch(
      ...keyedFiles(count, store),
      Array.from({length: count}, (_, index) => holdOperation(index)),
      byKey
    ),
  'diff as sets': (count, store) =>
    findsPatch(
      ...keyedFiles(count, store),
      Array.from({length: count}, (_, index) => holdOperation(index)),
      ['--unordered']
    ),
  'merge by key': (count, store) =>
    prints(['merge', ...keyedFiles(count, store), ...byKey], () => json(keyed(count, held))),
  'three-way merge by key'(count, store) {
    const [base, theirs] = keyedFiles(count, store)
    const withNotes = (status: string): Dataset =>
      changed(keyed(count, status), (order) => ({...order, note: 'ours'}))
    const ours = store.file(`keyed-${count}-noted.json`, json(withNotes('new')))
    return prints(['merge', ours, theirs, '--base', base, ...byKey], () =>
      json(backwards(withNotes(held)))
    )
  }
}

const onResources: Commands = {
  'convert HCL to JSON': (count, store) =>
    prints(['convert', terraformFile(store, count), ...minify], () => resourcesAsJson(count)),
  'add to each block of HCL': (count, store) =>
    prints(['set', '/resource/bin/*/owner', 'ops', '--create', terraformFile(store, count)], () =>
      resources(count, true)
    )
}

const manyEdits: Commands = {
  'many edits by one set': (count, store) =>
    prints(['set', '/orders/order/status', held, store.orders(count, 'yaml')], () =>
      yaml(allHeld(count))
    ),
  'many deletions from TOML': (count, store) =>
    prints(['delete', '/orders/order/note', store.orders(count, 'toml')], () =>
      toml(changed(orders(count), ({note: _, ...rest}) => rest))
    ),
  'many edits by one patch'(count, store) {
    const operations = Array.from({length: count}, (_, index) => holdOperation(index))
    const patch = store.file(`hold-${count}.json`, [JSON.stringify(operations)])
    return prints(['patch', store.orders(count, 'json'), patch], () => json(allHeld(count)))
  }
}

const onTemplate: Commands = {
  'query a template': (count, store) =>
    prints(['query', 'count(//port)', templateFile(store, count)], () => [`${count}\n`]),
  'set all over a template': (count, store) =>
    prints(['set', '//port', '81', templateFile(store, count)], () => template(count, 81))
}

export const scaling: Group = {
  name: 'scaling',
  caption: 'The command against itself on a tenth of the input.',
  measures: ['time', 'peak'],
  rounds: 3,
  jobs: ({store, sized}) => [
    ...tenfold(onOrders, sized(orderCount), 'orders', store),
    ...tenfold(onOneObject, sized(100_000), 'keys', store),
    ...tenfold(onLines, sized(10_000), 'keys', store),
    ...tenfold(onKeyedList, sized(10_000), 'entries', store),
    ...tenfold(onResources, sized(2000), 'blocks', store),
    ...tenfold(onTemplate, sized(1000), 'conditions', store),
    ...tenfold(manyEdits, sized(1000), 'edits', store)
  ]
}

function prints(args: string[], expected: () => Pieces): Contestant {
  return command(args, isText(expected))
}

function findsPatch(first: string, second: string, patch: Data, flags: string[] = []): Contestant {
  return {
    ...command(
      ['diff', first, second, '--patch', ...flags],
      isValue(() => patch)
    ),
    status: 1
  }
}

/** Silence would prove nothing, so the file has a fault on its last line. */
function checkToTheEnd(count: number, store: Store): Contestant {
  const file = store.file(`orders-${count}-broken.xml`, followed(xml(orders(count)), '</stray>'))
  let line = 1
  for (const piece of xml(orders(count))) line += piece.split('\n').length - 1
  return {...command(['check', file], mentions(`.xml:${line}:`)), status: 2}
}

function wideFile(store: Store, format: 'json' | 'yaml', count: number): string {
  return store.file(`keys-${count}.${format}`, wideObject(format, count))
}

/** Orders whose first key does not tell them apart. */
function keyed(count: number, status: string): Dataset {
  return changed(orders(count), ({id}, index) => ({shop: index % 7, id, status}))
}

function keyedFiles(count: number, store: Store): [base: string, override: string] {
  return [
    store.file(`keyed-${count}.json`, json(keyed(count, 'new'))),
    store.file(`keyed-${count}-backwards.json`, json(backwards(keyed(count, held))))
  ]
}

function backwards(dataset: Dataset): Dataset {
  return {...dataset, entries: () => [...dataset.entries()].reverse()}
}

function terraformFile(store: Store, count: number): string {
  return store.file(`resources-${count}.tf`, resources(count))
}

function templateFile(store: Store, count: number): string {
  return store.file(`conditions-${count}.yaml`, template(count, 80))
}

function* template(count: number, port: number): Pieces {
  for (let index = 0; index < count; index++)
    yield `{{- if .Values.s${index} }}\ns${index}:\n  host: {{ .Values.host }}\n  port: ${port}\n{{- end }}\n`
}

function holdOperation(index: number): Data {
  return {op: 'replace', path: `/orders/order/${index}/status`, value: held}
}

function allHeld(count: number): Dataset {
  return changed(orders(count), (order) => ({...order, status: held}))
}

function* followed(pieces: Pieces, last: string): Pieces {
  yield* pieces
  yield last
}

function* leaves(data: Data, path: string): Pieces {
  if (typeof data !== 'object') yield `${path} = ${JSON.stringify(data)}\n`
  else if (Array.isArray(data)) {
    for (const [index, item] of data.entries()) yield* leaves(item, `${path}[${index + 1}]`)
  } else for (const [key, value] of Object.entries(data)) yield* leaves(value, `${path}/${key}`)
}
