import {toJs} from '@redata/core'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {seeded} from '../../../test/support/arbitraries.ts'
import {failureOf} from '../../../test/support/trees.ts'
import {fromMixed} from '../src/index.ts'

test.each([
  ['a:\n  {b: 1', 'unexpected-end', 2, 8],
  ['[1}', 'mismatched-bracket', 1, 3],
  ['{a}', 'unexpected-character', 1, 3],
  ['{a: }', 'unexpected-character', 1, 5],
  ["['a\n]", 'unclosed-quote', 1, 2],
  ['["\\q"]', 'invalid-escape', 1, 3],
  ['[1] 2', 'trailing-content', 1, 5],
  ['a: [\n1] 2', 'trailing-content', 2, 4],
  ['[--- a: 1\n]', 'trailing-content', 1, 6],
  ['a:\n  <b>1</c>', 'mismatched-tag', 2, 7],
  ['<a><b></>', 'unclosed-element', 1, 10],
  ['<a b="1" b="2"/>', 'duplicate-attribute', 1, 10],
  ['[<a>&</>]', 'bare-ampersand', 1, 5],
  ['<a>---\n  b: c: d\n</>', 'colon-in-value', 2, 7],
  ['[\u0001]', 'control-character', 1, 2]
])('refuses %j', (text, ruleId, line, column) => {
  expect(failureOf(() => fromMixed(text))).toMatchObject({
    source: '@redata/mixed',
    ruleId,
    line,
    column
  })
})

test('nests 1,000 deep across the syntaxes, and no deeper', () => {
  const nest = (inner) => `${'[<a>---\nb: '.repeat(333)}${inner}${'\n</>]'.repeat(333)}`
  expect(JSON.stringify(toJs(fromMixed(nest('[1]'))))).toContain('{"a":{"b":[1]}}]')
  expect(failureOf(() => fromMixed(nest('[[1]]')))).toMatchObject({ruleId: 'max-depth', line: 334})
})

test.each(['[', '<a>', '<a>[', '- ', '[---\n', '<a>---\n'])('refuses endless %j', (opener) => {
  expect(failureOf(() => fromMixed(opener.repeat(100_000))).ruleId).toBe('max-depth')
})

test('counts the nodes of all parts together', () => {
  expect(failureOf(() => fromMixed('a: [1]\nb: <c/>\n'.repeat(9), {maxNodes: 20})).ruleId).toBe(
    'max-nodes'
  )
})

test('copes with much text that only starts like JSON', () => {
  expect(toJs(fromMixed('<a>[draft</a>'.repeat(10_000))).a).toHaveLength(10_000)
  const nested = `${'<a>['.repeat(200)}${'] x</a>'.repeat(200)}`
  expect(toJs(fromMixed(nested)).a.a['#text']).toBe('[] x')
})

test('refuses text that would have to be read over and over', () => {
  const text = `${'<a>['.repeat(200)}<b>${'x'.repeat(500_000)}</b>${'] x</a>'.repeat(200)}`
  expect(failureOf(() => fromMixed(text)).ruleId).toBe('too-ambiguous')
})

test('ends in a tree or in one of our messages, whatever the text', () => {
  const pieces = [
    ...'[]{},\'" \n<&#|',
    '<a>',
    '</>',
    '---\n',
    'a:',
    'a: ',
    '- ',
    '? ',
    ': ',
    '&x ',
    '*x',
    '<<: ',
    '!t ',
    '...\n',
    'b'
  ]
  const property = fc.property(
    fc.string({unit: fc.constantFrom(...pieces), maxLength: 14}),
    (text) => {
      try {
        toJs(fromMixed(text))
      } catch (error) {
        expect(error).toMatchObject({
          source: expect.stringMatching(/^@redata/),
          line: expect.any(Number)
        })
        expect(['invalid-tree', 'ill-nested']).not.toContain(error.ruleId)
      }
    }
  )
  fc.assert(property, {...seeded, numRuns: 5000})
})
