import {fromJs} from '@redata/core'
import {expect, test} from 'vitest'
import {fromToml, toToml} from '../src/index.ts'

test.each([
  [{t: {u: {n: 1}}, a: 1}, 'a = 1\n\n[t.u]\nn = 1\n'],
  [{a: [{n: 1}, {}], b: [1, {n: 2}]}, 'b = [1, { n = 2 }]\n\n[[a]]\nn = 1\n\n[[a]]\n'],
  [{'a.b': '2031-04-09', '': '\x1b"'}, '"a.b" = "2031-04-09"\n"" = "\\u001B\\""\n'],
  [{a: 'x\n"""\n'}, 'a = """\nx\n\\"""\n"""\n']
])('writes %j', (data, text) => expect(toToml(fromJs(data))).toBe(text))

test('writing afresh keeps dates, spellings and comments', () => {
  const tree = fromToml('a=06:30 # early\nb={\nn=0xff,}\n')
  expect(toToml(tree, {reformat: true})).toBe('a = 06:30 # early\n\n[b]\nn = 0xff\n')
})

test.each([
  [[1], 'not-a-table'],
  [{a: {b: null}}, 'null-value'],
  [{a: 2n ** 63n}, 'integer-too-large'],
  [{a: '\ud800'}, 'lone-surrogate']
])('refuses what TOML cannot hold, case %#', (data, ruleId) => {
  expect(() => toToml(fromJs(data))).toThrow(expect.objectContaining({ruleId}))
})
