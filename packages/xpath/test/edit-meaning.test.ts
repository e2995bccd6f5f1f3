import {build, type Root} from '@redata/core'
import {fromJson, toJson} from '@redata/json'
import {fromYaml} from '@redata/yaml'
import {expect, test} from 'vitest'
import {type Edit, edit, evaluate} from '../src/index.ts'
import {failure, inJson, inXml, inYaml} from './edit-helpers.ts'

const compute = (path: string, expr: string): Edit => ({op: 'set', path, expr})

test.each([
  ['a: [1, [2, 3]]', '/a', '. * 2', 'a: [2, [4, 6]]'],
  ['a: [x, z]', '/a', 'upper-case(string())', 'a: [X, Z]'],
  ['a: []', '/a', '. + 1', 'a: []'],
  ['[1, 2]', '/', '. + 1', '[2, 3]'],
  ['a: &l [1]\nb: *l', '/(a, b)', '. + 1', 'a: &l [2]\nb: *l'],
  ['a: {b: 1, c: 2}', '/a', 'count(*)', 'a: 2'],
  ['a: {b: x, c: z}\nd: 0', '/d', 'count(//*[. = "x"])', 'a: {b: x, c: z}\nd: 1'],
  ['a: {b: x, c: z}\nd: x', '/d', 'count(//*[contains(., "z")])', 'a: {b: x, c: z}\nd: 2']
])('in %j, sets %s to %s', (text, path, expr, expected) => {
  expect(inYaml(text, compute(path, expr))).toBe(expected)
})

test('an object has no text to write', () => {
  for (const run of [
    () => inJson('{"a": [{"b": 1}]}', compute('/a', '. + 1')),
    () => inJson('{"a": {"b": 1, "c": 2}, "d": 0}', compute('/d', '../a || "!"')),
    () => inJson('{"a": [[1, 2]]}', {op: 'add', path: '/a', expr: '. + 1'}),
    () => inXml('<a> <p>80</p> <p>443</p> </a>', compute('/a', 'normalize-space()'))
  ])
    expect(failure(run)).toMatch(/^no-text/)
  expect(inXml('<p>a <b>c</b></p>', compute('/p', 'string()'))).toBe('<p>a c</p>')
})

test('a list that is added to at its anchor is left alone where it is an alias', () => {
  expect(inYaml('a: {l: &l [1]}\nb: {l: *l}', {op: 'add', path: '//l', value: 2})).toBe(
    'a: {l: &l [1, 2]}\nb: {l: *l}'
  )
})

test('only a value without a tag of its own inherits one', () => {
  const set = (text: string): string =>
    inYaml('a: !Ref x', {op: 'set', path: '/a', value: fromYaml(text)})
  expect(['z', '!!str z', '!!int 1', '!Sub z'].map(set)).toEqual([
    'a: !Ref z',
    'a: z',
    'a: 1',
    'a: !Sub z'
  ])
})

test('a spelling belongs to its value', () => {
  const spelt = {...build.string('yes'), spelling: {syntax: 'yaml', text: 'yes'}}
  const tree = build.object([build.member('a', spelt), build.member('b', build.string('x'))])
  edit(tree, [compute('/b', '../a'), {op: 'set', path: '/a', value: 'no'}])
  expect(tree.children.map(({children}) => children[0])).toStrictEqual([
    build.string('no'),
    {...build.string('yes'), spelling: {syntax: 'yaml', text: 'yes'}}
  ])
})

test('a stored tree of JSON takes no comments', () => {
  const tree: Root = JSON.parse(JSON.stringify(fromJson('{"a": 1}')))
  edit(tree, [{op: 'set', path: '/a', value: fromYaml('b: 1 # why')}])
  expect(toJson(tree)).toBe('{"a": {"b": 1}}')
})

test('warns of data that is taken for a node', () => {
  const rulesFor = (value: unknown): unknown[] => {
    const rules: unknown[] = []
    inJson(
      '{"a": 1}',
      {op: 'set', path: '/a', value},
      {onMessage: ({ruleId}) => rules.push(ruleId)}
    )
    return rules
  }
  expect(rulesFor({type: 'string', value: 'b'})).toEqual(['taken-for-node'])
  expect([build.number('1.50'), fromJson('"b"'), {type: 'string'}].flatMap(rulesFor)).toEqual([])
})

test('what edits make is held to the limits', () => {
  const doubling = Array.from({length: 40}, (): Edit => ({op: 'add', path: '/a', expr: '/a'}))
  expect(failure(() => edit(fromJson('{"a": [1]}'), doubling, {maxNodes: 1000}))).toMatch(
    /^max-nodes/
  )
  const longer = Array.from({length: 20}, () => compute('/a', '. || .'))
  expect(failure(() => edit(fromJson('{"a": "x"}'), longer, {maxSize: 1000}))).toMatch(/^max-size/)
})

test('only the sequences that are held count towards maxNodes', () => {
  const run = (expr: string): string =>
    failure(() => evaluate(expr, fromJson('1'), {maxNodes: 100}))
  expect(run('sort(1 to 5000)')).toMatch(/^max-nodes/)
  expect(run('count(for $n in 1 to 5000 return $n)')).toBe('no error')
})
