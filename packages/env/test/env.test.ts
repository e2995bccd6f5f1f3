import {fromJs, toJs} from '@redata/core'
import {
  checkChunks,
  checkEdits,
  checkError,
  checkOffsets,
  checkRoundTrip
} from '@redata/core/testing'
import {describe, expect, test} from 'vitest'
import {testReprints} from '../../../test/support/reprinting.ts'
import {failureOf, withMessages} from '../../../test/support/trees.ts'
import {envFormat, fromEnv, toEnv} from '../src/index.ts'

const samples = [
  '#!/bin/sh\n# oven\nexport FUEL="gas" # or wood\nLOG=${HOME}/log\n\nEMPTY=\nNAME=\'é😀\'\n',
  'MOTD="warm\r\nbread \\"now\\""\r\n  PORT = 80\r\n# end'
]

describe.each([checkRoundTrip, checkOffsets, checkChunks, checkEdits])('%o', (check) => {
  test.each(samples)('%j', (sample) => check(envFormat, sample))
})

test.each([
  ['A=two words # why', 'two words'],
  ['A= # why', ''],
  ['export A = "a # b"#c', 'a # b'],
  ['A="a\\n\\$b\\q"', 'a\n$b\\q'],
  ["A='a\\n\r\nb'", 'a\\n\nb'],
  ['A=$(date)', '$(date)'],
  ['A', null]
])('reads %j', (text, value) => {
  expect(toJs(fromEnv(text))).toEqual({A: value})
})

test.each([
  ['A=a#b', 'a#b', 'readers-differ'],
  ["A='it'\\''s'", "it's", 'readers-differ'],
  ['A=1\nA=2', '2', 'duplicate-key']
])('warns of %j', (text, value, ruleId) => {
  const {result, ruleIds} = withMessages((onMessage) => fromEnv(text, {onMessage}))
  expect([toJs(result), ruleIds]).toEqual([{A: value}, [ruleId]])
})

test.each([
  ['A=1\nB="x\nC=2', {ruleId: 'unclosed-quote', line: 2, column: 3}],
  ['A="x\nB="y z"', {ruleId: 'unclosed-quote', line: 1, column: 3}],
  ['A="x" y', {ruleId: 'unexpected-text', line: 1, column: 7}],
  ['A=1\nsource other', {ruleId: 'unexpected-line', line: 2, column: 1}]
])('refuses %j', (text, error) => checkError(envFormat, text, error))

test.each([
  ['a/b:1', 'a/b:1', []],
  ['$(date) `a`', "'$(date) `a`'", []],
  ['~', "'~'", []],
  ["it's\nB=1", '"it\'s\nB=1"', []],
  ["it's $a", '"it\'s \\$a"', ['readers-differ']],
  ['${a}', "'${a}'", ['readers-differ']]
])('writes %j', (value, text, ruleIds) => {
  expect(withMessages((onMessage) => toEnv(fromJs({A: value}), {onMessage}))).toMatchObject({
    result: `A=${text}\n`,
    ruleIds
  })
})

test.each([{'a b': 'c'}, {'1a': 'b'}, {'a.b': 'c'}, {A: 'b\\'}, {A: 'b\r'}])(
  'does not write %j',
  (data) => {
    expect(failureOf(() => toEnv(fromJs(data))).ruleId).toBe('unwritable')
  }
)

testReprints(envFormat, [
  [
    'a new key follows its neighbor',
    'export A="1"\n',
    (at) => at().add('B', '2'),
    'export A="1"\nexport B="2"\n'
  ],
  [
    'a reference stays one under a new name',
    'A="$B/c"\n',
    (at) => (at('A').holder.name = 'C'),
    'C="$B/c"\n'
  ],
  ['a changed reference is text', 'A="$B"\n', (at) => (at('A').node.value = '$C'), "A='$C'\n"],
  ['only the value that counts is set', 'A=1\nA=2\n', (at) => at('A').set('3'), 'A=1\nA=3\n'],
  ['an overridden value does not come back', 'A=1\nB=2\nA=3\n', (at) => at('A').remove(), 'B=2\n'],
  [
    'its comment outlives a rename',
    'A=1 # old\nA=2\n',
    (at) => (at('A').holder.name = 'B'),
    '# old\nB=2\n'
  ],
  [
    'a key goes with its comment, but not the heading',
    '# top\n\n# a\nA=1\nB=2',
    (at) => at('A').remove(),
    '# top\n\nB=2'
  ],
  ['a missing last line end stays missing', 'A=1\n\nB=2', (at) => at().set({C: '3'}), 'C=3']
])
