import fc from 'fast-check'
import {expect, test} from 'vitest'
import {z} from 'zod'
import {annotate, bind, unbind} from '../src/index.ts'
import {written, xsi} from './support.ts'

const formats = ['xml', 'json', 'yaml'] as const

function expectRoundTrip(schema: z.ZodType, value: unknown): void {
  for (const from of formats)
    expect(bind(schema, written(schema, value, from), {from})).toEqual(value)
}

test('writes attributes, text, wrappers, paths, nil and the root', () => {
  const fields = z.object({
    id: annotate(z.number(), {attribute: true}),
    price: z.object({
      unit: annotate(z.string(), {attribute: true}),
      n: annotate(z.number(), {text: true})
    }),
    tags: annotate(z.array(z.string()), {wrapper: 'Tags', name: 'Tag'}),
    city: annotate(z.string(), {xpath: 'a:To/a:City', namespaces: {a: 'urn:a'}}),
    gone: z.string().nullable(),
    sent: annotate(z.date().nullable(), {nil: true})
  })
  const Order = annotate(fields, {root: 'Order', namespace: 'urn:o'})
  const order = {
    id: 1,
    price: {unit: 'kg', n: 2},
    tags: ['<'],
    city: 'Oslo',
    gone: null,
    sent: null
  }
  const xml = written(Order, order, 'xml')
  expect(xml.replace(` ${xsi}`, '').replace(' xmlns="urn:o"', '')).toBe(
    '<Order id="1"><price unit="kg">2</price><Tags><Tag>&lt;</Tag></Tags><a:To xmlns:a="urn:a"><a:City>Oslo</a:City></a:To><sent xsi:nil="true"/></Order>'
  )
  expectRoundTrip(Order, order)
})

test('writes mixed lists with xsi:type, and reads them back', () => {
  const Animal = annotate(z.object({name: z.string()}), {type: 'Animal'})
  const Dog = annotate(Animal.extend({tricks: z.number()}), {type: 'Dog'})
  const scalars = [
    annotate(z.string(), {type: 'xs:string'}),
    annotate(z.number(), {type: 'xs:double'})
  ]
  const Zoo = z.object({pet: z.array(z.union([Animal, Dog, ...scalars]))})
  const zoo = {pet: [{name: 'a', tricks: 1}, {name: 'b'}, '5', 5]}
  expect(written(Zoo, zoo, 'xml')).toContain(
    '<pet xsi:type="Dog"><name>a</name><tricks>1</tricks></pet>'
  )
  expectRoundTrip(Zoo, zoo)
})

test('makes class instances through codecs, inside generic envelopes', () => {
  class Point {
    readonly x: number
    constructor(x: number) {
      this.x = x
    }
  }
  const codec = z.codec(z.object({x: z.number()}), z.instanceof(Point), {
    decode: ({x}) => new Point(x),
    encode: ({x}) => ({x})
  })
  const envelope = <Body extends z.ZodType>(body: Body) => z.object({body})
  expect(bind(envelope(codec), '<e><body x="1"/></e>').body).toBeInstanceOf(Point)
  expectRoundTrip(envelope(codec.optional()), {body: new Point(1)})
})

