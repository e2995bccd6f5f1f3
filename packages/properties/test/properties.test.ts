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
import {fromProperties, propertiesFormat, toProperties} from '../src/index.ts'

const samples = [
  '! store\ndb.url = jdbc:h2:mem\nname: Caf\\u00e9\nfuel gas\nempty=\n\n# more\na\\ b=😀\n',
  'opts=-a \\\r\n  -b\r\nbare\r\ndir=C\\:\\\\\r\nlast=x\\'
]

describe.each([checkRoundTrip, checkOffsets, checkChunks, checkEdits])('%o', (check) => {
  test.each(samples)('%j', (sample) => check(propertiesFormat, sample))
})

test.each([
  ['a = = b # c ', {a: '= b # c '}],
  ['a\n=b', {a: '', '': 'b'}],
  ['a\\\n  b=c\\\n  # d', {ab: 'c# d'}],
  ['# a\\\nb=c', {b: 'c'}],
  ['a=b\\\\\nc=d\\\n\ne=f', {a: 'b\\', c: 'd', e: 'f'}],
  ['a=\\ud83d\\ude00\\q\\t', {a: '😀q\t'}]
])('reads %j', (text, data) => {
  expect(toJs(fromProperties(text))).toEqual(data)
})

test('refuses a path that looks like an escape', () =>
  checkError(propertiesFormat, 'a=1\nb=C:\\users', {ruleId: 'invalid-escape', line: 2, column: 5}))

test('writes any key and value', () => {
  expect(toProperties(fromJs({'#a b:': ' c\n\\é', d: [{e: 'f'}]}))).toBe(
    '\\#a\\ b\\:=\\ c\\n\\\\\\u00E9\nd[0].e=f\n'
  )
})

test('Latin-1 stays Latin-1, with escapes for what it lacks', () => {
  const tree = fromProperties(Buffer.from('a=é\n', 'latin1'))
  tree.children[0].children[0].children[0].children[0].value += 'èж'
  expect(Buffer.from(propertiesFormat.toBytes(tree)).toString('latin1')).toBe('a=éè\\u0436\n')
})

testReprints(propertiesFormat, [
  ['escapes follow the file', 'a=\\u00e9\n', (at) => at().add('b', 'è'), 'a=\\u00e9\nb=\\u00e8\n'],
  ['so does their absence', 'a: é\n', (at) => at().add('b', 'è'), 'a: é\nb: è\n'],
  ['a continued value goes whole', 'a=b\\\n  c\nd=e\n', (at) => at('a').set('f'), 'a=f\nd=e\n'],
  [
    'a new key is not joined to a backslash',
    'a=b\\\n',
    (at) => at().add('c', 'd'),
    'a=b\\\n\nc=d\n'
  ],
  ['nor to one that ends the file', 'x=y\na=b\\', (at) => at().add('c', 'd'), 'x=y\na=b\\\n\nc=d']
])
