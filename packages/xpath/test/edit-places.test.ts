import {jsonFormat} from '@redata/json'
import {fromYaml, toYaml, yamlFormat} from '@redata/yaml'
import {expect, test} from 'vitest'
import {type Edit, edit} from '../src/index.ts'
import {failure, inJson, inXml, inYaml} from './edit-helpers.ts'

const created = (path: string, more: object): Edit => ({
  op: 'set',
  path,
  value: 0,
  create: true,
  ...more
})

test.each([
  ['a b d', 'c', 'a b c d'],
  ['b c', 'a', 'a b c'],
  ['B Z a', 'C', 'B C Z a'],
  ['a B z', 'C', 'a B C z'],
  ['k2 k10', 'k9', 'k2 k9 k10'],
  ['k10 k2', 'k9', 'k10 k2 k9'],
  ['name a b d e', 'c', 'name a b c d e'],
  ['@b/x a', '@a/x', '@a/x @b/x a']
])('among the keys %s, `sorted` puts %s', (keys, key, expected) => {
  const text = JSON.stringify(Object.fromEntries(keys.split(' ').map((each) => [each, 1])))
  const result = JSON.parse(inJson(text, created(`/"${key}"`, {sorted: true})))
  expect(Object.keys(result).join(' ')).toBe(expected)
})

test('the place is that of the first missing key, and a key that exists stays', () => {
  const text = 'a: 1\n# on z\nz: [1]\n'
  expect(inYaml(text, created('/m/p', {before: '/z'}))).toBe('a: 1\nm:\n  p: 0\n# on z\nz: [1]\n')
  expect(inYaml(text, created('/a', {after: '/z'}))).toBe('a: 0\n# on z\nz: [1]\n')
  expect(failure(() => inYaml(text, created('/m', {after: '/q'})))).toMatch(/^no-match: `\/q`/)
})

test('entries go behind a sibling, or by their values', () => {
  const add = (value: unknown, more: object): Edit => ({op: 'add', path: '/l', value, ...more})
  expect(inYaml('l: [1, 2]\n', add(5, {after: '/l[1]'}))).toBe('l: [1, 5, 2]\n')
  expect(inYaml('l: [-5, 2, 10]\n', add(-3, {sorted: true}))).toBe('l: [-5, -3, 2, 10]\n')
  expect(failure(() => inYaml('l: [1]\n', add({}, {sorted: true})))).toMatch(/^invalid-value/)
})

test('elements and attributes take their places', () => {
  expect(inXml('<a x="1" z="2"/>', created('/a/@y', {after: '/a/@x'}))).toBe(
    '<a x="1" y="0" z="2"/>'
  )
  expect(inXml('<a><b/><d/></a>', created('/a/c', {sorted: true, value: [1, 2]}))).toBe(
    '<a><b/><c>1</c><c>2</c><d/></a>'
  )
})

test.each([
  [inYaml, '# above\na: 1\n', '/a', '# above\na: 1 # new\n'],
  [inYaml, 'l:\n  - x\n  - k: 1\n', '/l[2]', 'l:\n  - x\n  # new\n  - k: 1\n'],
  [inYaml, '# Copyright us\nl: [x]\n', '/l', '# Copyright us\n# new\nl: [x]\n'],
  [inXml, '<a>\n  <b x="1"/>\n</a>', '//@x', '<a>\n  <b x="1"/> <!-- new -->\n</a>'],
  [inXml, '<p>a <b>x</b> c</p>', '/p/b', '<p>a <b>x</b><!-- new --> c</p>']
])('a comment is written, reworded and removed: %#', (editor, text, path, expected) => {
  const comment = (from: string, comment: string): string =>
    editor(from, {op: 'set', path, comment})
  expect(comment(text, 'new')).toBe(expected)
  expect(comment(comment(text, 'old'), 'new')).toBe(expected)
  expect(comment(expected, '')).toBe(text)
})

test('a comment of several lines is neither data nor replaced', () => {
  const once = inYaml('a: [1]\n', {op: 'set', path: '/a', comment: 'x\nb: 2'})
  expect(once).toBe('# x\n# b: 2\na: [1]\n')
  expect(inYaml(once, {op: 'set', path: '/a', comment: 'x\nb: 2'})).toBe(once)
  expect(inYaml(once, {op: 'set', path: '/a', comment: 'y'})).toBe(
    '# x\n# b: 2\n# --\n# y\na: [1]\n'
  )
})

test.each(['a: [1]\n', 'a: 1\n'])('comments do not pile up under a longer one: %j', (line) => {
  const comment = (text: string, ...comments: string[]): string =>
    comments.reduce((from, comment) => inYaml(from, {op: 'set', path: '/a', comment}), text)
  const text = `z: 0\n# one\n# two\n${line}`
  expect(comment(text, 'p', 'q\nr', 's\nt')).toBe(`z: 0\n# one\n# two\n# --\n# s\n# t\n${line}`)
  expect(comment(text, 'p', 'q\nr', 's')).toBe(comment(text, 's'))
  expect(comment(text, 'q\nr', '')).toBe(text)
})

test('the comment of a new element leaves the one above the next element alone', () => {
  const text = '<r>\n  <!-- About b -->\n  <b/>\n</r>\n'
  expect(inXml(text, created('/r/a', {sorted: true, comment: 'new'}))).toBe(
    '<r>\n  <a>0</a> <!-- new -->\n  <!-- About b -->\n  <b/>\n</r>\n'
  )
  expect(inXml(text, created('/r/a', {before: 'b', comment: ''}))).toContain('About b')
})

test.each([
  'a: |\n    {"x":  1}\n',
  'a: |- # why\n  {\n    "x":  1\n  }\nb: 1\n',
  'a: |2\n     {"x":  1}\n',
  'a: >\n  {"x":  1}\n',
  `a: '{"x":  1}'\n`,
  'a: "{\\"x\\":  1}\\n"\n',
  'a: |\r\n  {\r\n   "x":  1}\r\n'
])('`inside` keeps both layouts: %j', (text) => {
  const change: Edit = {op: 'set', path: '/x', value: 7, inside: '/a', insideFormat: jsonFormat}
  expect(inYaml(text, change)).toBe(text.replace(':  1', ':  7'))
})

test('edits inside are undone with the rest, and messages name the string', () => {
  const text = 'a: "x: 1"\n'
  const tree = fromYaml(text)
  const inside = {inside: '/a', insideFormat: () => yamlFormat}
  const edits: Edit[] = [
    {op: 'set', path: '/x', value: 2, ...inside},
    {op: 'delete', path: '/y', ...inside}
  ]
  expect(() => edit(tree, edits, {filename: 'f'})).toThrow(
    expect.objectContaining({ruleId: 'no-match', file: 'f#/a'})
  )
  expect(toYaml(tree)).toBe(text)
})

test.each([
  [{op: 'set', path: '/a', value: 1, sorted: true}, 'sorted'],
  [{op: 'add', path: '/a', value: 1, before: 'a', after: 'a'}, 'after'],
  [{op: 'delete', path: '/a', comment: 'x'}, 'comment'],
  [{op: 'delete', path: '/a', inside: '/a'}, 'insideFormat']
])('refuses %j', (change, field) => {
  expect(failure(() => inYaml('a: [1]\n', change as Edit))).toContain(`\`edits[0].${field}\``)
})
