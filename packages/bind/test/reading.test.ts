import {evaluate} from '@redata/xpath'
import {parse} from 'redata'
import {expect, test} from 'vitest'
import {z} from 'zod'
import * as mini from 'zod/mini'
import {annotate, bind, bindRecords, safeBind, safeBindRecords} from '../src/index.ts'
import {problems, written, xsi} from './support.ts'

const Item = z.object({Id: z.number(), Name: z.string(), Created: z.date().optional()})
const one = (schema: z.ZodType, text: string): unknown =>
  bind(z.object({v: schema}), `<r><v>${text}</v></r>`).v

test('finds a field as a member, an element or an attribute, in any kind of input', () => {
  const xml = '<Item Id="1"><Name>A</Name></Item>'
  const items = evaluate('//Item', parse(`<all>${xml}</all>`))
  const inputs = [xml, '{"Id": 1, "Name": "A"}', 'Id: 1\nName: A', '{"@Id": "1", "Name": "A"}']
  expect(items).toHaveLength(1)
  for (const input of [...inputs, new TextEncoder().encode(xml), parse(xml), ...items])
    expect(bind(Item, input)).toStrictEqual({Id: 1, Name: 'A'})
  const Mini = mini.object({id: annotate(mini.optional(mini.number()), {name: 'Id'})})
  expect(bind(Mini, xml)).toEqual({id: 1})
})

const Code = z.enum({Ok: 100, Gone: 410})
test.each<[z.ZodType, string, unknown]>([
  [z.number(), ' +1.50 ', 1.5],
  [z.bigint(), '9007199254740993', 9007199254740993n],
  [z.string(), ' 007 ', ' 007 '],
  [z.coerce.boolean(), 'false', false],
  [z.boolean(), '0', false],
  [z.date(), '2024-02-29T10:00:00+02:00', new Date('2024-02-29T08:00:00Z')],
  [z.uuid(), ' 3f2b8c1e-5a4d-4e6f-9a7b-1c2d3e4f5a6b\n', '3f2b8c1e-5a4d-4e6f-9a7b-1c2d3e4f5a6b'],
  [Code, '100', 100],
  [Code, 'Gone', 410],
  [z.number().nullable(), '', null],
  [z.string().optional(), '', undefined],
  [z.string(), '', ''],
  [z.string().transform((text) => text.length), 'abc', 3]
])('converts text as the schema says (%#)', (schema, text, value) => {
  expect(one(schema, text)).toEqual(value)
})

test.each<[z.ZodType, string, string]>([
  [z.number(), '9007199254740993', 'inexact-number'],
  [z.number(), '1e999', 'inexact-number'],
  [z.bigint(), '1e999999999', 'invalid-type'],
  [z.date(), '2023-02-29', 'invalid-type'],
  [z.uuid(), 'x', 'invalid-value'],
  [Code, '7', 'invalid-type'],
  [z.number().default(1), 'x', 'invalid-type'],
  [z.number().default(1), '', 'invalid-type'],
  [z.number().optional(), 'x', 'invalid-type']
])('refuses what does not fit, and never falls back (%#)', (v, text, ruleId) => {
  expect(problems(z.object({v}), `<r><v>${text}</v></r>`)).toEqual([`1:4 ${ruleId} /r/v`])
})

test('keeps the digits of a JSON number in a string, and reads nil', () => {
  expect(bind(z.object({v: z.string()}), '{"v": 1.50}')).toEqual({v: '1.50'})
  expect(bind(z.object({v: z.date().nullable()}), `<r ${xsi}><v xsi:nil="true"/></r>`).v).toBe(null)
})

test('reads a list of none, one or many, with or without a wrapper', () => {
  const List = z.object({n: z.array(z.number())})
  const inputs = ['', '<n/>', '<n>1</n>', '<n>1</n><n>2</n>', '<n><i>1</i><i>2</i></n>']
  expect(inputs.map((each) => bind(List, `<r>${each}</r>`).n)).toEqual([
    [],
    [],
    [1],
    [1, 2],
    [1, 2]
  ])
  const Items = z.object({all: z.array(z.object({a: z.number()}))})
  for (const inner of ['<a>1</a>', '<i a="1"/>'])
    expect(bind(Items, `<r><all>${inner}</all></r>`).all).toEqual([{a: 1}])
  expect(problems(List, '{}')).toEqual(['1:1 missing-field /'])
})

test('picks a field by XPath, with namespaces', () => {
  const namespaces = {p: 'urn:p'}
  const first = annotate(z.string(), {xpath: 'p:Name/p:First', namespaces})
  const Person = z.object({first, n: annotate(z.number(), {xpath: 'count(*)'})})
  const xml = '<r><Name><First>no</First></Name><Name xmlns="urn:p"><First>Ann</First></Name></r>'
  expect(bind(Person, xml)).toEqual({first: 'Ann', n: 2})
})

test('ignores case on request, unless that is ambiguous', () => {
  const options = {ignoreCase: true}
  expect(bind(Item, '<i ID="1" name="A"/>', options)).toEqual({Id: 1, Name: 'A'})
  expect(problems(Item, 'Id: 1\nID: 2\nName: A', options)).toEqual(['2:5 ambiguous-name /ID'])
})

test('reads keys that are data, and sets', () => {
  const json = '{"1": [2], "3": []}'
  expect(bind(z.record(z.number(), z.array(z.number())), json)).toEqual({1: [2], 3: []})
  expect([...bind(z.map(z.number(), z.set(z.number())), json)]).toEqual([
    [1, new Set([2])],
    [3, new Set()]
  ])
})

