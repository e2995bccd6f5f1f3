import {execFileSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {
  checkChunks,
  checkError,
  checkMapping,
  checkOffsets,
  checkRoundTrip
} from '@redata/core/testing'
import {edit, evaluate} from '@redata/xpath'
import {convert, fromJs, parse, stringify, toJs} from 'redata'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {repository} from '../../../test/docs/markdown.ts'
import {failureOf, withMessages} from '../../../test/support/trees.ts'
import redact, {csvFormat, tableMapping} from '../src/index.ts'

const folder = join(import.meta.dirname, '..')
const stock = 'sku,name,count\n007,"Nut, ""hex""",12\nB-2,é😀,-3\n'
const rows = [
  {sku: '007', name: 'Nut, "hex"', count: '12'},
  {sku: 'B-2', name: 'é😀', count: '-3'}
]

test('no source file reaches for internals', () => {
  const isPrying = (name) =>
    /\/internal'|from '\.\./.test(readFileSync(join(folder, 'src', name), 'utf8'))
  expect(readdirSync(join(folder, 'src')).filter(isPrying)).toEqual([])
})

describe('the checks for plugin authors', () => {
  test.each([stock, 'a,b\r\n\r\n"x\r\ny",\r\n', 'a\n""\n x \n', '\ufeff__proto__,=b\n=1+1,@c', ''])(
    'pass %j',
    (sample) => {
      checkRoundTrip(csvFormat, sample, {rawFormulas: true})
      checkChunks(csvFormat, sample)
      checkMapping(tableMapping, csvFormat.parse(sample))
      if (sample !== '') checkOffsets(csvFormat, sample)
    }
  )

  test.each([
    ['a,b\n1,"x\n', 'bad-quote', 2, 3],
    ['a,b\n😀,"x"y\n', 'bad-quote', 2, 4],
    ['a,b\n1,2\n3\n', 'ragged-row', 3, 1]
  ])('place the error in %j', (sample, ruleId, line, column) =>
    checkError(csvFormat, sample, {ruleId, line, column})
  )
})

describe('the format', () => {
  test.each(['json', 'jsonc', 'jsonl', 'yaml', 'xml'])('converts to %s and back', (name) => {
    const text = convert(stock, {from: csvFormat, to: name})
    expect(text).toContain('é😀')
    expect(convert(text, {from: name, to: csvFormat})).toBe(stock)
  })

  test('is written from mixed, from documents and through aliases, with every digit', () => {
    expect(convert('- {"a": 1.50}', {from: 'mixed', to: csvFormat})).toBe('"a"\n"1.50"\n')
    expect(convert('{"a":1}\n{"b":null}', {from: 'jsonl', to: csvFormat})).toBe('a,b\n1,\n,\n')
    expect(convert('[&x {a: 1, b: 2}, *x]', {from: 'yaml', to: csvFormat})).toBe('a,b\n1,2\n1,2\n')
  })

  test('answers XPath, and is edited by it', () => {
    const tree = parse(stock, {from: csvFormat})
    expect(toJs(tree)).toEqual(rows)
    expect(evaluate('/item[count > 0]/sku/string()', tree).map((item) => item.toJs())).toEqual([
      '007'
    ])
    edit(tree, [{op: 'set', path: '/item[2]/name', value: 'Bolt'}])
    expect(stringify(tree)).toBe(stock.replace('é😀', 'Bolt'))
  })

  test('is what `stringify` writes by default, unless a copy has lost track of it', () => {
    const tree = unified().use(csvFormat.parsePlugin).parse(stock)
    expect(stringify(tree)).toBe(stock)
    const copy = structuredClone(tree)
    const unknown = {...copy, origin: {...copy.origin, format: 'sheet'}} as typeof tree
    expect(failureOf(() => stringify(unknown)).reason).toMatch(/for `to`.*`sheet`/)
    expect(stringify(copy, {to: csvFormat})).toBe(stock)
  })

  test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', '\r=1', '=A1\n&B1'])(
    'reads %j as text, and writes it so that no spreadsheet runs it',
    (cell) => {
      const tree = fromJs([{[cell]: cell}])
      const raw = csvFormat.stringify(tree, {rawFormulas: true})
      expect(toJs(csvFormat.parse(raw))).toEqual([{[cell]: cell}])
      const {result, ruleIds} = withMessages((onMessage) => csvFormat.stringify(tree, {onMessage}))
      expect(toJs(csvFormat.parse(result))).toEqual([{[`'${cell}`]: `'${cell}`}])
      expect(ruleIds).toEqual(['formula-escaped'])
    }
  )

  test.each([
    ['[1]', 'not-a-row'],
    ['[{"a": []}]', 'nested-cell'],
    ['[{"a": 1, "a": 2}]', 'same-column']
  ])('refuses to write %s', (json, ruleId) => {
    expect(failureOf(() => convert(json, {to: csvFormat}))).toMatchObject({
      source: 'csv',
      ruleId,
      line: 1
    })
  })
})

test('the mapping serves every pair of formats', () => {
  const xml = convert(stock, {from: csvFormat, to: 'xml', mapping: tableMapping})
  expect(xml).toContain('<cell name="sku">007</cell>')
  expect(JSON.parse(convert(xml, {to: 'json', mapping: tableMapping}))).toEqual(rows)
  const refused = failureOf(() =>
    convert('<table>\n<tr/></table>', {to: 'json', mapping: tableMapping})
  )
  expect(refused).toMatchObject({ruleId: 'not-a-table', line: 2})
})

test.each(['key:   "hidden" # mine\n', '<a  b="c"><key>hidden</key></a>'])(
  'the transformer leaves the rest of %j as it was',
  (expected) => {
    const tree = parse(expected.replace('hidden', 'secret'))
    expect(
      stringify(
        unified()
          .use(redact, {names: ['key']})
          .runSync(tree)
      )
    ).toBe(expected)
  }
)

test('the built command loads the built package by its name, with options', () => {
  const command = join(repository, 'apps/cli/bin/redata.js')
  const use = 'redata-plugin-example={"names":["name"]}'
  const args = [command, 'convert', '--use', use, '-f', 'csv', '-t', 'xml', '-m', 'table']
  const xml = execFileSync(process.execPath, args, {cwd: folder, input: stock, encoding: 'utf8'})
  expect(toJs(parse(xml), {mapping: tableMapping})).toEqual(
    rows.map((row) => ({...row, name: 'hidden'}))
  )
})
