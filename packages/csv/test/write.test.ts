import {fromJs, type Root, toJs} from '@redata/core'
import {expect, test} from 'vitest'
import {type CsvWriteOptions, fromCsv, toCsv, toTsv} from '../src/index.ts'
import {reported} from './support.ts'

function write(tree: Root, options?: CsvWriteOptions): unknown[] {
  return reported((onMessage) => toCsv(tree, {...options, onMessage}))
}

test.each<[unknown, string, ...string[]]>([
  [[], ''],
  [[{a: 'x'}, {b: 'y'}], 'a,b\nx,\n,y\n'],
  [{a: 'x', b: ['y', 'z']}, 'a,b.1,b.2\nx,y,z\n'],
  [{data: {rows: [{a: {b: 'x'}}]}}, 'a.b\nx\n'],
  [{tags: ['x', 'y']}, 'tags\nx\ny\n'],
  [{next: 'url', rows: [{a: 'x'}]}, 'a\nx\n', 'outside-rows'],
  [[['x', 'y'], ['z']], 'x,y\nz\n'],
  [[{a: 'x,y', b: '"', c: 'z\r'}], 'a,b,c\n"x,y","""","z\r"\n'],
  [[{a: ''}], 'a\n""\n'],
  [[{a: {b: 'x'}}, {a: null}], 'a.b\nx\n""\n', 'null-as-text'],
  [[{a: -1, b: '-1.5', c: '-'}], 'a,b,c\n-1,-1.5,-\n', 'type-dropped']
])('%j is %j', (data, ...expected) => expect(write(fromJs(data))).toEqual(expected))

test.each<[unknown, string]>([
  [{a: [{x: 1}], b: [{x: 1}]}, 'several-lists'],
  [[{a: 1}, [1]], 'mixed-rows'],
  [[{'a.b': 1, a: {b: 2}}], 'column-clash'],
  [[[1, [2]]], 'nested-cell']
])('%j is refused', (data, ruleId) => {
  expect(() => toCsv(fromJs(data))).toThrow(expect.objectContaining({ruleId}))
})

test.each<[CsvWriteOptions, string, ...string[]]>([
  [{columns: ['b', 'a']}, 'b,a\n1.5,é\n'],
  [{columns: ['a', 'c']}, 'a,c\né,\n', 'unknown-column'],
  [{header: false, delimiter: ';'}, 'é;1.5\n'],
  [{excel: true}, '\ufeffa,b\r\né,1.5\r\n'],
  [{excel: true, locale: 'de'}, '\ufeffa;b\r\né;1,5\r\n']
])('with %j', (options, ...expected) => {
  const result = write(fromJs([{a: 'é', b: 1.5}]), options)
  expect(result.filter((each) => each !== 'type-dropped')).toEqual(expected)
})

test('for Excel, digits that it would lose are reported', () => {
  expect(write(fromJs([{a: '007'}]), {excel: true})).toContain('excel-loses-digits')
})

test.each(['=1+1', '+a', '-a', '@a', ' =a', '\ta'])('%j does not become a formula', (a) => {
  const tree = fromJs([{a, b: 'x'}])
  expect(write(tree)).toEqual([`a,b\n'${a},x\n`, 'formula-escaped'])
  expect(write(tree, {rawFormulas: true})).toEqual([`a,b\n${a},x\n`])
})

test('a cell that was in a table already gets no apostrophe in another', () => {
  expect(toTsv(fromCsv('a,b\n=B2,+47 22 00\n'))).toBe('a\tb\n=B2\t+47 22 00\n')
})

test('a table without rows keeps its header', () => {
  expect(toTsv(fromCsv('a,"b, ""c"""\n'))).toBe('a\tb, "c"\n')
})

test.each(['a;b', 'a|b', ' a', '\ufeff', '\x1a', '"', ' '])(
  'a lone column of %j reads back',
  (text) => {
    const data = [{[text]: text}]
    expect(toJs(fromCsv(toCsv(fromJs(data))))).toEqual(data)
  }
)
