import {toJs} from '@redata/core'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {parse} from 'yaml'
import {change} from '../../../test/support/plain-changes.ts'
import {failureOf} from '../../../test/support/trees.ts'
import {dump, dumpAll, fromYaml, load, loadAll} from '../src/index.ts'

function edited(original, edit, options) {
  const value = load(original, options)
  edit(value)
  return dump(value, {...options, original})
}

const shared = `base: &base
  image: web # pinned
  ports: &ports [80, 443]
a:
  <<: *base
  name: a
b:
  image: db
  <<: [*base, {extra: &one 1}]
c: *ports
d: *one
`

describe('load', () => {
  test('gives plain values, and nothing for no document', () => {
    expect(load('\ufeffa: [1, yes, ~] # c\n')).toEqual({a: [1, 'yes', null]})
    expect(load('a: yes', {yamlVersion: '1.1'})).toEqual({a: true})
    expect(load(new TextEncoder().encode('é: 1'))).toEqual({é: 1})
    expect(load('# nothing\n')).toBeUndefined()
    expect(loadAll('1\n---\n2\n')).toEqual([1, 2])
  })

  test('resolves aliases and merges as a tree does, and into copies', () => {
    const value = load(shared)
    expect(JSON.stringify(value)).toBe(JSON.stringify(toJs(fromYaml(shared))))
    expect(value.c).not.toBe(value.base.ports)
    const later = 'x: &x {a: 1, b: 1}\ny: &y {a: 2}\nz: {<<: *x, <<: *y, b: 3}\n'
    const messages = []
    expect(load(later, {onMessage: (each) => messages.push(each)}).z).toEqual({a: 2, b: 3})
    expect(messages).toEqual([])
  })

  test('keeps `__proto__` as a key, also through a merge', () => {
    const {b} = load('a: &a {__proto__: {x: 1}}\nb: {<<: *a}')
    expect(Object.keys(b)).toEqual(['__proto__'])
    expect(b.x).toBeUndefined()
  })

  test.for([
    ['bigint', 9007199254740993n],
    ['string', '9007199254740993'],
    ['number', 9007199254740992]
  ])('gives a big integer as a %s, and leaves its digits alone', ([bigIntegers, id]) => {
    const original = 'id: 9007199254740993\nn: 1\n'
    expect(load(original, {bigIntegers})).toEqual({id, n: 1})
    expect(dump({id, n: 2}, {original})).toBe('id: 9007199254740993\nn: 2\n')
  })

  const laughs = Array.from({length: 30}, (_, n) => `- &a${n + 1} [*a${n}, *a${n}]`).join('\n')
  test.for([
    ['a: 1\n---\nb: 2', {}, 'several-documents'],
    ['a: 9007199254740993', {bigIntegers: 'error'}, 'big-integer'],
    ['a: 1', {bigIntegers: 'float'}, 'invalid-option'],
    ['a: {{ x }}', {}, 'complex-key'],
    ['&a [*a]', {}, 'cyclic-alias'],
    ['<<: [1]', {}, 'invalid-merge'],
    [`- &a0 x\n${laughs}`, {maxExpansion: 10_000}, 'max-expansion'],
    ['[1, 2, 3]', {maxNodes: 3}, 'max-nodes'],
    [Uint8Array.of(0x61, 0x3a, 0x20, 0xe9), {}, 'invalid-bytes']
  ])('refuses %s', ([text, options, ruleId]) => {
    expect(failureOf(() => load(text, options)).ruleId).toBe(ruleId)
  })

  test('warns of a tag and of a rounded number', () => {
    const ruleIds = []
    load('a: !Ref x\nb: 0.12345678901234567890123', {onMessage: ({ruleId}) => ruleIds.push(ruleId)})
    expect(ruleIds).toEqual(['tag-dropped', 'number-rounded'])
  })
})

describe('dump', () => {
  test('writes afresh without an original', () => {
    expect(dump({a: ['no', 1n], b: undefined, at: new Date(0)})).toBe(
      'a:\n  - "no"\n  - 1\nat: 1970-01-01T00:00:00.000Z\n'
    )
    expect(dumpAll([{a: 1}, {b: 2}])).toBe('a: 1\n---\nb: 2\n')
  })

  test('keeps comments, spellings, tags and the order of the file', () => {
    const original = '\ufeff# top\nb: 1.50 # price\nmode: 0x1F\nref: !Ref one\nflag: yes\n'
    const value = {flag: 'no', ref: 'two', mode: 31, b: 1.5, z: null}
    expect(dump(value, {original})).toBe(
      '\ufeff# top\nb: 1.50 # price\nz: null\nmode: 0x1F\nref: !Ref two\nflag: no\n'
    )
  })

  test('knows the entries of a list by what they hold', () => {
    const original =
      '# one\n- {name: a, n: 1}\n# two\n- {name: b,   n: 2}\n# three\n- {name: c, n: 3}\n'
    const value = [
      {name: 'c', n: 3},
      {name: 'b', n: 5}
    ]
    expect(dump(value, {original})).toBe('# three\n- {name: c, n: 3}\n# two\n- {name: b,   n: 5}\n')
  })

  test('takes a list for several documents', () => {
    const original = 'a: 1 # one\n---\nb: 2 # two\n'
    expect(dump([{a: 1}, {b: 3}], {original})).toBe('a: 1 # one\n---\nb: 3 # two\n')
    expect(dumpAll([{b: 2}], {original})).toContain('b: 2 # two\n')
    expect(dump(undefined, {original: '# none\n'})).toBe('# none\n')
    expect(dump({a: 1}, {original: '# none\n'})).toBe('# none\na: 1\n')
  })

  test('overrides an inherited key, and keeps the merge', () => {
    expect(edited(shared, ({a}) => Object.assign(a, {image: 'api'}))).toBe(
      shared.replace('  name: a', '  image: api\n  name: a')
    )
  })

  test('keeps an alias for as long as it gives the value in its place', () => {
    const original = 'a: &a [1]\nb: *a # same\n'
    const both = ({a, b}) => a.push(2) && b.push(2)
    expect(edited(original, both)).toBe('a: &a [1, 2]\nb: *a # same\n')
    const ruleIds = []
    const onMessage = ({ruleId}) => ruleIds.push(ruleId)
    const result = edited(original, ({a}) => a.push(2), {onMessage})
    expect(parse(result)).toEqual({a: [1, 2], b: [1]})
    expect(result).toContain('# same')
    expect(ruleIds).toEqual(['alias-expanded'])
  })

  test('gives what another library reads as the value, after any changes', () => {
    fc.assert(
      fc.property(fc.infiniteStream(fc.nat()), fc.integer({min: 1, max: 5}), (numbers, count) => {
        const value = load(shared)
        const pick = (below) => numbers.next().value % below
        for (let done = 0; done < count; done++) change(value, pick, ['x', 1, null, {}, [2]])
        expect(parse(dump(value, {original: shared}), {merge: true})).toEqual(value)
      }),
      {seed: 21, numRuns: 200}
    )
  })
})
