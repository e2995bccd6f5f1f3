import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {collect, failureOf, inChunks, rootOf, withMessages} from '../../../test/support/trees.ts'
import {fromJson, fromJsonl, jsonParse} from '../../json/src/index.ts'
import {toXml, xmlFormat} from '../../xml/src/index.ts'
import {fromYaml, yamlStringify} from '../../yaml/src/index.ts'
import {
  build,
  compact,
  defineFormat,
  defineMapping,
  fromJs,
  mapTree,
  readEvents,
  toJs,
  writeEvents
} from '../src/index.ts'

const words = {name: 'words', extensions: ['WORDS'], vocabulary: 'values'}

const wholeFormat = defineFormat({
  ...words,
  read(text, context) {
    if (text.includes('!')) context.fail('shouting', 'Unexpected `!`', text.indexOf('!'))
    return fromJs(text.split(' '))
  },
  write: (tree) => toJs(tree).join(' ')
})

const sinkFormat = defineFormat({
  ...words,
  reader(out, context) {
    let rest = ''
    let offset = 0
    out.open(build.document([]))
    out.open(build.array())
    return {
      write(text) {
        if (text.includes('!'))
          context.fail('shouting', 'Unexpected `!`', offset + text.indexOf('!'))
        offset += text.length
        const found = (rest + text).split(' ')
        rest = found.pop()
        for (const word of found) out.leaf(build.string(word))
      },
      end() {
        out.leaf(build.string(rest))
        out.close()
        out.close()
      }
    }
  },
  writer(out) {
    let count = 0
    return {open() {}, leaf: ({value}) => out((count++ > 0 ? ' ' : '') + value), close() {}}
  }
})

describe.each([
  ['whole trees', wholeFormat],
  ['sinks', sinkFormat]
])('a format of %s', (_, format) => {
  test('gets decoding, plain functions and plugins', () => {
    expect(format.extensions).toEqual(['.words'])
    expect(toJs(format.parse(Buffer.from('\ufeffé b', 'utf16le')))).toEqual(['é', 'b'])
    expect(String(unified().use(format.parsePlugin).use(yamlStringify).processSync('a b'))).toBe(
      '- a\n- b\n'
    )
    expect(
      String(unified().use(jsonParse).use(format.stringifyPlugin).processSync('["a","b"]'))
    ).toBe('a b')
  })

  test('gets streams', async () => {
    const events = readEvents(inChunks('one two', 2), {from: format})
    expect((await collect(writeEvents(events, {to: format}))).join('')).toBe('one two')
  })

  test('gets messages, limits and resolved aliases', () => {
    expect(failureOf(() => format.parse('a\nb!'))).toMatchObject({
      source: 'words',
      ruleId: 'shouting',
      line: 2,
      column: 2
    })
    expect(failureOf(() => format.parse('a b c', {maxNodes: 4})).ruleId).toBe('max-nodes')
    const {result, ruleIds} = withMessages((onMessage) =>
      format.stringify(fromYaml('[&x a, *x]'), {onMessage})
    )
    expect([result, ruleIds]).toEqual(['a a', ['anchor-dropped']])
  })

  test('keeps an untouched text, and writes a changed tree afresh', () => {
    const tree = format.parse('a b')
    expect(format.stringify(tree)).toBe('a b')
    tree.children[0].children[0].children.pop()
    expect(format.stringify(tree)).toBe('a')
  })
})

test('a faulty format is refused', () => {
  const reading = (write) => () =>
    defineFormat({...words, reader: (out) => ({write: () => write(out), end() {}})}).parse('a')
  const calls = [
    () => defineFormat({...words, vocabulary: 'rows'}),
    () => defineFormat({...words, name: ''}),
    () => defineFormat({...words, parse: fromJs}),
    () => defineFormat({...words, read: 'words'}),
    () => defineFormat({...words, write: String}).parse('a'),
    () => defineFormat({...words, read: build.string}).stringify(build.null()),
    () => defineFormat({...words, write: toJs}).stringify(build.array()),
    reading((out) => out.leaf(build.null())),
    reading((out) => out.open(build.document([])))
  ]
  expect(calls.map((call) => failureOf(call).ruleId)).toEqual([
    'invalid-option',
    'invalid-option',
    'invalid-option',
    'invalid-option',
    'no-reader',
    'no-writer',
    'invalid-output',
    'ill-nested',
    'ill-nested'
  ])
})

const wholeMapping = defineMapping({
  name: 'list',
  write: (tree) =>
    rootOf(
      build.element(
        'ul',
        {},
        toJs(tree).map((text) => build.element('li', {}, [text]))
      )
    ),
  read: (tree) => rootOf(fromJs(toJs(tree, {mapping: compact({arrays: ['li']})}).ul.li))
})

const sinkMapping = defineMapping({
  name: 'list',
  toMarkup: (out) => ({
    open: ({type}) => out.open(type === 'array' ? build.element('ul') : {type, children: []}),
    leaf({value}) {
      out.open(build.element('li'))
      out.leaf(build.text(value))
      out.close()
    },
    close: () => out.close()
  }),
  toValues(out) {
    const open = []
    return {
      open({type, name}) {
        open.push(name)
        if (name !== 'li') out.open(name === 'ul' ? build.array() : {type, children: []})
      },
      leaf: ({value}) => out.leaf(build.string(value)),
      close() {
        if (open.pop() !== 'li') out.close()
      }
    }
  }
})

test.each([
  ['whole trees', wholeMapping],
  ['sinks', sinkMapping]
])('a mapping of %s serves writers, trees and streams', async (_, mapping) => {
  const xml = '<ul><li>a</li><li>a</li></ul>'
  const tree = fromYaml('[&x a, *x]')
  const before = structuredClone(tree)
  expect(toXml(tree, {mapping, indent: 0}).trim()).toBe(xml)
  expect(toJs(mapTree(mapTree(tree, {to: 'markup', mapping}), {to: 'values', mapping}))).toEqual([
    'a',
    'a'
  ])
  expect(tree).toEqual(before)
  const events = await collect(readEvents(xml, {from: xmlFormat, mapping}))
  expect(events.map(({node}) => node.type).join()).toBe(
    'document,array,string,string,array,document'
  )
})

test('several documents of markup are wrapped in one element', () => {
  const tree = fromJsonl('["a"]\n["b"]')
  expect(toXml(tree, {mapping: sinkMapping, indent: 0}).trim()).toBe(
    '<documents><ul><li>a</li></ul><ul><li>b</li></ul></documents>'
  )
})

test('mapTree leaves alone what is there already, and refuses what it cannot do', () => {
  const tree = fromJson('1')
  expect(mapTree(tree, {to: 'values'})).toBe(tree)
  expect(failureOf(() => mapTree(tree, {to: 'xml'})).ruleId).toBe('invalid-option')
  expect(failureOf(() => mapTree(tree, {to: 'markup', mapping: 'compact'})).ruleId).toBe(
    'invalid-option'
  )
  expect(
    failureOf(() =>
      mapTree(tree, {to: 'markup', mapping: defineMapping({name: 'none', read: build.null})})
    ).ruleId
  ).toBe('one-way-mapping')
})
