import {expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {fromYaml} from '../src/index.ts'
import {readerFor, readInChunks, rewrite} from './support.ts'

test.each([
  ['a:\n\tb: 1', 'tab-indentation', 2, 1],
  ['a: see: this', 'colon-in-value', 1, 7],
  ['a: {{ name }}-x', 'unquoted-template', 1, 4],
  ['a: 1\n{{- if .b }}\nb: 1', 'unquoted-template', 2, 1],
  ['a:\n  {% if b %}', 'unquoted-template', 2, 3],
  ['a:\u00a01\nb: 2', 'no-break-space', 2, 1],
  ['a:\n    b: 1\n  c: 2', 'bad-indentation', 3, 3],
  ['a: 1\n  b: 2', 'bad-indentation', 2, 3],
  ['a: "x\nb: 1\n', 'unclosed-quote', 3, 1],
  ['a: "x\nb: "y"', 'unclosed-quote', 2, 5],
  ['a: [1, 2\nb: 3', 'unclosed-collection', 2, 1],
  ['{a: 1', 'unclosed-collection', 1, 6],
  ['<<<<<<< ours\na: 1', 'merge-conflict', 1, 1],
  ['a: 1\n=======\nb: 2', 'merge-conflict', 2, 1],
  ['a: “b: c”', 'smart-quote', 1, 4],
  ['a: \x1b[0m', 'control-character', 1, 4],
  ['a: 1\nb:2', 'expected-key', 2, 1],
  ['- a\nb: 1', 'expected-entry', 2, 1],
  ['a: - b', 'collection-on-same-line', 1, 4],
  ["a: 'it's'", 'trailing-content', 1, 8],
  ['a: "C:\\dir"', 'invalid-escape', 1, 7],
  ['"\\U00110000"', 'invalid-escape', 1, 2],
  ['a: @b', 'unexpected-character', 1, 4],
  ['a: >= 3', 'block-scalar-header', 1, 5],
  ['a: &x 1\n---\nb: *x', 'unknown-anchor', 3, 4],
  ['- &x 1\n- !t *x', 'alias-properties', 2, 3],
  ['&x\n&y a', 'repeated-property', 2, 1],
  ['1: a\n"1": b', 'duplicate-key', 2, 1],
  ['!!int 1.5', 'tag-mismatch', 1, 7],
  ['!!str [a]', 'tag-mismatch', 1, 1],
  ['!e!x a', 'unknown-tag-handle', 1, 1],
  ['!a%ZZ b', 'invalid-tag', 1, 1],
  ['%YAML 2.0\n--- a', 'invalid-directive', 1, 1]
])('%j fails with %s, however it is cut', (text, ruleId, line, column) => {
  const message = failureOf(() => fromYaml(text))
  expect(message).toMatchObject({source: '@redata/yaml', ruleId, line, column})
  expect(failureOf(() => readInChunks(text, [1])).reason).toBe(message.reason)
})

test.each([
  ['<<<<<<< ours\n- a\n=======\n- b\n>>>>>>> theirs\n', ['merge-conflict']],
  ['<!DOCTYPE html>\n<title>Not found</title>', ['markup-input']],
  ['<a>b</a>', ['markup-input']],
  ['a:\n\u00a0\u00a0b: 1', ['no-break-space']],
  ['"<a>b</a>"', []],
  ['a: <a>b</a>', []]
])('%j is valid, with the warnings %j', (text, expected) => {
  const ruleIds: unknown[] = []
  fromYaml(text, {onMessage: ({ruleId}) => ruleIds.push(ruleId)})
  expect(ruleIds).toEqual(expected)
})

test.each([3, 40])('shows the first of two equal keys among %i', (count) => {
  const keys = Array.from({length: count}, (_, index) => `k${index}: {k1: 1}\n`)
  const message = failureOf(() => fromYaml(`${keys.join('')}k1: 2`))
  expect(message.line).toBe(count + 1)
  expect(message.note).toMatch(/^ *2 \| k1: /m)
})

test.each(['[', '{a: ', '- ', '? '])(
  'refuses deep nesting of %j, and takes it up to the limit',
  (opener) => {
    expect(failureOf(() => fromYaml(opener.repeat(50_000))).ruleId).toBe('max-depth')
    const closer = {'[': ']', '{a: ': '}'}[opener] ?? ''
    const written = rewrite(`${opener.repeat(1000)}x${closer.repeat(1000)}`)
    expect(written).toContain('x')
  }
)

test.each([
  ['a token', '"', 'text ', 'max-size'],
  ['comments', '', '#\n', 'max-nodes'],
  ['a key', '? [', 'a, ', 'max-nodes']
])('limits what it holds of %s', (_, start, piece, ruleId) => {
  const reader = readerFor({open() {}, leaf() {}, close() {}}, {maxSize: 1000, maxNodes: 100})
  const feed = () => {
    reader.write(start)
    for (let count = 0; count < 10_000; count++) reader.write(piece)
  }
  expect(failureOf(feed).ruleId).toBe(ruleId)
})

test('refuses a number whose base would take too long to change', () => {
  expect(failureOf(() => fromYaml(`0x${'f'.repeat(200_000)}`)).ruleId).toBe('number-too-long')
})

test.each(['\udc00', 'a: b\ud800\nc: d\n'])('strict reading refuses half a pair in %j', (text) => {
  expect(failureOf(() => fromYaml(text, {strict: true})).ruleId).toBe('control-character')
})

test('a no-break space is a part of the name of a directive', () => {
  expect(fromYaml('%\u00a0\n---\n').children).toHaveLength(1)
})

test('an unknown alias is told the anchors before it', () => {
  expect(() => fromYaml('a: &base 1\nb: *bsae')).toThrow('or use `*base`')
})
