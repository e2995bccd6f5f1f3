import {fromJs, toJs} from '@redata/core'
import {fromJson, jsonParse, jsonStringify} from '@redata/json'
import {fromXml} from '@redata/xml'
import {fromYaml} from '@redata/yaml'
import fc from 'fast-check'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {type Edit, edit, select, selectAll, xpathEdit} from '../src/index.ts'
import {applyEdits} from '../src/internal.ts'

test.each([
  fromYaml('r:\n  a: &x 1 # one\n  b: [1, 2]\n  c: *x\n'),
  fromXml('<r k="1"><a>1</a><b>1</b><b>2</b><c/></r>')
])('applies a list whole or not at all', (tree) => {
  const before = structuredClone(tree)
  const edits: Edit[] = [
    {op: 'set', path: '/r/a', value: {d: 1}},
    {op: 'set', path: '/r/e/@f', value: 1, create: true},
    {op: 'add', path: '/r/b', value: 3},
    {op: 'delete', path: '/r/b[position() < 3]'},
    {op: 'rename', path: '/r/c', name: 'g'},
    {op: 'delete', path: '/r/c'}
  ]
  expect(() => edit(tree, edits)).toThrow('Nothing matches `/r/c`')
  expect(tree).toStrictEqual(before)
})

test('inserts a fresh copy at each match, and counts them', () => {
  const tree = fromJson('[1, 2]')
  const value = fromJson('{"a": 1}', {position: true})
  expect(applyEdits(tree, [{op: 'set', path: '/item', value}])).toEqual([2])
  const [first, second] = selectAll('/item', tree)
  expect(first).toStrictEqual(fromJs({a: 1}))
  expect(select('/item[1]/a', tree)).not.toBe(select('/a', second))
})

test('is a unified transformer', () => {
  const run = (given: Parameters<typeof xpathEdit>[0]): string =>
    String(unified().use(jsonParse).use(xpathEdit, given).use(jsonStringify).processSync('{"a":1}'))
  expect(run([{op: 'set', path: '/a', value: 2}])).toBe('{"a":2}')
  expect(run({edits: [{op: 'set', path: '/a', expr: '$n'}], variables: {n: 3}})).toBe('{"a":3}')
})

test('takes 10,000 edits, or 10,000 matches', () => {
  const keys = Array.from({length: 10_000}, (_, index) => `k${index}`)
  const tree = fromJson('{}')
  edit(
    tree,
    keys.map((key) => ({op: 'set', path: `/${key}`, value: 1, create: true}))
  )
  expect(applyEdits(tree, [{op: 'set', path: '/*', expr: '. + 1'}])).toEqual([10_000])
  edit(
    tree,
    keys.slice(1).map((key) => ({op: 'delete', path: `/${key}`}))
  )
  expect(toJs(tree)).toEqual({k0: 2})
})

test('finds by its index of keys what a search finds', () => {
  const name = fc.constantFrom('a', 'b', 'c')
  const step = fc.record({op: fc.nat(3), name, other: name, at: fc.integer({min: 1, max: 20})})
  const text = `<r>${'<a/><b/> '.repeat(20)}</r>`
  fc.assert(
    fc.property(fc.array(step, {maxLength: 40}), (steps) => {
      const [indexed, searched] = ['/r', '/*'].map((top) => {
        const edits = steps.map(({op, name, other, at}, value): Edit => {
          const target = {path: `${top}/${name}[${at}]`, optional: true}
          if (op === 0) return {...target, op: 'delete'}
          if (op === 1) return {...target, op: 'rename', name: other}
          if (op === 2)
            return {...target, op: 'set', value: fromXml(`<${other}>${value}</${other}>`)}
          return {op: 'add', path: `${top}/${name}`, value, before: `*[${Math.min(at, 3)}]`}
        })
        return edit(fromXml(text), edits)
      })
      expect(indexed).toEqual(searched)
    }),
    {seed: 4, numRuns: 60}
  )
})
