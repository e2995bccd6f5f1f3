import {toJs} from '@redata/core'
import {checkChunks, checkError, checkOffsets, checkRoundTrip} from '@redata/core/testing'
import {expect, test} from 'vitest'
import {fromToml, tomlFormat} from '../src/index.ts'
import {samples} from './samples.ts'

test.each(samples)('%j passes the checks of a format', (sample) => {
  for (const check of [checkRoundTrip, checkOffsets, checkChunks]) check(tomlFormat, sample)
})

test.each([
  ['', {}],
  ['a.x = 1\nb = 2\na.y = 0o17', {a: {x: 1, y: 15}, b: 2}],
  ['[a.b]\n[c]\n[a]\nn = +1.5e3', {a: {b: {}, n: 1500}, c: {}}],
  ['[[a]]\n[a.b]\n[[a]]\n[a.b]\nn = 1', {a: [{b: {}}, {b: {n: 1}}]}],
  ['a = """\r\nx\\\r\n  y\r\n""""', {a: 'xy\n"'}],
  ['a = "\\e\\x41\\U0001F600"\nb = \'\\n\'', {a: '\x1bA😀', b: '\\n'}],
  ['a = 2032-02-29 06:30Z', {a: '2032-02-29 06:30Z'}]
])('reads %j', (text, data) => expect(toJs(fromToml(text))).toEqual(data))

test.each([
  ['a = 1\na = 2', 'duplicate-key', 2, 1],
  ['a = {}\n[a.b]', 'duplicate-key', 2, 2],
  ['[a]\n[a]', 'duplicate-table', 2, 2],
  ['a.b = 1\n[a]', 'duplicate-table', 2, 2],
  ['a = gas', 'unquoted-string', 1, 5],
  ['a = truest', 'unquoted-string', 1, 5],
  ['a = 1.2.3', 'invalid-number', 1, 5],
  ['a = 007', 'invalid-number', 1, 5],
  ['a = 1.', 'invalid-number', 1, 5],
  ['a = 9223372036854775808', 'integer-too-large', 1, 5],
  ['a = 2031-02-29', 'invalid-date', 1, 5],
  ['a = "C:\\dir"', 'invalid-escape', 1, 8],
  ['a = “x”', 'smart-quotes', 1, 5],
  ['a = 1\rb = 2', 'control-character', 1, 6],
  ['a = [1,\n', 'unexpected-end', 2, 1],
  ['a: 1', 'unexpected-token', 1, 2],
  ['<<<<<<< ours\n', 'merge-conflict', 1, 1]
])('refuses %j', (text, ruleId, line, column) =>
  checkError(tomlFormat, text, {ruleId, line, column})
)

test('a second definition names the first', () => {
  expect(() => fromToml('\n[a]\n[a]')).toThrow('`a` is already defined on line 2 as a table')
})

test.each([
  [`a = ${'['.repeat(100_000)}`, {}, 'maxDepth'],
  [`${'a.'.repeat(100_000)}a = 1`, {}, 'maxDepth'],
  ['a = [1, 2, 3, 4, 5, 6]', {maxNodes: 5}, 'maxNodes']
])('holds to the limits, case %#', (text, options, limit) => {
  expect(() => fromToml(text, options)).toThrow(limit)
})
