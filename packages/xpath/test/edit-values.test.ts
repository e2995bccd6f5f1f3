import {toJs} from '@redata/core'
import {fromJson} from '@redata/json'
import {fromXml} from '@redata/xml'
import {fromYaml} from '@redata/yaml'
import {describe, expect, test} from 'vitest'
import {type Edit, edit} from '../src/index.ts'
import {applyEdits} from '../src/internal.ts'
import {failure, inJson, inYaml} from './edit-helpers.ts'

type Case = [before: unknown, edit: Edit, after: unknown]

const set = (path: string, value: unknown): Edit => ({op: 'set', path, value})
const create = (path: string, value: unknown): Edit => ({op: 'set', path, value, create: true})
const add = (path: string, value: unknown, before?: string): Edit => ({
  op: 'add',
  path,
  value,
  before
})
const remove = (path: string): Edit => ({op: 'delete', path})
const rename = (path: string, name: string): Edit => ({op: 'rename', path, name})

test.each<Case>([
  [{a: [1, 2]}, set('/a', 3), {a: 3}],
  [{a: []}, set('/a', [3]), {a: [3]}],
  [{a: [1, 2]}, set('/a[2]', 3), {a: [1, 3]}],
  [{a: [1, 2]}, set('/*', 0), {a: [0, 0]}],
  [{a: {a: {a: 1}}}, set('//a', 2), {a: 2}],
  [{a: 'x'}, set('/a/text()', 'y'), {a: 'y'}],
  [{a: 1}, set('/', [1]), [1]],
  [{a: 1}, set('/a', {type: 'string'}), {a: {type: 'string'}}],
  [{a: 1}, set('/a', '1 + 1'), {a: '1 + 1'}],
  [{a: 1}, set('/a', fromXml('<b c="1">2</b>')), {a: {b: {'@c': '1', '#text': '2'}}}],
  [{a: 1}, set('/a', fromXml('<a><b>2</b></a>')), {a: {b: '2'}}],
  [{a: 1}, set('/a', fromYaml('- &x 1\n- *x')), {a: [1, 1]}],
  [
    {a: 1, b: 2},
    {op: 'set', path: '/*', expr: 'sum(/*) + .'},
    {a: 4, b: 5}
  ],
  [
    {a: 1, b: [2]},
    {op: 'set', path: '/a', expr: '../b'},
    {a: [2], b: [2]}
  ],
  [{a: 1}, {op: 'set', path: '/b', expr: '../a', create: true}, {a: 1, b: 1}],
  [{}, create('/a/"b c"/@d', 1), {a: {'b c': {'@d': 1}}}],
  [{a: null}, create('/a/b', 1), {a: {b: 1}}],
  [{a: [{b: 0}, {}]}, create('/a/b', 1), {a: [{b: 1}, {b: 1}]}],
  [{a: [{n: 1}, {n: 2}]}, create('/a[n = 2]/b/c', 1), {a: [{n: 1}, {n: 2, b: {c: 1}}]}],
  [{x: {a: {}}}, create('//a/b', 1), {x: {a: {b: 1}}}],
  [{a: [1]}, add('/a', [2]), {a: [1, [2]]}],
  [{a: []}, add('/a', 1), {a: [1]}],
  [{a: null}, add('/a', 1), {a: [1]}],
  [{}, add('/a', 1), {a: [1]}],
  [[1], add('/item', 2), [1, 2]],
  [null, add('/item', 1), [1]],
  [{x: {a: [1]}, y: {}}, add('//a', 2), {x: {a: [1, 2]}, y: {}}],
  [{a: [1, 3]}, add('/a', 2, '/a[. = 3]'), {a: [1, 2, 3]}],
  [{a: [1]}, add('/a', 0, '/a'), {a: [0, 1]}],
  [{x: [{a: [1]}, {a: [2]}]}, add('/x/a', 0, 'a[1]'), {x: [{a: [0, 1]}, {a: [0, 2]}]}],
  [{}, {op: 'add', path: '/a/b', value: 1, create: true}, {a: {b: [1]}}],
  [{a: [1], b: 2}, remove('/a'), {b: 2}],
  [{a: [1]}, remove('/a[1]'), {a: []}],
  [{a: [1, 2, 3]}, remove('/a[. != 2], /a[1]'), {a: [2]}],
  [{a: {a: 1}, b: 2}, remove('//a'), {b: 2}],
  [{a: [1, 2]}, rename('/a', 'b'), {b: [1, 2]}],
  [{a: {a: 1}}, rename('//a', 'b'), {b: {b: 1}}],
  [{a: [1, 2]}, remove('/a[last()]'), {a: [1]}],
  [{'@a': 1}, rename('/@a', 'b'), {'@b': 1}],
  [{'@a': 1}, rename('/"@a"', 'b'), {b: 1}],
  [{a: 1}, {op: 'delete', path: '/b', optional: true}, {a: 1}]
])('in %j, %j', (before, change, after) => {
  expect(JSON.parse(inJson(JSON.stringify(before), change))).toEqual(after)
})

