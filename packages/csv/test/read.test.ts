import {readRecords, toJs} from '@redata/core'
import {checkChunks, checkError} from '@redata/core/testing'
import {describe, expect, test} from 'vitest'
import {type CsvReadOptions, csvFormat, fromCsv, fromTsv, toCsv} from '../src/index.ts'
import {read} from './support.ts'

const rows = [
  {sku: '007', name: 'Café', qty: '1'},
  {sku: '8', name: 'oat', qty: '2'}
]
const clean = 'sku,name,qty\n007,Café,1\n8,oat,2\n'

describe.each<[string, string, ...string[]]>([
  ['nothing odd', clean],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['CR', clean.replaceAll('\n', '\r')],
  ['CR CR LF', clean.replaceAll('\n', '\r\r\n')],
  ['no last line end', clean.trim()],
  ['a byte order mark', `\ufeff${clean}`],
  ['semicolons', clean.replaceAll(',', ';')],
  ['tabs', clean.replaceAll(',', '\t')],
  ['bars', clean.replaceAll(',', '|')],
  ['a sep= line', `sep=:\n${clean.replaceAll(',', ':')}`],
  ['quotes everywhere', clean.replace(/[^,\n]+/g, '"$&"')],
  ['blank lines', `\n${clean.replaceAll('\n', '\n \n')}`],
  ['empty last columns', clean.replaceAll('\n', ',,\n')],
  ['a delimiter after each row of data', clean.replace(/\d\n/g, (end) => `${end[0]},\n`)],
  ['spaces after commas', clean.replaceAll(',', ', '), 'space-dropped'],
  ['rows of empty cells', `${clean},,\n`, 'blank-row'],
  ['the end mark of DOS', `${clean}\x1a`, 'blank-row'],
  ['a title', `Stock\n\n${clean}`, 'title-skipped'],
  ['a title from a spreadsheet', `Stock,,\nMay,,\n${clean}`, 'title-skipped'],
  ['a remark', `# made by us, today\n${clean}`, 'title-skipped']
])('a table with %s', (_, text, ...ruleIds) => {
  test('reads like a clean one', () => expect(read(text)).toEqual([rows, ...ruleIds]))
  test('reads alike in chunks', () => checkChunks(csvFormat, text))
  test('comes back as it was', () => expect(toCsv(fromCsv(text))).toBe(text))
})

test.each<[string, BufferEncoding, ...string[]]>([
  ['\ufeff', 'utf16le'],
  ['', 'utf16le'],
  ['', 'latin1', 'encoding-guessed']
])('reads bytes that start with %j in %s', (mark, encoding, ...ruleIds) => {
  const bytes = Buffer.from(mark + clean, encoding)
  expect(read(bytes)).toEqual([rows, ...ruleIds])
  expect(Buffer.from(csvFormat.toBytes(fromCsv(bytes)))).toEqual(bytes)
})

test.each<[string, string, ...string[]]>([
  ['"a ""b"", c"', 'a "b", c'],
  ['"a\r\n\nb"', 'a\r\n\nb'],
  ['9" tin', '9" tin'],
  [' a ', ' a '],
  ['"a"b', '"a"b', 'stray-quote'],
  ['"a" or "b"', '"a" or "b"', 'stray-quote'],
  ['"9" tin"', '9" tin', 'stray-quote'],
  ['"say "hi", then go"', 'say "hi", then go', 'stray-quote'],
  ['"say "hi""', 'say "hi"', 'stray-quote'],
  ['"say \\"hi\\", then go"', 'say "hi", then go', 'stray-quote'],
  ['"one\nsay "hi" now"', 'one\nsay "hi" now', 'stray-quote']
])('the cell %j is %j', (cell, b, ...ruleIds) => {
  // The first lines are always read together, so cuts count only below them.
  const many = '\n'.repeat(30)
  expect(read(`a,b,c\n1,${cell},"3"\n`)).toEqual([[{a: '1', b, c: '3'}], ...ruleIds])
  checkChunks(csvFormat, `a,b,c\n${many}1,${cell},"3"\n`)
})

test.each<[string, unknown, ...string[]]>([
  ['', []],
  ['a,b\n', [], 'no-rows'],
  ['a,b\n1\n', [{a: '1', b: ''}], 'short-row'],
  ['a,b\n1,2,3\n', [{a: '1', b: '2', 3: '3'}], 'long-row'],
  ['a,a,a_2\n1,2,3\n', [{a: '1', a_3: '2', a_2: '3'}], 'duplicate-column'],
  [',a\n1,2\n', [{'': '1', a: '2'}]],
  ['a,b\n\ufeffa,b\n', [{a: '\ufeffa', b: 'b'}], 'repeated-header'],
  ['1,2\n3,4\n', [{1: '3', 2: '4'}], 'doubtful-header'],
  ['a;b\n1,5;2,5\n', [{a: '1,5', b: '2,5'}]],
  ['a;b,c\n1;2,3\n', [{a: '1', 'b,c': '2,3'}], 'doubtful-delimiter'],
  ['a,";","\n",b;,"c\n"\n', [], 'no-rows'],
  ['a\n""\n', [{a: ''}]]
])('%j is %j', (text, ...expected) => expect(read(text)).toEqual(expected))

test.each<[CsvReadOptions, string, unknown]>([
  [{delimiter: ':'}, 'a:b\n1,2:3\n', [{a: '1,2', b: '3'}]],
  [{header: false}, 'a,b\n1\n', [['a', 'b'], ['1']]],
  [{columnNames: ['x', 'y']}, 'a,b\n', [{x: 'a', y: 'b'}]],
  [{skipRows: 1}, 'x,y\na,b\n1,2\n', [{a: '1', b: '2'}]],
  [{inferTypes: true}, 'a,b,c,d\n-1.5,007,true,\n', [{a: -1.5, b: '007', c: true, d: ''}]],
  [{inferTypes: true, locale: 'de'}, 'a;b\n1,5;1.500\n', [{a: 1.5, b: '1.500'}]],
  [{nest: true}, 'to.city,t.1,t.2\nOslo,a,\n', [{to: {city: 'Oslo'}, t: ['a']}]]
])('with %j, %j is %j', (options, text, data) => expect(read(text, options)).toEqual([data]))

test.each([
  ['a,b\n1,"x\n2,y\n', 'unclosed-quote', 2, 3],
  ['a,b\n1,"x\n2,"y"\n', 'unclosed-quote', 2, 3],
  ['a,b\n1,"x\n2,say "hi"\n', 'unclosed-quote', 2, 3],
  ['PK\x03\x04\x14', 'not-text', 1, 1]
])('%j is refused', (text, ruleId, line, column) =>
  checkError(csvFormat, text, {ruleId, line, column})
)

test.each(['a,b\n1\n', 'a,b\n1,2,3\n', 'a,b\n"1"2,3\n'])('strict refuses %j', (text) =>
  expect(() => fromCsv(text, {strict: true})).toThrow(/Expected 2 cells|does not end its cell/)
)

test('in TSV, a quote that wraps no cell is text', () => {
  expect(toJs(fromTsv('a\tb\n"x" y\t"z\n'))).toEqual([{a: '"x" y', b: '"z'}])
})

test('each row is a record, which comes before the input ends', async () => {
  function* endless(): Iterable<string> {
    yield 'a,b\n'
    for (let row = 0; ; row++) yield `${row},x\n`
  }
  const records = readRecords(endless(), {from: csvFormat})
  for (const a of ['0', '1']) expect(toJs((await records.next()).value)).toEqual({a, b: 'x'})
  await records.return(undefined)
})