test('chooses an option by root name, by discriminator and by type', () => {
  const Answer = z.union([
    annotate(z.object({ticket: z.array(z.string())}), {root: 'Tickets'}),
    annotate(z.object({error: z.string()}), {root: 'response'})
  ])
  expect(bind(Answer, '<response><error>No</error></response>')).toEqual({error: 'No'})
  expect(problems(Answer, '<html/>')).toEqual(['1:1 wrong-root /html'])
  const Shape = z.discriminatedUnion('k', [
    z.object({k: z.literal(1), r: z.number()}),
    z.object({k: z.literal(2), r: z.string()})
  ])
  expect(bind(Shape, '<s k="2" r="5"/>')).toEqual({k: 2, r: '5'})
  expect(problems(Shape, '<s k="3"/>')).toEqual(['1:4 unknown-option /s/@k'])
  const json = '{"a": [1, "1", true, null, {"b": {}}, [[]]]}'
  expect(bind(z.json(), json)).toEqual(JSON.parse(json))
})

test('gives every problem at once, each with its place', () => {
  const Order = z.strictObject({
    id: z.int(),
    line: z.array(z.object({n: z.number().min(1)})),
    to: z.string()
  })
  const xml = '<o id="x">\n<line n="0"/>\n<line n="y"/>\n<z/></o>'
  expect(problems(Order, xml)).toEqual([
    '1:1 missing-field /o',
    '1:4 invalid-type /o/@id',
    '2:7 invalid-value /o/line[1]/@n',
    '3:7 invalid-type /o/line[2]/@n',
    '4:1 unknown-field /o/z'
  ])
  expect(() => bind(Order, xml)).toThrow('Found 5 problems')
  expect(safeBind(Order, '<o>').success).toBe(false)
  const Refined = Item.refine(({Id}) => Id > 1, {path: ['Id']})
  expect(problems(Refined, 'Name: A\nId: 1')).toEqual(['2:5 invalid-value /Id'])
})

test('binds each record of a stream', async () => {
  async function* chunks(): AsyncGenerator<string> {
    yield* ['<all><i Id="1" Name="A"/>\n<i Id', '="x" Name="B"/></all>']
  }
  const options = {from: 'xml', records: '/all/i'} as const
  const seen: unknown[] = []
  for await (const {data, error} of safeBindRecords(Item, chunks(), options))
    seen.push(data ?? error?.name)
  expect(seen).toEqual([{Id: 1, Name: 'A'}, '2:4-2:10'])
  const records = bindRecords(Item, chunks(), options)
  expect((await records.next()).value).toEqual({Id: 1, Name: 'A'})
  await expect(records.next()).rejects.toMatchObject({line: 2, ruleId: 'invalid-type'})
})

test('annotates a copy, and the annotation outlasts further methods', () => {
  const plain = z.string().describe('A name')
  const named = annotate(plain, {name: 'b'})
  expect(named.description).toBe('A name')
  expect(bind(z.object({a: plain, c: named.min(1).optional()}), 'a: x\nb: y')).toEqual({
    a: 'x',
    c: 'y'
  })
})

test('takes tuples, intersections and records with fixed keys', () => {
  const Pair = z.object({p: z.tuple([z.number(), z.string()])})
  expect(bind(Pair, '<r><p>1</p><p>2</p></r>')).toEqual({p: [1, '2']})
  expect(problems(Pair, 'p: [1]')).toEqual(['1:4 missing-field /p'])
  const Both = z.object({a: z.number()}).and(z.object({b: z.boolean()}))
  expect(bind(Both, '<r a="1" b="1"/>')).toEqual({a: 1, b: true})
  expect(problems(z.record(z.enum(['a', 'b']), z.number()), 'a: 1')).toEqual([
    '1:1 missing-field /'
  ])
})

test('runs the checks of containers', () => {
  const Few = z.object({n: z.array(z.number()).min(2).readonly()})
  expect(Object.isFrozen(bind(Few, 'n: [1, 2]').n)).toBe(true)
  expect(problems(Few, 'n: [1]')).toEqual(['1:4 invalid-value /n'])
})

test('joins what both sides of an intersection want of one key', () => {
  const side = (key: string) =>
    z.object({
      a: z.object({[key]: z.number()}),
      l: z.array(z.object({[key]: z.number()})).optional()
    })
  const Both = side('x').and(side('y'))
  const data = {a: {x: 1, y: 2}, l: [{x: 3, y: 4}]}
  expect(bind(Both, JSON.stringify(data))).toEqual(data)
  expect(JSON.parse(written(Both, data, 'json'))).toEqual(data)
  expect(problems(Both, 'a: {y: 2}')).toEqual(['1:4 missing-field /a'])
})

test('picks among literals of one spelling by the type in the data', () => {
  const Any = z.array(z.literal([1, '1', 'true', true]))
  expect(bind(Any, '[1, "1", 1.0, true, "true"]')).toEqual([1, '1', 1, true, 'true'])
})

test('an empty cell is null or absent, unless a string is wanted', async () => {
  const Row = z.object({
    id: z.number(),
    qty: z.number().optional(),
    day: z.date().nullable(),
    note: z.string().optional()
  })
  const text = 'id,qty,day,note\n1,,,\n'
  const expected = [{id: 1, qty: undefined, day: null, note: ''}]
  expect(bind(z.array(Row), parse(text, {from: 'csv'}))).toEqual(expected)
  const rows: unknown[] = []
  for await (const row of bindRecords(Row, text, {from: 'csv'})) rows.push(row)
  expect(rows).toEqual(expected)
  expect(safeBind(Row, '{"id": 1, "qty": "", "day": null}').success).toBe(false)
})
