import {edit} from '@redata/xpath'
import {describe, expect, test} from 'vitest'
import {Cursor} from '../src/index.ts'

describe.each(['{"r": {"k": "v"}}', 'r:\n  k: v\n', '<r><k>v</k></r>'])('in %j', (text) => {
  const after = (change: (top: Cursor) => unknown): unknown => {
    const top = Cursor.open(text).get('r')
    change(top)
    return Cursor.open(Cursor.open(top.tree).stringify()).get('r').toJs()
  }

  test('creates the path, which a cursor made earlier sees', () => {
    const data = after((top) => {
      const early = top.get('a', 'b')
      top.get('a', 'b').set('1')
      top.get('a', '@c').set(early)
    })
    expect(data).toEqual({k: 'v', a: {b: '1', '@c': '1'}})
  })

  test('makes a list, and appends', () => {
    const data = after((top) => {
      top.get('k').makeList().append('w')
      top.get('a', 'b').append().get('c').set('1')
      top.get('a', 'b', 1, 'c').set('2')
    })
    expect(data).toEqual({k: ['v', 'w'], a: {b: [{c: '1'}, {c: '2'}]}})
  })

  test('removes, also in a loop', () => {
    const data = after((top) => {
      top.get('k').remove()
      top.get('none').remove()
      for (const entry of top.get('a').set(['1', '2', '3', '4', '5']))
        if (entry.number(0) < 3) entry.remove()
        else entry.set(`${entry.string()}!`)
    })
    expect(data).toEqual({a: ['3!', '4!', '5!']})
  })

  test('replaces a list as a whole', () => {
    expect(after((top) => top.get('k').set(['1', '2']).set('3'))).toEqual({k: '3'})
  })

  test('parses more text in', () => {
    const data = after((top) => top.parse('k: w\na: {b: x}').parse('<a><c>y</c></a>').parse(' '))
    expect(data).toEqual({k: 'w', a: {c: 'y'}})
  })

  test('appends 10,000 entries, and sets and reads as many keys', () => {
    const top = Cursor.open(text).get('r')
    for (let index = 0; index < 10_000; index++) {
      top.get('list').append(index)
      top.get(`k${index}`).set(index)
    }
    expect(top.get('list', 9999).number()).toBe(9999)
    expect(top.keys().filter((key) => top.has(key))).toHaveLength(10_002)
  })
})

test('keeps comments and layout', () => {
  const cursor = Cursor.open("# top\na:   'x' # why\nb: [1]\n")
  cursor.get('a').set('y')
  cursor.get('b').append(2)
  expect(cursor.stringify()).toBe("# top\na:   'y' # why\nb: [1, 2]\n")
})

test('builds from nothing', () => {
  const [object, list] = [Cursor.open(), Cursor.open()]
  object.get('a', 0).set(new Date(0))
  object.get('b').makeList()
  list.append(object.get('b'))
  expect([object.toJs(), list.toJs()]).toEqual([{a: {0: '1970-01-01T00:00:00.000Z'}, b: []}, [[]]])
})

test('skips what is absent, and writes UUIDs in lower case', () => {
  const cursor = Cursor.open('{"a": 1}')
  for (const absent of [null, undefined, '', '00000000-0000-0000-0000-000000000000']) {
    cursor.get('a').setIfPresent(absent)
    cursor.get('b', 'c').setIfPresent(absent)
  }
  expect(cursor.toJs()).toEqual({a: 1})
  expect(cursor.get('a').setIfPresent(0).toJs()).toBe(0)
  const uuid = 'ABCDEF01-0000-4000-8000-00000000000A'
  expect(cursor.get('a').setIfPresent(uuid).toJs()).toBe(uuid.toLowerCase())
})

test('removes every duplicate of a key', () => {
  const cursor = Cursor.open('{"a": 1, "a": 2}')
  cursor.get('a').remove()
  expect(cursor.toJs()).toEqual({})
})

test('does not take another entry for one that it removed', () => {
  const list = Cursor.open('[1]')
  const entry = list.append(2)
  entry.remove()
  list.append(3)
  expect(entry.exists).toBe(false)
})

test('sees what `edit` does to its tree', () => {
  const cursor = Cursor.open().set(
    Object.fromEntries(Array.from({length: 50}, (_, at) => [`k${at}`, at]))
  )
  expect(cursor.has('z')).toBe(false)
  edit(cursor.tree, [{op: 'rename', path: '/k7', name: 'z'}])
  expect(cursor.get('z').number()).toBe(7)
})

test.each<[string, (cursor: Cursor) => unknown]>([
  ['not-a-container', (cursor) => cursor.get('a', 'b').set(1)],
  ['not-a-list', (cursor) => cursor.get('a').append(1)],
  ['invalid-position', (cursor) => cursor.get('list', 5).set(1)],
  ['inside-alias', (cursor) => cursor.get('copy', 0).set(2)],
  ['wrong-type', (cursor) => cursor.parse('[1]')],
  ['anchor-in-use', (cursor) => cursor.parse('a: 2\ndeep: 3')]
])('fails with %s, and changes nothing', (ruleId, change) => {
  const text = 'a: 1\nlist: [1]\ndeep: [&x [1]]\ncopy: *x\n'
  const cursor = Cursor.open(text)
  expect(() => change(cursor)).toThrow(expect.objectContaining({ruleId}))
  expect(cursor.stringify()).toBe(text)
})

test('setIfPresent judges another cursor by what it holds', () => {
  const cursor = Cursor.open('{"a": 1, "b": null, "c": "", "d": 1.50}')
  for (const key of ['missing', 'b', 'c']) cursor.get('a').setIfPresent(cursor.get(key))
  expect(cursor.get('a').integer()).toBe(1)
  expect(cursor.get('a').setIfPresent(cursor.proxy().d).string()).toBe('1.50')
})

test('a JSON text whose root is removed holds null', () => {
  const cursor = Cursor.open('{"a": 1}')
  cursor.remove()
  expect([cursor.exists, cursor.stringify()]).toEqual([false, 'null'])
})
