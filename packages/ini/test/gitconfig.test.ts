import {fromJs, toJs} from '@redata/core'
import {checkChunks, checkEdits, checkError, checkRoundTrip} from '@redata/core/testing'
import {describe, expect, test} from 'vitest'
import {testReprints} from '../../../test/support/reprinting.ts'
import {failureOf} from '../../../test/support/trees.ts'
import {gitconfigFormat as format} from '../src/index.ts'

const samples = [
  '# me\n[user]\n\tname = é😀 ; why\n\tsigns\n[remote "a"]\n\tfetch = x\n\tfetch = "y #"\n',
  '[alias]\r\n  l = log \\\r\n    -p\r\n  e =\r\n\r\n[a.b]\r\n  k = "\\t\\""'
]

describe.each([checkRoundTrip, checkChunks, checkEdits])('%o', (check) => {
  test.each(samples)('%j', (sample) => check(format, sample))
})

test.each([
  ['[a]\nk = " x " y # z\nj', {a: {k: ' x  y', j: 'true'}}],
  ['[a]\nk = 1\n[A]\nK = 2', {a: {k: ['1', '2']}}],
  ['[a "B.\\"c"]\n[a.D]', {a: {'B."c': {}, d: {}}}],
  ['[a]\nk = x\\\ny\\n', {a: {k: 'xy\n'}}]
])('reads %j', (text, data) => {
  expect(toJs(format.parse(text))).toEqual(data)
})

test.each([
  ['k = 1', {ruleId: 'missing-section', line: 1, column: 1}],
  ['[a]\nk = "x\n', {ruleId: 'unclosed-quote', line: 2, column: 5}],
  ['[a]\nk = C:\\x', {ruleId: 'invalid-escape', line: 2, column: 7}],
  ['[a b]', {ruleId: 'invalid-section', line: 1, column: 1}],
  ['[a]\n\tk_1 = 1', {ruleId: 'unexpected-line', line: 2, column: 2}]
])('refuses %j', (text, error) => checkError(format, text, error))

test.each([
  [{k: '1'}, 'missing-section'],
  [{a: {k_1: '1'}}, 'unwritable'],
  [{a: {'b\nc': {k: '1'}}}, 'unwritable'],
  [{a: {k: '1', K: '2'}}, 'key-collision']
])('does not write %j', (data, ruleId) => {
  expect(failureOf(() => format.stringify(fromJs(data))).ruleId).toBe(ruleId)
})

testReprints(format, [
  [
    'a value is quoted and escaped',
    '[a]\n\tk = 1 # c\n',
    (at) => at('a', 'k').set('x;\n"'),
    '[a]\n\tk = "x;\\n\\"" # c\n'
  ],
  [
    'a subsection joins its kind',
    '[a "x"]\n\tk = 1\n[b]\n',
    (at) => at('a').add('y', {k: '2'}),
    '[a "x"]\n\tk = 1\n[a "y"]\n\tk = 2\n[b]\n'
  ],
  [
    'a key gets a header',
    '[a "x"]\n\tk = 1\n',
    (at) => at('a').add('j', '2'),
    '[a]\n\tj = 2\n\n[a "x"]\n\tk = 1\n'
  ],
  [
    'the last subsection takes its section along',
    '[a "x"]\n[b]\n',
    (at) => at('a', 'x').remove(),
    '[b]\n'
  ],
  ['a section keeps its case', '[a "x"]\n[A "y"]\n', (at) => at('a', 'x').remove(), '[a "y"]\n'],
  [
    'a key keeps its case',
    '[a]\nk=1\nK=2\nK=3\n',
    (at) => at('a', 'k', 0).remove(),
    '[a]\nk=2\nK=3\n'
  ]
])