test('writes only what the schema names, and refuses a cycle through it', () => {
  const parent = {id: 1, secret: 's', kids: [] as unknown[]}
  parent.kids.push({id: 2, parent, kids: [parent]})
  const Id = z.object({id: z.number()})
  const Flat = Id.extend({kids: z.array(z.object({parent: Id}))})
  expect(written(Flat, parent, 'json')).toBe('{"id":1,"kids":[{"parent":{"id":1}}]}')
  const Deep: z.ZodType = z.object({kids: z.array(z.lazy(() => Deep))})
  expect(() => written(Deep, parent, 'xml')).toThrow(
    /contains itself.*value\.kids\[0\]\.kids\[0\]`/
  )
})

test('refuses bad values, transforms and paths that cannot be written', () => {
  const Pair = z.object({a: z.int(), b: z.array(z.string())})
  expect(() => written(Pair, {a: 1.5}, 'json')).toThrow('Found 2 problems')
  expect(() => unbind(z.string().transform(Number), 1, {to: 'values'})).toThrow('z.codec')
  const Computed = z.object({n: annotate(z.number(), {xpath: 'count(*)'})})
  expect(() => written(Computed, {n: 1}, 'xml')).toThrow('path of names')
})

test('reads back whatever it writes', () => {
  const Schema = z.object({
    text: z.array(z.string()),
    grid: z.array(z.array(z.number())),
    big: z.bigint().nullable(),
    when: z.set(z.date()).optional(),
    byKey: z.map(z.string(), z.array(z.boolean().nullable()))
  })
  const text = fc.string({maxLength: 3})
  const few = {maxLength: 3}
  const values = fc.record({
    text: fc.array(text, few),
    grid: fc.array(fc.array(fc.double({noNaN: true, noDefaultInfinity: true}), few), few),
    big: fc.option(fc.bigInt()),
    when: fc.array(fc.date({noInvalidDate: true}), few).map((dates) => new Set(dates)),
    byKey: fc
      .array(fc.tuple(text, fc.array(fc.option(fc.boolean()), few)), few)
      .map((pairs) => new Map(pairs))
  })
  fc.assert(
    fc.property(values, (value) => expectRoundTrip(Schema, value)),
    {seed: 8, numRuns: 100}
  )
})

test('tells what is empty from what is null or missing', () => {
  const Schema = z.object({
    text: z.string().nullable(),
    choice: z.enum(['', 'a']).optional(),
    list: z.array(z.string().nullable()),
    object: z.object({a: z.string().optional()}).optional(),
    record: z.record(z.string(), z.string()).nullable(),
    typed: z.union([annotate(z.string(), {type: 'xs:string'}), z.null()])
  })
  expectRoundTrip(Schema, {text: '', choice: '', list: [''], object: {}, record: {}, typed: ''})
  expectRoundTrip(Schema, {text: null, list: ['', null], record: null, typed: null})
  const Formats = z.object({a: z.uuid().optional(), b: z.email().nullable()})
  expect(bind(Formats, '<r a=""><b> </b></r>')).toEqual({b: null})
})

test('takes the keys `@name` and `#text` for an attribute and text', () => {
  const Price = z.object({'@unit': z.string(), '#text': z.number()})
  const price = {'@unit': 'kg', '#text': 2}
  expect(written(Price, price, 'xml')).toBe('<root unit="kg">2</root>')
  expectRoundTrip(Price, price)
})

test('writes a namespace with the chosen prefix, which changes no meaning', () => {
  const body = z.object({
    must: annotate(z.boolean(), {attribute: true, namespace: 'urn:s'}),
    ask: annotate(z.object({id: z.array(z.number())}), {namespace: 'urn:m', prefix: 'm'}),
    plain: annotate(z.object({a: z.number()}), {namespace: ''}),
    other: annotate(z.object({b: z.number()}), {namespace: 'urn:o'})
  })
  const Envelope = annotate(z.object({body}), {root: 'Envelope', namespace: 'urn:s', prefix: 's'})
  const value = {body: {must: true, ask: {id: [1]}, plain: {a: 2}, other: {b: 3}}}
  expect(written(Envelope, value, 'xml')).toBe(
    '<s:Envelope xmlns:s="urn:s"><s:body s:must="true"><m:ask xmlns:m="urn:m"><m:id>1</m:id></m:ask><plain><a>2</a></plain><other xmlns="urn:o"><b>3</b></other></s:body></s:Envelope>'
  )
  expectRoundTrip(Envelope, value)
  expect(() => annotate(body, {prefix: 'p'})).toThrow('a namespace for `prefix`')
  expect(() => annotate(body, {prefix: 'p:q', namespace: 'urn:p'})).toThrow('without a colon')
})