test.each<[unknown, Edit, RegExp]>([
  [{name: 1}, set('/nmae', 1), /^no-match: .*--create.*did you mean `name`/],
  [{a: [{name: 1}]}, remove('/a[1]/nam'), /^no-match: [^-]*did you mean `name`/],
  [{a: {b: 1}}, set('a.b', 1), /^no-match: .*as in `a\/b`/],
  [{a: [{b: 1}]}, remove('/b'), /^no-match: .*did you mean `\/a\[1\]\/b`/],
  [{a: [1, 2]}, set('/a[3]/b', 1), /^no-match: [^-]*found 2 `a`, but none/],
  [{a: 1}, add('/a', 1), /^not-a-list/],
  [{a: [1]}, add('/a[1]', 1), /^invalid-target/],
  [{a: [1], b: 1}, add('/a', 1, '/b'), /^no-match/],
  [{a: 1}, create('/a/b', 1), /^not-a-container/],
  [{a: 1, b: 2}, rename('/a', 'b'), /^duplicate-key/],
  [{a: 1, b: 2}, rename('/*', 'c'), /^duplicate-key/],
  [{a: [1]}, rename('/a[1]', 'b'), /^invalid-target/],
  [{a: 1}, set('count(/a)', 1), /^XPTY0004/],
  [{a: 1}, {op: 'set', path: '/a', expr: 'b'}, /^empty-value/],
  [{a: 1}, set('/a', undefined), /^invalid-option/],
  [{a: 1}, {op: 'put'} as never, /^invalid-option/]
])('in %j, %j fails', (before, change, message) => {
  expect(failure(() => inJson(JSON.stringify(before), change))).toMatch(message)
})

test('what stays of a replaced value keeps its comments', () => {
  const before = 'm:\n  # above\n  a: 1 # one\n  l:\n    - p # gone\n    - q # stays\n'
  expect(inYaml(before, set('/m', {a: 2, l: ['q']}))).toBe(
    'm:\n  # above\n  a: 2 # one\n  l:\n    - q # stays\n'
  )
})

test('text keeps the type of a number in another radix', () => {
  expect(inYaml('a: 0o644\n', {op: 'set', path: '/a', text: '0o755'})).toBe('a: 0o755\n')
})

test('takes `__proto__` as a key', () => {
  expect(inJson('{"a": 1}', create('/__proto__/b', 1))).toContain('"__proto__"')
})

test('leaves the comments of a value out of JSON', () => {
  expect(inJson('{"a": 1}', set('/a', fromYaml('b: 1 # why')))).not.toContain('why')
})

