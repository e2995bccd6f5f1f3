import {expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {convert, parse, stringify} from '../src/index.ts'

const formatOf = (input, options) => parse(input, options).origin.format

test.each([
  [' {"a": 1}', 'json'],
  ['[\n[1],\n[2]\n]', 'json'],
  ['// c\n1', 'json'],
  ['"text"', 'json'],
  ['-1.5\n', 'json'],
  ['{"a": {}\n}', 'json'],
  ['{"a": "}"}\n{"a": 2}', 'jsonl'],
  ['[1]\r\n\r\n[2]', 'jsonl'],
  ['\n<a/>', 'xml'],
  ['<?xml version="1.0"?><a/>', 'xml'],
  ['<!-- c --><é/>', 'xml'],
  ['a: 1', 'yaml'],
  ['"a": 1', 'yaml'],
  ['1: a', 'yaml'],
  ['- 1', 'yaml'],
  ['--- {a: 1}', 'yaml'],
  ['# c\n[1]', 'yaml'],
  ['<<: {a: 1}', 'yaml'],
  ['plain text', 'yaml'],
  ['2031-04-09', 'yaml'],
  ['1.2.3', 'yaml']
])('%j is %s, in any encoding', (text, format) => {
  const inputs = [text, `\ufeff${text}`, Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')]
  expect(inputs.map((input) => formatOf(input))).toEqual(Array(4).fill(format))
})

test.each([
  ['a.yml', 'yaml'],
  ['dir.xml/A.JSONC', 'jsonc'],
  ['a.ndjson', 'jsonl'],
  ['a.txt', 'json'],
  ['a.mixed', 'json']
])('the name %s makes it %s', (filename, format) => {
  expect(formatOf('[1]', {filename})).toBe(format)
})

test('`from` beats the name, and may be an extension', () => {
  expect(formatOf('[1]', {from: 'YML', filename: 'a.json'})).toBe('yaml')
})

test('broken text is reported, not read in another format', () => {
  expect(failureOf(() => parse("{'a': 1}")).ruleId).toBe('single-quotes')
  expect(failureOf(() => parse('<a>1</>')).source).toBe('@redata/xml')
  expect(failureOf(() => parse(' ')).ruleId).toBe('empty-input')
  expect(failureOf(() => parse({a: 1})).ruleId).toBe('invalid-input')
})

test('the mixed syntax is read when asked for, and written as JSON', () => {
  expect(stringify(parse('a: <b>1</>', {from: 'mixed'}), {indent: 0})).toBe('{"a":{"b":"1"}}\n')
  expect(convert('a: &x [1]\nb: *x', {from: 'mixed', to: 'jsonl'})).toBe('{"a":[1],"b":[1]}\n')
  expect(failureOf(() => convert('1', {to: 'mixed'})).ruleId).toBe('no-writer')
})
