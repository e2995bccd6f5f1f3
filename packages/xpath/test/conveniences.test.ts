import {fromJson} from '@redata/json'
import {fromXml} from '@redata/xml'
import {fromYaml} from '@redata/yaml'
import {describe, expect, test} from 'vitest'
import {outcome, valuesOf} from './expressions.ts'

describe('values', () => {
  const tree = fromJson(`{
    "deps": {"@types/node": "20", "a b": [1, 2], "build:prod": "x"},
    "lamps": [{"id": "a", "on": false}, {"id": "b", "on": true}, {"id": "c", "on": null}],
    "big": 9007199254740993, "price": 1.50, "one": ["x"], "none": []
  }`)

  test.each([
    ['/deps/"@types/node"', '20', '@types/node'],
    ['"deps"/"a b"[2]', '2', 'XPTY0019'],
    ['/deps/build:prod', 'x', 'XPST0081'],
    ['/lamps[on]/id', 'b', 'a b c'],
    ['/lamps[not(on)]/id', 'a c', ''],
    ['/lamps[exists(on)]/id', 'a b c', 'a b c'],
    ['/lamps[on = false]/id', 'a', ''],
    ['/lamps[true eq on]/id', 'b', ''],
    ['/big + 2', '9007199254740995', '9.007199254740994E15'],
    ['concat(/price, ""), string-length(/price)', '1.50 4', '1.50 4'],
    ['/lamps[id > 1]', '', 'FORG0001'],
    ['map {"a": [1, 2]}/a[2]', '2', 'XPTY0019']
  ])('%s', (expression, convenient, standard) => {
    expect(outcome(expression, tree)).toBe(convenient)
    expect(outcome(expression, tree, {standard: true})).toBe(standard)
  })

  test('a list stays a list as the value of a map', () => {
    const expression = `map {
      "one": one, "none": /none, "deep": //one, "entry": one[1], "missing": nothing,
      "chosen": if (price) then (one) else 0
    }`
    expect(valuesOf(expression, tree)).toEqual([
      {one: ['x'], none: [], deep: ['x'], entry: 'x', missing: null, chosen: ['x']}
    ])
  })
})

describe('namespaces', () => {
  const tree = fromXml('<r xmlns="urn:a" xmlns:p="urn:b"><v>1</v><p:v>2</p:v></r>')

  test('a bare name matches in any, and the document binds its own prefixes', () => {
    expect(outcome('/r/v', tree)).toBe('1 2')
    expect(outcome('//p:v', tree)).toBe('2')
    expect(outcome('//q:v', tree)).toBe('XPST0081')
    expect(outcome('/r/v', tree, {standard: true})).toBe('')
  })

  test('the caller’s come first', () => {
    expect(outcome('//p:v', tree, {namespaces: {p: 'urn:a'}})).toBe('1')
    expect(outcome('//v', tree, {namespaces: {'': 'urn:b'}})).toBe('2')
  })
})

test.each([
  ['//form', ['Signup']],
  ['//status', ['open']],
  ['//fields/*', ['Ada', 'Oslo']]
])('%s gives the same in every format', (expression, expected) => {
  const trees = [
    fromJson('{"m": {"form": "Signup", "status": "open", "fields": {"n": "Ada", "c": "Oslo"}}}'),
    fromXml(
      '<m><form>Signup</form><status>open</status><fields><n>Ada</n><c>Oslo</c></fields></m>'
    ),
    fromYaml('m:\n  form: Signup\n  status: open\n  fields: {n: Ada, c: Oslo}\n')
  ]
  for (const tree of trees) expect(valuesOf(expression, tree)).toEqual(expected)
})
