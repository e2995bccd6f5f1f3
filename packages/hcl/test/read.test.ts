import {toJs} from '@redata/core'
import {checkChunks, checkError, checkOffsets} from '@redata/core/testing'
import {describe, expect, test} from 'vitest'
import {fromHcl, hclFormat} from '../src/index.ts'
import {samples} from './samples.ts'

describe('values', () => {
  test.each([
    ['-1', -1],
    ['007', 7],
    ['1.5e3', 1500],
    ['null', null],
    ['"a\\n\\u00e9\\U0001F600"', 'a\né😀'],
    ['"$${a} %%{b}"', '${a} %{b}'],
    ['[1, [true], {a: "b", "c d" = 2},]', [1, [true], {a: 'b', 'c d': 2}]],
    ['{(a) = 1, 2 = 3}', {'${(a)}': 1, 2: 3}],
    ['<<EOT\n a\nb\nEOT', ' a\nb\n'],
    ['<<-EOT\n    a\n\n  b\n  EOT', '  a\n\nb\n'],
    ['"a-${f("}", "k")}"', 'a-${f("}", "k")}'],
    ['"%{ if a }b%{ else }c%{ endif }"', '%{if a}b%{else}c%{endif}']
  ])('%j', (text, value) => {
    expect(toJs(fromHcl(`a = ${text}\n`))).toEqual({a: value})
  })

  test.each([
    ...['var.a[0].b', 'a.*.b', 'a[*].b', '!a && -b < 2', 'a ? b : c ? 1 : 2', '[1][0]', '(\n1\n)'],
    ...['f(a, b...)', 'provider::a::b(1)', '[for a in b : a if a]', '{for a, b in c : a => b...}']
  ])('%j is kept as text', (text) => {
    expect(toJs(fromHcl(`a = ${text}\n`))).toEqual({a: `\${${text}}`})
  })
})

test('blocks are grouped by type and labels', () => {
  const text = 'a "x" y {\n  n = 1\n}\nb {}\na x "z" { n = 2 }\nb {}\n'
  expect(toJs(fromHcl(text))).toEqual({a: {x: {y: [{n: 1}], z: [{n: 2}]}}, b: [{}, {}]})
})

test.each([
  ['a = 1\na = 2\n', 'duplicate-attribute', 2, 1],
  ['a = "b\n', 'invalid-string', 1, 5],
  ['a = "\\q"\n', 'invalid-escape', 1, 6],
  ["a = 'b'\n", 'unexpected-token', 1, 5],
  ['a = 1 b = 2\n', 'unexpected-token', 1, 7],
  ['a {\n', 'unexpected-end', 2, 1],
  ['a = <<EOT\nb\n', 'unexpected-end', 1, 5],
  ['a = "%{ endif }"\n', 'unbalanced-directive', 1, 6],
  ['# a\rb = 1\r', 'unexpected-token', 1, 4],
  ['a = 1\n<<<<<<< ours\n', 'merge-conflict', 2, 1]
])('%j is refused', (text, ruleId, line, column) => {
  checkError(hclFormat, text, {ruleId, line, column})
})

test.each(['[', '(', '{a=', '"${', 'f(', 'a['])('nested %s holds to the limit', (opener) => {
  expect(() => fromHcl(`a = ${opener.repeat(100_000)}`)).toThrow(/depth|deep/i)
})

test.each(samples)('chunks and offsets of sample %#', (sample) => {
  checkChunks(hclFormat, sample)
  checkOffsets(hclFormat, sample)
})
