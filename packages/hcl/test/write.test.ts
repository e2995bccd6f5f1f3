import {build, fromJs} from '@redata/core'
import {checkRoundTrip} from '@redata/core/testing'
import {expect, test} from 'vitest'
import {fromHcl, hclFormat, toHcl} from '../src/index.ts'
import {samples} from './samples.ts'

test.each(samples)('sample %# is written afresh as the same data', (sample) => {
  checkRoundTrip(hclFormat, sample)
})

test('other data becomes aligned attributes', () => {
  expect(toHcl(fromJs({a: 1, long: [true, null], map: {for: 'x\ny\n', 'b c': {}}}))).toBe(
    'a    = 1\nlong = [true, null]\nmap = {\n  "for" = <<EOT\nx\ny\nEOT\n  "b c" = {}\n}\n'
  )
})

test('text is never written as an expression', () => {
  expect(toHcl(fromJs({a: '${b} %{c}'}))).toBe('a = "$${b} %%{c}"\n')
})

test('blocks keep the order of their text', () => {
  const text = 'p "a" {}\n\np "b" {}\n\np "a" {\n  n = var.n\n}\n'
  expect(toHcl(fromHcl(text), {reformat: true})).toBe(text)
})

test.each([
  [fromJs([1]), 'not-an-object'],
  [fromJs({'a b': 1}), 'invalid-name'],
  [fromJs({a: '\ud800'}), 'invalid-character'],
  [build.object([build.member('a', {type: 'number', value: 'Infinity'})]), 'non-finite-number']
])('refusal %#', (tree, ruleId) => {
  expect(() => toHcl(tree)).toThrow(expect.objectContaining({ruleId}))
})
