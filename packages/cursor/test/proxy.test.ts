import {inspect} from 'node:util'
import {expect, test} from 'vitest'
import {Cursor, cursorOf} from '../src/index.ts'

interface Shape {
  a: {b: {c: number}}
  count: number
  name?: string
  tags: string[]
}

test('assigns, deletes and calculates', () => {
  const cursor = Cursor.open('count: 1.5\nname: x\ntags: [p, q]\n')
  const data = cursor.proxy<Shape>()
  expect([data.count + 1, data.a.b.c + 1, `${data.name}!`]).toEqual([2.5, 1, 'x!'])
  expect([...data.tags].map(String)).toEqual(['p', 'q'])
  data.a.b.c = 1
  data.count++
  data.tags[2] = data.name ?? ''
  delete data.name
  expect(cursor.toJs()).toEqual({count: 2.5, tags: ['p', 'q', 'x'], a: {b: {c: 1}}})
  expect([Object.keys(data), 'a' in data, 'z' in data]).toEqual([
    ['count', 'tags', 'a'],
    true,
    false
  ])
  expect(cursorOf(data.a.b.c).integer()).toBe(1)
})

test('calculates with the text of markup', () => {
  expect(Cursor.open('<count>2</count>').proxy<Shape>().count + 1).toBe(3)
})

test.each(['then', 'constructor', '__proto__', 'toString', 'toJSON'])(
  'takes %s as data',
  async (key) => {
    const cursor = Cursor.open()
    const data = cursor.proxy<Record<string, number>>()
    data[key] = 1
    expect(Number(data[key])).toBe(1)
    expect(cursor.stringify({indent: 0})).toBe(`{"${key}":1}\n`)
    expect((await data) === data).toBe(true)
  }
)

test('is harmless to log', () => {
  const cursor = Cursor.open('{"a": [1]}')
  const data = cursor.proxy()
  expect([inspect(data), JSON.stringify(data), String(data)]).toEqual([
    '{ a: [ 1 ] }',
    '{"a":[1]}',
    '{"a":[1]}'
  ])
  expect(inspect(data.missing)).toBe('undefined')
  expect(cursor.stringify()).toBe('{"a": [1]}')
})

test('assigns proxies inside plain data, and data that looks like a node', () => {
  const cursor = Cursor.open('{"a": 1, "b": [2]}')
  const data = cursor.proxy<Record<string, unknown>>()
  data.c = {a: data.a, b: data.b, missing: data.missing}
  data.d = {type: 'text', value: 'hi'}
  expect(cursor.toJs()).toEqual({
    a: 1,
    b: [2],
    c: {a: 1, b: [2]},
    d: {type: 'text', value: 'hi'}
  })
})

test('never rounds a large integer', () => {
  const cursor = Cursor.open('count: 9007199254740993')
  const data = cursor.proxy<Shape>()
  data.count++
  expect(cursor.stringify()).toBe('count: 9007199254740994')
  expect(() => data.count + 1).toThrow(TypeError)
})
