import {toJs} from '@redata/core'
import {describe, expect, test} from 'vitest'
import {bare, failureOf, withMessages} from '../../../test/support/trees.ts'
import {fromYaml, yamlFormat} from '../src/index.ts'
import {nodeOf, read} from './support.ts'

describe.each(['\n', '\r\n', '\r'])('with the line end %j', (lineEnd) => {
  test.each([
    ['a: 1\nb:\n  c: x y\n  d:\ne: true\n', {a: 1, b: {c: 'x y', d: null}, e: true}],
    ['a:\n- 1\n- - 2\n  - b: 3\n    c: 4\nd: 5', {a: [1, [2, {b: 3, c: 4}]], d: 5}],
    ['? a\n: - b\n? c\n', {a: ['b'], c: null}],
    ['[a, b: c, {d, "e":f, ? g : h}, ]', ['a', {b: 'c'}, {d: null, e: 'f', g: 'h'}]],
    ['a: one\n  two\n\n  three\nb: x', {a: 'one two\nthree', b: 'x'}],
    ['a: http://host/x#y # z\nb:c: d\n', {a: 'http://host/x#y', 'b:c': 'd'}],
    ["- 'it''s  \n  so'\n", ["it's so"]],
    ['"\\t\\x41\\u00e9\\U0001F600\\N \\\n  b"', '\tAé😀\x85 b'],
    ['- |\n  a\n   b\n\n- |-\n  a\n- |+\n  a\n\n', ['a\n b\n', 'a', 'a\n\n']],
    ['a: >\n  b\n  c\n\n  d\n   e\n  f', {a: 'b c\nd\n e\nf\n'}],
    ['- |2\n    a\n  b\n', ['  a\nb\n']],
    ['a: &x {b: 1}\nc:\n  <<: *x\n  d: 2\n', {a: {b: 1}, c: {b: 1, d: 2}}],
    ['a:\t1\nb:\n \t2\n', {a: 1, b: 2}]
  ])('reads %j', (text, value) => {
    expect(read(text.replaceAll('\n', lineEnd), {strict: true})).toEqual(value)
  })
})

test.each([
  ['', []],
  ['# nothing\n', []],
  ['---\n---\na\n...\nb\n', [null, 'a', 'b']],
  ['%YAML 1.2\n--- a\n\ufeff---\nb', ['a', 'b']]
])('divides %j into documents', (text, values) => {
  expect(fromYaml(text).children.map((document) => toJs(document))).toEqual(values)
})

test.each([
  ['a: [\n1,\n]', {a: [1]}],
  ['a: "b\nc"', {a: 'b c'}],
  ['a: "b"# c', {a: 'b'}],
  ['a: b\x7f\nc: d', {a: 'b\x7f', c: 'd'}],
  [`${'k'.repeat(1025)}: 1\n`, {['k'.repeat(1025)]: 1}]
])('forgives %j unless strict', (text, value) => {
  expect(read(text)).toEqual(value)
  expect(failureOf(() => read(text, {strict: true})).source).toBe('@redata/yaml')
})

describe('scalars', () => {
  test.each([
    ['1.50', '1.50'],
    ['+1', '1'],
    ['-.5e3', '-0.5e3'],
    ['1.', '1.0'],
    ['007', '7'],
    ['0o17', '15'],
    ['0xFFFFFFFFFFFFFFFFF', '295147905179352825855'],
    ['-.INF', '-Infinity'],
    ['.nan', 'NaN'],
    ['!!int "12"', '12'],
    ['!!float 3', '3.0']
  ])('%s is the number %s', (text, value) => {
    expect(bare(nodeOf(text), 'spelling')).toEqual({type: 'number', value})
  })

  test.each(['yes', '1_000', '1:30', '2031-04-09', '0x', '.', '-0x1', 'tRUE'])(
    '%s is text',
    (text) => {
      expect(read(text)).toBe(text)
    }
  )

  test.each([
    ['[007, 0, 0.10]', []],
    ['0755', ['leading-zero']],
    ['a: {{ name }}', ['unquoted-template']],
    ['%YAML 1.1\n%ODD\n--- a', ['yaml-version', 'unknown-directive']]
  ])('%j warns of %j', (text, ruleIds) => {
    expect(withMessages((onMessage) => fromYaml(text, {onMessage})).ruleIds).toEqual(ruleIds)
  })
})

