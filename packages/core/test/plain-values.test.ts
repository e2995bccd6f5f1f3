import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {seeded} from '../../../test/support/arbitraries.ts'
import {failureOf, withMessages} from '../../../test/support/trees.ts'
import {fromJson} from '../../json/src/index.ts'
import {fromYaml} from '../../yaml/src/index.ts'
import {build, compact, fromJs, mapTree, toJs} from '../src/index.ts'

describe('toJs', () => {
  test('gives a bigint only past 2^53', () => {
    expect(toJs(fromJson('[9007199254740991, -9007199254740993, 1e21, 1.50, -0]'))).toEqual([
      2 ** 53 - 1,
      -9007199254740993n,
      1e21,
      1.5,
      -0
    ])
  })

  test.each([
    ['0.1234567890123456789', ['number-rounded']],
    ['1e400', ['number-rounded']],
    ['1.500000000000000000', []],
    ['{"a": 1, "a": 2}', ['duplicate-key']]
  ])('reports what %s loses', (text, ruleIds) => {
    expect(withMessages((onMessage) => toJs(fromJson(text), {onMessage})).ruleIds).toEqual(ruleIds)
  })

  test('treats `__proto__` as data', () => {
    const value = toJs(fromJson('{"__proto__": {"polluted": 1}, "constructor": 2}'))
    expect(Object.keys(value)).toEqual(['__proto__', 'constructor'])
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
  })

  test('takes any number of documents, and any part of a tree', () => {
    expect([toJs(fromYaml('')), toJs(fromYaml('1\n---\n2'))]).toEqual([undefined, [1, 2]])
    expect(toJs(build.member('a', build.null()))).toEqual({a: null})
    expect(toJs(build.attribute('a', 'b'))).toBe('b')
    expect(toJs(build.element('a', {}, ['1']), {mapping: compact({inferTypes: true})})).toEqual({
      a: 1
    })
  })

  test.each([null, undefined, {a: 1}, 'text'])('refuses %j', (given) => {
    expect(failureOf(() => toJs(given)).ruleId).toBe('invalid-tree')
    expect(failureOf(() => mapTree(given, {to: 'markup'})).ruleId).toBe('invalid-tree')
  })
})

describe('fromJs', () => {
  test('takes more than JSON does', () => {
    const value = {
      date: new Date(0),
      set: new Set([1]),
      map: new Map([[1, 2n ** 64n]]),
      bytes: Uint8Array.of(7),
      own: {toJSON: (key) => key},
      boxed: Object('a'),
      gone: undefined,
      list: [undefined, () => 1, Number.NaN]
    }
    expect(toJs(fromJs(value))).toEqual({
      date: '1970-01-01T00:00:00.000Z',
      set: [1],
      map: {1: 2n ** 64n},
      bytes: [7],
      own: 'own',
      boxed: 'a',
      list: [null, null, Number.NaN]
    })
  })

  test('names the path of a cycle, and allows sharing', () => {
    const shared = {}
    expect(toJs(fromJs([shared, shared]))).toEqual([{}, {}])
    shared['a b'] = [shared]
    expect(failureOf(() => fromJs({top: shared}))).toMatchObject({
      ruleId: 'cyclic-value',
      reason: expect.stringContaining('value.top["a b"][0]')
    })
  })

  test.each([[undefined], [new Date(Number.NaN)], [new Map([[{}, 1]])]])('refuses %o', (value) => {
    expect(failureOf(() => fromJs(value)).ruleId).toBe('invalid-value')
  })

  test('is undone by toJs', () => {
    const json = fc
      .jsonValue()
      .filter((value) => !/\d{16}/.test(JSON.stringify(value).replace(/\.\d+/g, '')))
    fc.assert(
      fc.property(json, (value) => void expect(toJs(fromJs(value))).toEqual(value)),
      seeded
    )
  })
})
