import {expect, expectTypeOf, test} from 'vitest'
import {Cursor} from '../src/index.ts'

const getters = ['string', 'number', 'integer', 'bigint', 'boolean', 'date', 'uuid'] as const
type Getter = (typeof getters)[number]

const at = (json: string): Cursor => Cursor.open(`{"a": ${json}}`).get('a')

test.each<[Getter, string, unknown]>([
  ['string', '1.50', '1.50'],
  ['string', '{"@id": 1, "#text": "x"}', 'x'],
  ['number', '"+1.5"', 1.5],
  ['integer', '1.0e2', 100],
  ['integer', '"-007"', -7],
  ['bigint', '9007199254740993', 9007199254740993n],
  ['boolean', 'false', false],
  ['boolean', '"1"', true],
  ['uuid', '"ABCDEF01-0000-4000-8000-00000000000A"', 'abcdef01-0000-4000-8000-00000000000a'],
  ['date', '"2024-02-29"', new Date('2024-02-29T00:00Z')],
  ['date', '"2024-02-29T12:30:05.1239"', new Date('2024-02-29T12:30:05.123Z')],
  ['date', '"2024-02-29T12:30+0200"', new Date('2024-02-29T10:30Z')],
  ['date', '621355968000009999', new Date(0)],
  ['date', '"621355968000010000"', new Date(1)],
  ['date', '0', new Date('0001-01-01T00:00Z')]
])('%s() reads %s', (getter, json, value) => {
  expect(at(json)[getter]()).toEqual(value)
})

test.each<[Getter, string]>([
  ['string', '[1]'],
  ['string', '{"b": 1}'],
  ['number', '"0x1F"'],
  ['number', 'true'],
  ['integer', '1.5'],
  ['integer', '9007199254740993'],
  ['bigint', '1e999999999'],
  ['boolean', '"yes"'],
  ['uuid', '"abc"'],
  ['date', '"2023-02-29"'],
  ['date', '"2023-01-01T25:00"'],
  ['date', '"May 5"'],
  ['date', '-1']
])('%s() refuses %s, with its path and place', (getter, json) => {
  expect(() => at(json)[getter]()).toThrow(
    expect.objectContaining({
      source: '@redata/cursor',
      ruleId: 'wrong-type',
      reason: expect.stringContaining('`/a`'),
      line: 1,
      column: 7
    })
  )
})

test.each(getters)('%s() gives its default for what is missing, null or empty', (getter) => {
  for (const cursor of [at('1').get('b'), at('null'), at('""'), Cursor.open('<a> </a>').get('a')])
    expect([cursor[getter]('else'), cursor[getter]()]).toEqual(['else', undefined])
})

test('reads one of some choices', () => {
  const size = at('"s"').enum(['s', 'm'], 'm')
  expectTypeOf(size).toEqualTypeOf<'s' | 'm'>()
  expect([size, at('null').enum(['s', 'm'], 'm'), at('2').enum([1, 2])]).toEqual(['s', 'm', 2])
  expect(() => at('"l"').enum(['s', 'm'])).toThrow('Expected one of `s`, `m` at `/a`, found `l`')
})

test('is `undefined` in type only without a default', () => {
  expectTypeOf(at('1').number()).toEqualTypeOf<number | undefined>()
  expectTypeOf(at('1').number(0)).toEqualTypeOf<number>()
})

test('gives 0 for what is no number', () => {
  expect(['1.5', '"2"', '"x"', '[1]', 'null'].map((json) => at(json).numberOrZero())).toEqual([
    1.5, 2, 0, 0, 0
  ])
})
