import {type ArrayNode, build, type Member, type ObjectNode} from '@redata/core'
import {checkEdits} from '@redata/core/testing'
import {expect, test} from 'vitest'
import {type CsvReadOptions, csvFormat, fromCsv, toCsv, tsvFormat} from '../src/index.ts'

type Edit = (rows: ObjectNode[]) => unknown

const member = (name: string, value: string): Member => build.member(name, build.string(value))
const inEach =
  (change: (cells: Member[]) => unknown): Edit =>
  (rows) =>
    rows.map(({children}) => change(children))

const edits = {
  'set a cell': ([row]) => row?.children.splice(1, 1, member('b', 'x;y')),
  'add a row': (rows) => rows.push(build.object([member('b', 'y'), member('a', 'x')])),
  'delete the last row': (rows) => rows.pop(),
  'delete all rows': (rows) => rows.splice(0),
  'reverse the rows': (rows) => rows.reverse(),
  'add a column': inEach((cells) => cells.splice(1, 0, member('n', 'x'))),
  'rename a column': inEach(([first]) => Object.assign(first ?? {}, {name: 'z'})),
  'delete a column': inEach((cells) => cells.shift())
} satisfies Record<string, Edit>

function edited(text: string, name: keyof typeof edits): string {
  const tree = fromCsv(text)
  const list = tree.children[0]?.children[0] as ArrayNode
  edits[name](list.children as ObjectNode[])
  return toCsv(tree)
}

test.each<[keyof typeof edits, string]>([
  ['set a cell', '"a";b;b\r\n"1";"x;y";3\r\n\r\n"4";=A1;6;7'],
  ['add a row', '"a";b;b\r\n"1";2;3\r\n\r\n"4";=A1;6;7\r\n"x";y;'],
  ['delete the last row', '"a";b;b\r\n"1";2;3\r\n'],
  ['delete all rows', '"a";b;b\r\n'],
  ['add a column', '"a";"n";b;b\r\n"1";"x";2;3\r\n\r\n"4";"x";=A1;6;7'],
  ['rename a column', '"z";b;b\r\n"1";2;3\r\n\r\n"4";=A1;6;7'],
  ['delete a column', 'b;b\r\n2;3\r\n\r\n=A1;6;7']
])('%s, in an untidy table', (name, expected) => {
  const title = '\ufeffStock\r\n\r\n'
  const text = '"a";b;b\r\n"1";2;3\r\n\r\n"4";=A1;6;7'
  expect(edited(title + text, name)).toBe(title + expected)
})

test.each<[keyof typeof edits, string, string]>([
  ['add a row', '', 'b,a\ny,x\n'],
  ['add a row', 'a,b', 'a,b\nx,y'],
  ['add a row', 'a, b\r1, 2\r', 'a, b\r1, 2\rx, y\r'],
  ['set a cell', 'a,b\n1\n2\n', 'a,b\n1,x;y\n2\n'],
  ['reverse the rows', 'a,b\n"1",2\n3,"4"x\n', 'a,b\n3,"4"x\n"1",2\n'],
  ['delete a column', 'a,b\n1,\n', 'b\n""\n']
])('%s in %j', (name, text, expected) => expect(edited(text, name)).toBe(expected))

test.each<[string, CsvReadOptions]>([
  ['sku,name,qty\n007,"é, 😀",1\n8,"two\nlines",\n', {}],
  ['Stock\r\n\r\nsku;name;name\r\n1;rye;3,5\r\n\r\n2;oat;4\r\n', {}],
  ['"sku","name"\n"1","rye"\n"2","oat"', {inferTypes: true}],
  ['id,to.city,to.zip\n1,Oslo,0150\n2,Bergen,5003\n', {nest: true}],
  ['1,rye,a\n2,oat,b\n', {header: false}]
])('seeded edits of %j', (text, options) => checkEdits(csvFormat, text, options))

test('seeded edits of TSV', () => checkEdits(tsvFormat, 'sku\tname\n1\t9" tin\n2\toat\n'))
