import type {Format} from '@redata/core'
import {csvFormat} from '@redata/csv'
import {jsonlFormat} from '@redata/json'
import {xmlFormat} from '@redata/xml'
import {yamlFormat} from '@redata/yaml'
import {expect, test} from 'vitest'
import {compileSchema, validateRecords} from '../src/index.ts'
import {faults, lineOf} from './support.ts'

const row = {type: 'object', properties: {id: {type: 'integer'}}, required: ['id']}
const wrongId = '`id` must be an integer, but is the string `x`'

async function streamed(
  schema: object,
  text: string,
  from: Format,
  records?: string
): Promise<string[]> {
  const lines: string[] = []
  for await (const error of validateRecords([...text], compileSchema(schema), {from, records})) {
    lines.push(lineOf(error))
  }
  return lines
}

test.each<[Format, object, string, string[]]>([
  [jsonlFormat, row, '{"id":1}\n{"id":"x"}\n', [`2:7 ${wrongId}`]],
  [jsonlFormat, row, '', []],
  [yamlFormat, row, 'id: 1\n---\nid: x\n---\n', [`3:5 ${wrongId}`]],
  [csvFormat, row, 'a,id\n"1\n2",1\n3,x\n', [`4:3 ${wrongId}`]],
  [csvFormat, row, 'a,id\n', []],
  [csvFormat, {items: row}, 'a,id\n1,x\n2,x\n', [`2:3 ${wrongId}`, `3:3 ${wrongId}`]],
  [csvFormat, row, 'a,b\n1,2\n3,4\n', ['2:1 The key `id` is missing']],
  [
    csvFormat,
    {items: {$ref: '#/$defs/row'}, $defs: {row: {...row, additionalProperties: false}}},
    'id,b\n1,2\n3,4\n',
    ['2:3 The key `b` is not allowed']
  ],
  [
    csvFormat,
    {if: {properties: {a: {const: 'x'}}}, else: row},
    'a,b\ny,1\nx,1\ny,1\n',
    ['2:1 The key `id` is missing', '4:1 The key `id` is missing']
  ],
  [
    csvFormat,
    {items: row, maxItems: 1},
    'a,id\n1,1\n2,2\n',
    [expect.stringContaining('The number of rows must be at most 1, but is 2')]
  ],
  [
    csvFormat,
    {items: row, uniqueItems: true},
    'a,id\n1,1\n1,1\n',
    ['3:1 `[1]` repeats the item at index 0, but all must differ']
  ]
])('a stream gives what its tree gives (%#)', async (from, schema, text, expected) => {
  expect(await streamed(schema, text, from)).toEqual(expected)
  expect(faults(schema, text, from.name)).toEqual(expected)
})

test('`records` checks each match by itself', async () => {
  const text = '<all>\n<row><id>1</id></row>\n<row/>\n</all>'
  expect(await streamed({properties: {row}}, text, xmlFormat, '/all/row')).toEqual([
    '3:1 The key `id` is missing in `row`'
  ])
})

test.each<[Format, string, string]>([
  [jsonlFormat, '', '{"id":"x"}\n'],
  [csvFormat, 'a,id\n', '1,x\n']
])('an error comes before the input ends (%#)', async (from, head, line) => {
  function* chunks(): Generator<string> {
    yield head
    for (let count = 0; count < 100; count++) yield line.repeat(1000)
    throw new Error('The whole input was read')
  }
  const errors = validateRecords(chunks(), compileSchema(row), {from})
  expect((await errors.next()).value).toMatchObject({reason: wrongId})
  await errors.return(undefined)
})
