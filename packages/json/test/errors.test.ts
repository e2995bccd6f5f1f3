import {expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {fromJson, fromJsonl} from '../src/index.ts'

test.each([
  ["{'a': 1}", 'single-quotes', '1:2', 'double quotes'],
  ['{“a”: 1}', 'smart-quotes', '1:2', 'typographic'],
  ['<!DOCTYPE html><html>', 'html-input', '1:1', 'error page'],
  ['{\n<<<<<<< HEAD\n', 'merge-conflict', '2:1', 'resolve'],
  ['{"a": [1, 2', 'unexpected-end', '1:12', 'truncated'],
  ['{"a": "b', 'unexpected-end', '1:7', 'truncated'],
  ['{"a": tr', 'unexpected-end', '1:9', 'truncated'],
  ['[1.', 'unexpected-end', '1:4', 'truncated'],
  ['[1 /* c', 'unexpected-end', '1:4', '*/'],
  ['{"a": 1\n "b": 2}', 'missing-comma', '2:2', 'comma'],
  ['{a: 1}', 'unexpected-token', '1:2', 'double quotes'],
  ['{"a" 1}', 'unexpected-token', '1:6', '`:`'],
  ['{"a" / 1}', 'unexpected-token', '1:6', '`:`'],
  ['{"a": {{ b }}}', 'unexpected-token', '1:8', 'template'],
  ['{"a": "b”,\n"c": 1}', 'invalid-string', '1:11', 'typographic'],
  ['[1,,2]', 'unexpected-token', '1:4', 'a value'],
  ['[1}', 'unexpected-token', '1:3', '`]`'],
  ['{} x', 'unexpected-token', '1:4', 'the end'],
  ['[NaN]', 'unexpected-token', '1:2', 'null'],
  ['# c\n1', 'unexpected-token', '1:1', '//'],
  ['[\u00a01]', 'unexpected-token', '1:2', 'U+00A0'],
  ['[007]', 'invalid-number', '1:2', 'leading zeros'],
  ['[1.2.3]', 'invalid-number', '1:2', '`1.2.3`'],
  ['[0x1F]', 'invalid-number', '1:2', 'quote it'],
  ['"C:\\users"', 'invalid-escape', '1:4', 'backslash'],
  ['["a\n"]', 'invalid-string', '1:4', 'closing'],
  ['"a\tb"', 'invalid-string', '1:3', '\\t'],
  [' \n', 'empty-input', '2:1', 'empty']
])('%j is %s', (text, ruleId, place, hint) => {
  const {source, fatal, line, column, ...error} = failureOf(() => fromJson(text))
  expect([source, fatal, error.ruleId, `${line}:${column}`]).toEqual([
    '@redata/json',
    true,
    ruleId,
    place
  ])
  expect(error.reason).toContain(hint)
})

test('a line of JSON Lines that is cut short is named', () => {
  expect(failureOf(() => fromJsonl('{}\n{"a":\n{}\n{}\n')).reason).toContain('began on line 2')
})

test('comments count towards maxNodes, in one run or in several', () => {
  const several = `[${'//\n//\n//\n1,'.repeat(5)}1]`
  expect(failureOf(() => fromJson(several, {maxNodes: 10})).ruleId).toBe('max-nodes')
  expect(failureOf(() => fromJson(`${'//\n'.repeat(20)}1`, {maxNodes: 10})).ruleId).toBe(
    'max-nodes'
  )
})
