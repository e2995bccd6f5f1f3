import {evaluate} from '@redata/xpath'
import {parse} from 'redata'
import {describe, expect, test} from 'vitest'
import {Cursor} from '../src/index.ts'

const orders = {
  json: '{"order": {"@id": "7", "line": [{"sku": "a"}, {"sku": "b"}], "tag": "new", "note": null}}',
  yaml: 'order:\n  "@id": "7"\n  line:\n    - sku: a\n    - sku: b\n  tag: new\n  note:\n',
  xml: '<order id="7">\n <line><sku>a</sku></line>\n <line><sku>b</sku></line>\n <tag>new</tag><note/></order>'
}

describe.each(Object.entries(orders))('in %s', (_, text) => {
  const order = Cursor.open(text).get('order')

  test('sees the shape that XPath sees', () => {
    const sku = order.get('line', 1, 'sku')
    expect([sku.string(), sku.path]).toEqual(['b', '/order/line[2]/sku'])
    expect(evaluate('/order/line[2]/sku', order.tree)[0]?.toJs()).toBe('b')
    expect(order.get('@id').integer()).toBe(7)
    expect(order.get('line', -2, 'sku').string()).toBe('a')
    expect(order.toJs()).toEqual(JSON.parse(orders.json).order)
  })

  test('reads through missing keys, and creates nothing', () => {
    const nowhere = order.get('tag', 'a', 3, 'b')
    expect([nowhere.exists, nowhere.string(), nowhere.keys(), nowhere.toJs()]).toEqual([
      false,
      undefined,
      [],
      undefined
    ])
    expect(order.tree).toEqual(parse(text))
  })

  test('tells what exists from what has content', () => {
    expect([order.has('note'), order.has('line', 2)]).toEqual([true, false])
    const keys = ['note', 'none', 'line', '@id']
    expect(keys.map((key) => order.get(key).hasContent)).toEqual([false, false, true, true])
  })

  test('iterates over keys and children', () => {
    expect(order.keys()).toEqual(['@id', 'line', 'tag', 'note'])
    expect(
      order
        .get('line')
        .entries()
        .map(([key, line]) => key + line.get('sku').string())
    ).toEqual(['0a', '1b'])
    expect([...order.get('tag')].map((tag) => tag.string())).toEqual(['new'])
    expect(order.get('none').list()).toEqual([])
  })

  test('writes any part in any format', () => {
    const line = order.get('line', 0)
    expect(line.stringify({to: 'json', indent: 0})).toBe('{"sku":"a"}\n')
    expect(line.stringify({to: 'json'})).toBe('{\n  "sku": "a"\n}\n')
    expect(line.stringify({to: 'yaml'})).toBe('sku: a\n')
    expect(line.stringify({to: 'xml', indent: 0}).trim()).toBe('<line><sku>a</sku></line>')
  })

  test('clones a part', () => {
    const copy = order.get('line', 0).clone()
    copy.get('sku').set('z')
    expect([copy.toJs(), order.get('line', 0).toJs()]).toEqual([{sku: 'z'}, {sku: 'a'}])
  })
})

test('opens text, bytes, a tree or nothing', () => {
  for (const given of ['a: 1', new TextEncoder().encode('{"a": 1}'), parse('<a>1</a>')])
    expect(Cursor.open(given).get('a').number()).toBe(1)
  for (const empty of [Cursor.open(), Cursor.open(' \n'), new Cursor()])
    expect([empty.exists, empty.stringify()]).toEqual([false, 'null\n'])
  expect(() => Cursor.open({a: 1} as never)).toThrow('for plain data')
})

test('falls back on the mixed syntax, unless a format is given', () => {
  const text = '{"a": <b>1</b> "c": 2}'
  expect(Cursor.open(text).get('a', 'b').number()).toBe(1)
  expect(Cursor.open('<a>1</a><b>2</b>').get('b').number()).toBe(2)
  expect(Cursor.open('{a: 1} # YAML').stringify()).toBe('{a: 1} # YAML')
  expect(() => Cursor.open(text, {from: 'json'})).toThrow()
})

test('keeps the layout of a whole tree and of its clone, unless given an indent', () => {
  const cursor = Cursor.open('{ "a" : 1 } // one')
  expect(cursor.clone().stringify()).toBe('{ "a" : 1 } // one')
  expect(cursor.stringify({indent: 0})).toBe('{"a":1}\n')
})

test('takes numbers as the keys of an object', () => {
  expect(Cursor.open('2024: leap').get(2024).string()).toBe('leap')
})

test('sees through aliases and prefixes, and a stream as a list', () => {
  expect(Cursor.open('a: &x {b: 1}\nc: {<<: *x}').get('c', 'b').number()).toBe(1)
  expect(Cursor.open('<s:a xmlns:s="u"><s:b>1</s:b></s:a>').get('a', 'b').number()).toBe(1)
  expect(Cursor.open('a: 1\n---\na: 2').get(1, 'a').number()).toBe(2)
})

test.each(['cat', 'object'])('does not take data with the type %s for a tree', (type) => {
  expect(() => Cursor.open({type} as never)).toThrow('for plain data')
})
