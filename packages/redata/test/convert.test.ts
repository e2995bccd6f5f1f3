import fc from 'fast-check'
import {expect, test} from 'vitest'
import {seeded, values, xmlSafeText} from '../../../test/support/arbitraries.ts'
import {collect, failureOf, inChunks, rootOf} from '../../../test/support/trees.ts'
import {
  build,
  compact,
  convert,
  defineFormat,
  fromJs,
  mapTree,
  parse,
  readEvents,
  readRecords,
  stringify,
  toBytes,
  toJs,
  writeEvents
} from '../src/index.ts'

test('stringify keeps the format and layout of a tree, and convert writes afresh', () => {
  const text = 'a:   [1] # c\n'
  expect(stringify(parse(text))).toBe(text)
  expect(convert('[ 1 ]', {to: 'json', indent: 0})).toBe('[1]\n')
})

test('a tree without a source is JSON or XML, by its nodes', () => {
  expect([
    stringify(fromJs(1)),
    stringify(build.element('a')),
    stringify(build.document(build.element('a')))
  ]).toEqual(['1\n', '<a/>\n', '<a/>\n'])
})

test('toBytes keeps the encoding in the same format, and is UTF-8 in another', () => {
  const input = Uint8Array.from(Buffer.from('\ufeff"é"', 'utf16le'))
  expect(toBytes(parse(input))).toEqual(input)
  expect(toBytes(parse(input), {to: 'yaml'})).toEqual(new TextEncoder().encode('é\n'))
})

test('convert gives what parse and stringify give', () => {
  const name = fc.constantFrom('json', 'jsonl', 'yaml', 'xml')
  const documents = fc.array(values({text: xmlSafeText}), {minLength: 1, maxLength: 2})
  const property = fc.property(
    documents,
    name,
    name,
    fc.constantFrom('compact', 'items'),
    (nodes, from, to, mapping) => {
      const text = stringify(from === 'xml' ? nodes[0] : rootOf(...nodes), {
        to: from,
        mapping: 'items'
      })
      expect(convert(text, {from, to, mapping})).toBe(
        stringify(parse(text, {from}), {to, mapping, reformat: true})
      )
    }
  )
  fc.assert(property, seeded)
})

test('formats and mappings go by name or as themselves, with their options', () => {
  const lines = defineFormat({
    name: 'lines',
    extensions: [],
    vocabulary: 'values',
    read: (text) => fromJs(text.split('\n'))
  })
  expect(
    convert('a\nb', {from: lines, to: 'xml', mapping: compact({root: 'r'}), indent: 0}).trim()
  ).toBe('<r><item>a</item><item>b</item></r>')
  expect(
    convert('1,5', {from: 'json', locale: 'de', to: 'xml', mapping: 'named', declaration: true})
  ).toMatch(/^<\?xml.*\n<number>1\.5</)
  expect(toJs(mapTree(parse('<null/>'), {to: 'values', mapping: 'items'}))).toBeNull()
})

test.each([
  [{to: 'yalm'}, '`yaml`?'],
  [{to: 'xml', mapping: 'dotnt'}, '`dotnet`?'],
  [{}, 'json, jsonc'],
  [undefined, '`to`']
])('%j is refused with help', (options, hint) => {
  expect(failureOf(() => convert('1', options))).toMatchObject({
    source: 'redata',
    ruleId: 'invalid-option',
    reason: expect.stringContaining(hint)
  })
})

test('streams take names too', async () => {
  const text = '{"a":[1.50,null]}\n'
  const events = readEvents(inChunks(text), {from: 'json', mapping: 'dotnet'})
  expect((await collect(writeEvents(events, {to: 'jsonl', mapping: 'dotnet'}))).join('')).toBe(text)
  const records = await collect(readRecords(text, {from: 'json', records: '/a'}))
  expect(records.map((record) => stringify(record))).toEqual(['1.50\n', 'null\n'])
})