describe('YAML', () => {
  const shared =
    'base: &base\n  z: 1\n  db:\n    host: a\n    port: 2\nprod:\n  <<: *base\ncopy: *base\n'
  const dataAfter = (change: Edit): unknown => toJs(fromYaml(inYaml(shared, change)))

  test('keeps the anchor, the comment and the tag of what is set', () => {
    expect(inYaml('a: &x !Ref one # why\nb: *x\n', set('/a', 2))).toBe(
      'a: &x !Ref 2 # why\nb: *x\n'
    )
    expect(inYaml('a: !!str 1\n', set('/a', 2))).toBe('a: 2\n')
    expect(inYaml('a: &x 1\nb: *x\n', set('/b', 2))).toBe('a: &x 1\nb: 2\n')
  })

  test('overrides what a merge key inherits', () => {
    expect(inYaml(shared, set('/prod/z', 5))).toBe(shared.replace('copy', '  z: 5\ncopy'))
    expect(dataAfter(set('/prod/db/*', 0))).toMatchObject({
      base: {db: {host: 'a', port: 2}},
      prod: {db: {host: 0, port: 0}}
    })
    expect(dataAfter(remove('/prod/db/host'))).toHaveProperty('prod.db', {port: 2})
  })

  test('changes once what is also matched at its anchor', () => {
    expect(inYaml(shared, set('//z', 5))).toBe(shared.replace('z: 1', 'z: 5'))
  })

  test('lets each edit see the one before through aliases', () => {
    const tree = edit(fromYaml(shared), [
      set('/prod/z', 2),
      set('/base', {m: 3}),
      create('/base/k', 4),
      {op: 'set', path: '/prod/z', expr: '../m + ../k + /copy/m'}
    ])
    expect(toJs(tree)).toHaveProperty('prod.z', 10)
  })

  test.each<[string, Edit, RegExp]>([
    [shared, set('/copy/z', 2), /^inside-alias: .*`&base`/],
    [shared, create('/copy/m', 2), /^inside-alias: .*`&base`/],
    [shared, remove('/prod/z'), /^inherited-key: .*`&base`/],
    [shared, rename('/prod/z', 'm'), /^inherited-key: .*`&base`/],
    [shared, remove('/base'), /^anchor-in-use: .*`&base`/],
    [shared, set('/base', 1), /^anchor-in-use: .*`&base`/],
    ['a: &x [1]\nb: *x', add('/b', 2), /^inside-alias: .*`&x`/],
    ['a: {b: [&x 1]}\nc: *x', remove('/a'), /^anchor-in-use: .*`&x`/],
    ['a: {b: [&x 1]}\nc: *x', set('/a', 1), /^anchor-in-use: .*`&x`/]
  ])('guards what is shared, case %#', (text, change, message) => {
    expect(failure(() => inYaml(text, change))).toMatch(message)
  })

  test('deletes an anchor together with its aliases', () => {
    expect(inYaml('a: &x 1\nb: *x\nc: 2\n', remove('/a | /b'))).toBe('c: 2\n')
  })

  test('edits a stream', () => {
    const stream = 'kind: A\n---\nkind: B\n'
    expect(inYaml(stream, remove(".[kind = 'B']"))).toBe('kind: A\n')
    expect(inYaml(stream, create(".[kind = 'B']/a/b", 1))).toBe(`${stream}a:\n  b: 1\n`)
    expect(failure(() => inYaml(stream, create('/a', 1)))).toMatch(/^ambiguous-create/)
  })

  test('fills an empty file', () => {
    expect(inYaml('', create('/a', 1))).toBe('a: 1\n')
  })
})

describe('untyped text', () => {
  test.each<[string, 'set' | 'add', string, unknown, boolean?]>([
    ['"1.0"', 'set', '2.0', '2.0'],
    ['1', 'set', '2.0', 2],
    ['1', 'set', 'two', 'two'],
    ['false', 'set', 'true', true],
    ['null', 'set', '007', '007'],
    ['null', 'set', '1.5', 1.5],
    ['null', 'set', '1.10', 1.1, true],
    ['["a"]', 'add', '1', ['a', '1']],
    ['[]', 'add', 'null', [null]]
  ])('over %s, %s %s', (old, op, text, value, warns = false) => {
    const tree = fromJson(`{"a": ${old}}`)
    const reasons: string[] = []
    applyEdits(tree, [{op, path: '/a', text}], {onMessage: ({reason}) => reasons.push(reason)})
    expect(toJs(tree)).toEqual({a: value})
    expect(reasons.join().includes('--string')).toBe(warns)
  })
})