test.each([
  ['!!str 1', {type: 'string', value: '1'}],
  ['! true', {type: 'string', value: 'true'}],
  ['!!seq []', {type: 'array', children: []}],
  ['!Port 80', {type: 'number', value: '80', tag: '!Port'}],
  ['!Port "80"', {type: 'string', value: '80', tag: '!Port'}],
  ['!Mask 0x1F', {type: 'string', value: '0x1F', tag: '!Mask'}],
  ['&a !Zones', {type: 'null', value: null, tag: '!Zones', anchor: 'a'}],
  ['!!binary 1234', {type: 'string', value: '1234', tag: 'tag:yaml.org,2002:binary'}],
  ['%TAG !e! urn:x:\n--- !e!a%21 b', {type: 'string', value: 'b', tag: 'urn:x:a!'}]
])('applies or keeps the tag of %j', (text, node) => {
  expect(bare(nodeOf(text))).toEqual(node)
})

test('names every kind of key, and keeps those that are not ordinary strings', () => {
  const text = 'a: &v x\n"b": 1\n0x10: 1\nnull: 1\n*v : 1\n[c, {d: e}]: 1\n!t f: 1\n<<: {}\n'
  expect(nodeOf(text).children.map(({name, key, merge}) => [name, key?.type, merge])).toEqual([
    ['a', undefined, undefined],
    ['b', undefined, undefined],
    ['16', 'number', undefined],
    ['null', 'null', undefined],
    ['x', 'alias', undefined],
    ['[c, {d: e}]', 'array', undefined],
    ['f', 'string', undefined],
    ['<<', undefined, true]
  ])
  expect(nodeOf('"<<": 1').children[0].merge).toBeUndefined()
})

test.each([
  ['a: &x !t b # c\n', ['a: &x !t b', 'a: &x !t b', 'a: &x !t b', '&x !t b']],
  ['# c\n--- &x\n- a\n- !t\n... # d', ['--- &x\n- a\n- !t\n...', '&x\n- a\n- !t', 'a', '!t']],
  ['? a\n:  \n', ['? a\n:', '? a\n:', '? a\n:', '']],
  [
    '- |\n  a\n\n- |+\n  b\n\n',
    [...Array(2).fill('- |\n  a\n\n- |+\n  b\n'), '|\n  a', '|+\n  b\n']
  ],
  ['[ a: b ]\n', ['[ a: b ]', '[ a: b ]', 'a: b', 'a: b', 'b']]
])('gives each node of %j its range', (text, ranges) => {
  const slices = (node) => [
    text.slice(node.start, node.end),
    ...(node.children ?? []).flatMap(slices)
  ]
  expect(slices(fromYaml(text).children[0])).toEqual(ranges)
})

test.each([
  ['# c\n\nname: x', true],
  ['---\n[1]', true],
  ['- a', true],
  ['"a b": 1', true],
  ['/pets/{id}:\n  get: 1', true],
  ['{"a": 1}', false],
  ['"a: b"', false],
  ['// note: x\n{}', false],
  ['<a b="c: d"/>', false],
  ['-1', false]
])('detects %j as %s', (head, expected) => {
  expect(yamlFormat.definition.detect(head)).toBe(expected)
})

test.each([0, 300, 340, 342, 680, 690, 1500])('a list is a key after %i other lists', (count) => {
  const [list] = fromYaml(`[${'[],'.repeat(count)}[[a], b]: c]`).children[0].children
  expect(list.children.at(-1).children[0].name).toBe('[[a], b]')
})
