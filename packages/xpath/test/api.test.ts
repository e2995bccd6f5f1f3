import type {Root} from '@redata/core'
import {fromJson, jsonlStringify, jsonParse} from '@redata/json'
import {fromXml} from '@redata/xml'
import {fromYaml} from '@redata/yaml'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {compile, evaluate, type NodeItem, select, selectAll, xpathSelect} from '../src/index.ts'
import {failure, valuesOf} from './expressions.ts'

const tree = fromJson('{"shop": {"tags": ["a", "b"], "open": true}}')

describe('items', () => {
  test('have a kind, and show nothing else of the engine', () => {
    const items = evaluate('/shop, 1, map {}, [], abs#1', tree)
    expect(items.map(({kind}) => kind)).toEqual(['node', 'atomic', 'map', 'array', 'function'])
    expect(items.flatMap(Object.keys)).toEqual(items.map(() => 'kind'))
  })

  test('of a node know their place', () => {
    const [item] = evaluate('//tags[2]', tree) as NodeItem[]
    expect(item).toMatchObject({name: 'tags', path: '/shop/tags[2]', node: {value: 'b'}})
    expect(item?.parent?.name).toBe('shop')
  })
})

describe('contexts', () => {
  test('a root runs once for each document', () => {
    expect(valuesOf('count(a)', fromYaml('a: [1, 2]\n---\nb: 1\n'))).toEqual([2, 0])
    expect(valuesOf('1', {type: 'root', children: []})).toEqual([])
  })

  test('an item keeps its place, and a node is its own root', () => {
    expect(valuesOf('../open', evaluate('//tags', tree)[0])).toEqual([true])
    expect(valuesOf('/open, ..', select('/shop', tree))).toEqual([true])
  })

  test.each(['{"a": 1}', {a: 1}])('%j is refused', (context) => {
    expect(() => evaluate('a', context as never)).toThrow(failure('invalid-option'))
  })
})

test('a query is reused, with variables from compiling and from each run', () => {
  const query = compile('$a + $b', {variables: {a: 1, b: 1}})
  expect(query()[0]?.toJs()).toBe(2)
  expect(query.evaluate(null, {variables: {b: 5}})[0]?.toJs()).toBe(6)
  expect(query()[0]?.toJs()).toBe(2)
  expect(() => compile('$c')()).toThrow(failure('XPST0008'))
})

test('select gives the tree’s own nodes', () => {
  const xml = fromXml('<a><b/><b/></a>')
  expect(select('/a', xml)).toBe(xml.children[0]?.children[0])
  expect(selectAll('//b', xml)).toHaveLength(2)
  expect(select('//c', xml)).toBeUndefined()
  expect(() => select('count(//b)', xml)).toThrow(failure('XPTY0004'))
})

describe('variables', () => {
  const cyclic: unknown[] = []
  cyclic.push(cyclic)

  test.each<[string, unknown, unknown[]]>([
    ['$v', '" or 1 = 1', ['" or 1 = 1']],
    ['$v + 1', 2n ** 64n, [2n ** 64n + 1n]],
    ['count($v)', null, [0]],
    ['$v[2], $v[3]?1', [1, 2, [3]], [2, 3]],
    ['$v?a?2, $v/a[1], $v//c', {a: [1, 2], b: {c: 3}}, [2, 1, 3]],
    ['$v?__proto__', JSON.parse('{"__proto__": 1}'), [1]],
    ['$v(1)', new Map([[1, 'one']]), ['one']],
    ['year-from-dateTime($v)', new Date('2020-05-05T00:00:00Z'), [2020]],
    ['$v/../open', evaluate('//tags', tree), [true]],
    ['$v/shop/open', tree, [true]]
  ])('%s', (expression, v, expected) => {
    expect(valuesOf(expression, null, {variables: {v}})).toEqual(expected)
  })

  test.each([
    [cyclic, 'cyclic-value'],
    [() => 1, 'invalid-value']
  ])('that are no data are refused', (v, ruleId) => {
    expect(() => evaluate('$v', null, {variables: {v}})).toThrow(failure(ruleId))
  })
})

describe('functions', () => {
  test('take and give plain values', () => {
    const functions = {all: (...args: unknown[]) => JSON.stringify(args), 'my:pair': () => [1, 2]}
    expect(valuesOf('all((), //open, //tags), my:pair#0()', tree, {functions})).toEqual([
      '[null,true,["a","b"]]',
      1,
      2
    ])
  })

  test('can take and give items', () => {
    const values = valuesOf('second(//tags)/../open', tree, {
      functions: {
        second() {
          return this.items[0]?.[1]
        }
      }
    })
    expect(values).toEqual([true])
  })

  test('supply the means to read', () => {
    const functions = {doc: (name: string) => fromXml(`<${name}>1</${name}>`)}
    expect(valuesOf('doc("a")/a', null, {functions})).toEqual(['1'])
  })

  test('that throw give a message with the cause', () => {
    const cause = new Error('No luck')
    function broken(): never {
      throw cause
    }
    expect(() => evaluate('1 + broken()', null, {functions: {broken}})).toThrow(
      expect.objectContaining({ruleId: 'FOER0000', column: 5, cause})
    )
  })

  test('trace gives a note', () => {
    const notes: string[] = []
    evaluate('trace((1, 2), "Seen")', null, {onMessage: ({reason}) => notes.push(reason)})
    expect(notes).toEqual(['Seen: 1, 2'])
  })
})

describe('xpathSelect', () => {
  const text = '{"tags": ["a"], "n": [1.50, 2]}'

  test.each([
    ['/tags', '["a"]\n'],
    ['(//tags), /missing | /n', '["a"]\n[1.50,2]\n'],
    ['for $i in 1 return let $j := 2 return /"tags"', '["a"]\n'],
    ['/n[. > 0]', '1.50\n2\n'],
    [{path: 'map {"k": $k}', variables: {k: 1}}, '{"k":1}\n'],
    ['/missing', '']
  ])('makes documents of %j', (options, expected) => {
    const processor = unified().use(jsonParse).use(xpathSelect, options).use(jsonlStringify)
    expect(String(processor.processSync(text))).toBe(expected)
  })

  test('keeps no origin', () => {
    const result = unified().use(xpathSelect, '.').runSync(fromJson(text)) as Root
    expect(result.origin).toBeUndefined()
  })
})
