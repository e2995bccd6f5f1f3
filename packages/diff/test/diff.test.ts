import {fromJs, toJs} from '@redata/core'
import {fromJson, fromJsonl} from '@redata/json'
import {fromYaml} from '@redata/yaml'
import {expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {diff} from '../src/index.ts'
import {summary} from './support.ts'

const between = (before, after, options) =>
  summary(diff(fromYaml(before), fromYaml(after), options))

test('layout, comments, member order, aliases and spelling do not count', () => {
  const yaml = '# c\nb: &x {n: 0x10, f: 1.50}\na: {<<: *x, 200: ~}\n'
  const json = '{"a": {"200": null, "f": 15e-1, "n": 16}, "b": {"f": 1.5, "n": 16.0}}'
  expect(diff(fromYaml(yaml), fromJson(json))).toEqual([])
})

test('types, tags and the last digit do', () => {
  expect(
    between('a: 1\nb: !Ref x\nc: 9007199254740993', 'a: "1"\nb: x\nc: 9007199254740992')
  ).toEqual(['replace /a', 'replace /b', 'replace /c'])
})

test('a change has its address, both nodes and both places', () => {
  const before = fromYaml('---\na: 1\n---\ndeps:\n  "@types/node": 1.50\n  gone: x\n')
  const after = fromJsonl('{"a": 1}\n{"deps": {"@types/node": 2, "new": []}}\n')
  expect(diff(before, after)).toMatchObject([
    {
      kind: 'replace',
      document: 1,
      path: '/deps/"@types/node"',
      pointer: '/deps/@types~1node',
      before: {node: {type: 'number', value: '1.50'}, place: {line: 5, column: 18}},
      after: {node: {type: 'number', value: '2'}, place: {line: 2, column: 26}}
    },
    {kind: 'remove', path: '/deps/gone', before: {place: {line: 6, column: 3}}},
    {kind: 'add', path: '/deps/new', after: {node: {type: 'array'}, place: {line: 2, column: 29}}}
  ])
})

test.each([
  ['1', '2', '/', ''],
  ['[[0, 1]]', '[[0, 2]]', '/item[1]/item[2]', '/0/1'],
  ['a: [[1]]', 'a: [[2]]', '/a[1]/item[1]', '/a/0/0'],
  ['a: {"@id": 1}', 'a: {"@id": 2}', '/a/@id', '/a/@id'],
  ['a: {"#text": 1}', 'a: {"#text": 2}', '/a/text()', '/a/#text'],
  ['\'a "~"\': 1', '\'a "~"\': 2', '/\'a "~"\'', '/a "~0"'],
  ['__proto__: 1', '__proto__: 2', '/__proto__', '/__proto__']
])('the address of %s', (before, after, path, pointer) => {
  expect(diff(fromYaml(before), fromYaml(after))).toMatchObject([{path, pointer}])
})

test('a node is given without its aliases', () => {
  const [change] = diff(fromYaml('a: &x 1'), fromYaml('a: &x 1\nb: [*x]'))
  expect(toJs(change.after.node)).toEqual([1])
})

test('of a repeated key the last counts', () => {
  expect(diff(fromJson('{"a": 1, "a": 2}'), fromJson('{"a": 2}'))).toEqual([])
})

test('documents are aligned like a list', () => {
  const changes = diff(fromJsonl('{"a":1}\n{"b":2}\n'), fromJsonl('0\n{"a":1}\n{"b":3}\n'))
  expect(changes.map(({kind, document, path}) => [kind, document, path])).toEqual([
    ['add', 0, '/'],
    ['replace', 1, '/b']
  ])
})

test('`key` matches entries wherever they stand', () => {
  const before = 'l: [{id: a, v: 1}, {id: b, v: 2}, {id: c, v: 3}, x]'
  const after = 'l: [{id: d, v: 3}, {id: b, v: 2}, x, {id: a, v: 9}]'
  expect(between(before, after, {key: 'id'}).sort()).toEqual([
    'add /l[1]',
    'remove /l[3]',
    'replace /l[1]/v'
  ])
})

test('`key` may be a path, and matches documents too', () => {
  const [one, two] = ['meta: {name: a}\n', 'meta: {name: b}\n']
  expect(between(`${one}---\n${two}`, `${two}---\n${one}`, {key: ['id', 'meta/name']})).toEqual([])
})

test('`ignore` takes names and patterns, and has no part in alignment', () => {
  const before = '{at: 1, "@v": 1, l: [{at: 1, n: x}, {at: 2, n: x}], o: {n: 1}}'
  const after = '{"@v": 2, l: [{at: 3, n: y}, {at: 1, n: x}, {at: 5, n: x}], o: {n: 2}}'
  expect(between(before, after, {ignore: ['at', '/o/n', '/@v']})).toEqual(['add /l[1]'])
})

test('bad options and trees are refused', () => {
  const tree = fromJs({})
  expect(failureOf(() => diff(tree, tree, {key: 1})).ruleId).toBe('invalid-option')
  expect(failureOf(() => diff(tree, tree, {ignore: '/a[1]'})).ruleId).toBe('invalid-pattern')
  expect(failureOf(() => diff({a: 1}, tree)).ruleId).toBe('invalid-tree')
})

test('an error names the file that it is in', () => {
  const options = {filename: 'a.yaml', secondFilename: 'b.yaml'}
  const error = failureOf(() => diff(fromYaml('1'), fromYaml('&a [*a]'), options))
  expect(error).toMatchObject({ruleId: 'cyclic-alias', file: 'b.yaml'})
})

test('compares nodes of any type, and nothing else', () => {
  const node = {type: 'string', value: 'a'} as const
  expect(diff(node, {...node})).toEqual([])
  expect(() => diff(node, '"a"' as never)).toThrow('Expected a node')
})
