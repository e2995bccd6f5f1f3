import {toJs} from '@redata/core'
import {fromJson} from '@redata/json'
import {fromYaml, toYaml} from '@redata/yaml'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {seeded} from '../../../test/support/arbitraries.ts'
import {createPatch, diff, merge, patch} from '../src/index.ts'

const settings = {...seeded, numRuns: 300}
const treeOf = (data: unknown) => fromJson(JSON.stringify(data))
const digit = fc.integer({min: 0, max: 2})
const entry = fc.record(
  {k: digit, n: digit, v: fc.array(digit, {maxLength: 2})},
  {requiredKeys: []}
)
const list = fc.array(fc.oneof(digit, entry, fc.array(digit, {maxLength: 3})), {maxLength: 6})

/** A text that is the same for equal sets. */
function asSet(data: unknown): string {
  if (Array.isArray(data)) return `[${[...new Set(data.map(asSet))].sort()}]`
  if (typeof data !== 'object' || !data) return String(data)
  return `{${Object.entries(data)
    .map(([key, value]) => key + asSet(value))
    .sort()}}`
}

test('an unordered diff is empty just for equal sets, and its patch gives an equal set', () => {
  const property = fc.property(list, list, fc.constantFrom([], ['k', 'n']), (one, other, key) => {
    const options = {unordered: true, key}
    const isSame = diff(treeOf(one), treeOf(other), options).length === 0
    expect(isSame).toBe(asSet(one) === asSet(other))
    expect(diff(treeOf(one), treeOf([...one, ...one].reverse()), options)).toEqual([])
    const operations = createPatch(treeOf(one), treeOf(other), options)
    expect(asSet(toJs(patch(treeOf(one), operations)))).toBe(asSet(other))
  })
  fc.assert(property, settings)
})

test('a later key counts only where the first does not tell entries apart', () => {
  const kinds = (one: unknown, other: unknown): string[] =>
    diff(treeOf(one), treeOf(other), {key: ['k', 'n']}).map(({kind}) => kind)
  expect(kinds([{k: 1, n: 1}], [{k: 1, n: 2}])).toEqual(['replace'])
  expect(
    kinds(
      [
        {k: 1, n: 1},
        {k: 1, n: 2}
      ],
      [
        {k: 1, n: 2},
        {k: 1, n: 3}
      ]
    )
  ).toEqual(['remove', 'add'])
})

test('a list that is merged with itself by key stays as it is', () => {
  const property = fc.property(list, (data) => {
    expect(toJs(merge(treeOf(data), data, {key: ['k', 'n']}))).toEqual(data)
  })
  fc.assert(property, settings)
})

const flow = fc.letrec<{value: string; mapping: string}>((tie) => ({
  value: fc.oneof({maxDepth: 2}, fc.constantFrom('1', '2', '*x ', '*y ', '[*x ]'), tie('mapping')),
  mapping: fc
    .tuple(fc.constantFrom('', '<<: *x , ', '<<: [*y , *x ], '), tie('value'), tie('value'))
    .map(([inherited, a, c]) => `{${inherited}a: ${a}, c: ${c}}`)
})).value
const stream = fc
  .tuple(fc.constantFrom('{b: 2}', '{<<: *x , b: 2}', '{b: *x }'), flow, flow)
  .map(([y, p, q]) => ({y, rest: `p: ${p}\nq: ${q}\n`}))
const textOf = (x: string, {y, rest}: {y: string; rest: string}): string =>
  `x: &x ${x}\ny: &y ${y}\n${rest}`

test('links that an override brings, or that it detaches, never change the data', () => {
  const property = fc.property(stream, stream, fc.boolean(), (one, other, hasAll) => {
    const base = hasAll ? textOf('{a: 1, d: 1}', one) : 'z: &x 0\nq: {a: *x }\n'
    const override = textOf('{a: 3, e: 3}', other)
    const plain = merge(treeOf(toJs(fromYaml(base))), toJs(fromYaml(override)))
    expect(toJs(fromYaml(toYaml(merge(fromYaml(base), fromYaml(override)))))).toEqual(toJs(plain))
  })
  fc.assert(property, settings)
})

test('following is like changing the anchor in the text, and then merging the rest', () => {
  const property = fc.property(stream, stream, (one, other) => {
    const {p, q} = toJs(fromYaml(textOf('{b: 5}', other))) as Record<string, unknown>
    const override = {q, p, x: {a: 3, d: null, e: 3}}
    const result = merge(fromYaml(textOf('{a: 1, d: 1}', one)), override, {followAnchors: true})
    const expected = merge(fromYaml(textOf('{a: 3, e: 3}', one)), {p, q})
    expect(toJs(fromYaml(toYaml(result)))).toEqual(toJs(expected))
  })
  fc.assert(property, settings)
})
