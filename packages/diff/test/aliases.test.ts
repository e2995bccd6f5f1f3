import {fromYaml, toYaml} from '@redata/yaml'
import {expect, test} from 'vitest'
import {withMessages} from '../../../test/support/trees.ts'
import {merge, patch} from '../src/index.ts'

const afresh = (tree) => toYaml(tree, {reformat: true})
const aliased = 'a: &x {n: 1, m: 2}\nb: *x\n'
const merging = 'a: &x {n: 1, m: 2}\nb: {<<: *x, k: 3}\n'

test.each([
  [
    'a replaced value keeps its anchor and comments',
    '# c\na: &x 1 # d\n',
    {a: 2},
    '# c\na: &x 2 # d\n',
    []
  ],
  ['an alias that nothing touches stays', aliased, {c: 1}, `${aliased}c: 1`, []],
  [
    'a change inside an alias expands it',
    aliased,
    {b: {n: 5}},
    'a: &x {n: 1, m: 2}\nb: {n: 5, m: 2}',
    ['alias-expanded']
  ],
  [
    'a change to an anchor leaves other places',
    aliased,
    {a: {n: 5}},
    'a: &x {n: 5, m: 2}\nb: {n: 1, m: 2}',
    ['alias-expanded']
  ],
  [
    'the same change to both keeps the alias',
    aliased,
    {a: {n: 5}, b: {n: 5}},
    'a: &x {n: 5, m: 2}\nb: *x',
    []
  ],
  ['and so does replacing both', 'a: &x 1\nb: *x', {a: 2, b: 2}, 'a: &x 2\nb: *x', []],
  [
    'a removed anchor leaves no alias dangling',
    aliased,
    {a: null},
    'b: {n: 1, m: 2}',
    ['alias-expanded']
  ],
  [
    'nor bound to an earlier one',
    'z: &x 0\na: &x 1\nb: *x',
    {a: null},
    'z: &x 0\nb: 1',
    ['alias-expanded']
  ],
  [
    'what is inherited is overridden',
    merging,
    {b: {n: 5}},
    'a: &x {n: 1, m: 2}\nb: {<<: *x, k: 3, n: 5}',
    []
  ],
  [
    'an heir keeps its old value',
    merging,
    {a: {n: 5}},
    'a: &x {n: 5, m: 2}\nb: {<<: *x, k: 3, n: 1}',
    ['inheritance-ended']
  ],
  [
    'unless it is named too',
    merging,
    {a: {j: 5}, b: {j: 5}},
    'a: &x {n: 1, m: 2, j: 5}\nb: {<<: *x, k: 3}',
    []
  ],
  [
    'an heir gains no key',
    merging,
    {a: {j: 5}},
    'a: &x {n: 1, m: 2, j: 5}\nb: {k: 3, n: 1, m: 2}',
    ['merge-expanded']
  ],
  [
    'an inherited key can be removed',
    merging,
    {b: {n: null}},
    'a: &x {n: 1, m: 2}\nb: {k: 3, m: 2}',
    ['merge-expanded']
  ]
])('%s', (_, before, override, after, notes) => {
  const {result, ruleIds} = withMessages((onMessage) =>
    merge(fromYaml(before), override, {onMessage})
  )
  expect(afresh(result)).toBe(afresh(fromYaml(after)))
  expect(ruleIds).toEqual(notes)
})

test('a merge key goes when its source is no longer a mapping', () => {
  const tree = merge(fromYaml('a: &x {k: 1}\nb: {<<: [*x]}'), {a: [{k: 1}]})
  expect(afresh(tree)).toBe(afresh(fromYaml('a: &x [{k: 1}]\nb: {k: 1}')))
})

test.each([
  ['an alias before its anchor', '[&x 1, *x]', '/1', '/0', '[1, &x 1]'],
  ['an heir into its source', '[&x {a: 0}, [{<<: *x }]]', '/1', '/0/a', '[&x {a: [{a: 0}]}]'],
  ['a part of an alias', '[&x [1], *x]', '/1/0', '/0', '[1, &x [1], []]'],
  ['a member with its comment', '# c\na: 1\nb: 2', '/a', '/z', 'b: 2\n# c\nz: 1']
])('moves %s', (_, before, from, path, after) => {
  expect(afresh(patch(fromYaml(before), [{op: 'move', from, path}]))).toBe(afresh(fromYaml(after)))
})
