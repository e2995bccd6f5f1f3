import {build, fromJs, toJs} from '@redata/core'
import {checkChunks, checkEdits, checkError, checkRoundTrip} from '@redata/core/testing'
import {describe, expect, test} from 'vitest'
import {edited, testReprints} from '../../../test/support/reprinting.ts'
import {failureOf, withMessages} from '../../../test/support/trees.ts'
import {fromIni, iniFormat, toIni} from '../src/index.ts'

const samples = [
  '# shop\n\nroot = true\n\n[till] ; front\n; in euros\nfloat = 50\nname: é😀\nempty =\n',
  '[options]\r\nrequires =\r\n    scale>=2\r\n    # pinned\r\n    printer==1.4\r\nversion=1',
  '[a]\nk=1\nk=2\nskip-dns\n\n[b]\n  x   = 1\n  yyy = 2\n\n[a]\nk=3\nz=4\n# end\n'
]

describe.each([checkRoundTrip, checkChunks, checkEdits])('%o', (check) => {
  test.each(samples)('%j', (sample) => check(iniFormat, sample))
})

test.each([
  ['', {}],
  ['a=1\n[b.c]\nd: e=f\ng:h = i', {a: '1', 'b.c': {d: 'e=f', 'g:h': 'i'}}],
  ['a = "b";c#d', {a: '"b";c#d'}],
  ['[*.[ch]]\na=1', {'*.[ch]': {a: '1'}}],
  ['[a]\nk=1\n[b]\n[a]\nk=2', {a: {k: ['1', '2']}, b: {}}],
  ['skip-dns\n!includedir /etc/my', {'skip-dns': null, '!includedir': '/etc/my'}],
  ['a =\n  b\n\n  # c\n  d\n\ne = f', {a: '\nb\n\nd', e: 'f'}],
  ['a = b \\\nc\nd = C:\\e\\\nf = g', {a: 'b \\\nc', d: 'C:\\e\\', f: 'g'}],
  ['//host/:_token=x\n@a:registry=y', {'//host/:_token': 'x', '@a:registry': 'y'}]
])('reads %j', (text, data) => {
  expect(toJs(fromIni(text))).toEqual(data)
})

test.each([
  ['[a]\n [b', {ruleId: 'invalid-section', line: 2, column: 2}],
  ['a=1\n= 2', {ruleId: 'missing-key', line: 2, column: 1}],
  ['server {\n', {ruleId: 'unexpected-line', line: 1, column: 1}],
  ['a=1\n<<<<<<< ours\n', {ruleId: 'merge-conflict', line: 2, column: 1}]
])('refuses %j', (text, error) => checkError(iniFormat, text, error))

test.each(['a = b ; c', 'a = b\n  c = d'])('warns that programs differ on %j', (text) => {
  expect(withMessages((onMessage) => fromIni(text, {onMessage})).ruleIds).toEqual([
    'readers-differ'
  ])
})

test('a file from an old Windows editor is read with a warning, and keeps its encoding', () => {
  const bytes = Buffer.from('a=caf\xe9 \x80\n', 'latin1')
  const {result, ruleIds} = withMessages((onMessage) => fromIni(bytes, {onMessage}))
  expect([toJs(result), ruleIds]).toEqual([{a: 'café €'}, ['encoding-guessed']])
  expect(Buffer.from(iniFormat.toBytes(result))).toEqual(bytes)
})

test('writes keys before sections, and reports what changes', () => {
  const data = {a: {b: {c: 1}, d: ['x', 'y'], e: []}, f: 'g'}
  const {result, ruleIds} = withMessages((onMessage) => toIni(fromJs(data), {onMessage}))
  expect(result).toBe('f = g\n\n[a]\nb.c = 1\nd = x\nd = y\n')
  expect(ruleIds.sort()).toEqual([
    'empty-list-dropped',
    'nesting-flattened',
    'readers-differ',
    'type-dropped'
  ])
})

test.each([
  [{a: ' b'}, 'unwritable'],
  [{a: 'b\n# c'}, 'unwritable'],
  [{a: 'b\\'}, 'unwritable'],
  [{'a=b': 'c'}, 'unwritable'],
  [{'a]\n[b': {c: 'd'}}, 'unwritable'],
  [{s: {a: {b: '1'}, 'a.b': '2'}}, 'key-collision'],
  [['a'], 'not-an-object']
])('does not write %j', (data, ruleId) => {
  expect(failureOf(() => toIni(fromJs(data))).ruleId).toBe(ruleId)
})

test('warns of a value that needs the quotes of the one that it replaces', () => {
  const {result, ruleIds} = withMessages((onMessage) =>
    edited(iniFormat, 'path = ".;lib"', (at) => at('path').set('.;src'), {onMessage})
  )
  expect([result, ruleIds]).toEqual(['path = .;src', ['readers-differ']])
})

testReprints(iniFormat, [
  [
    'a new key is aligned',
    'a    = 1\nbbbb = 2\n',
    (at) => at().add('cc', '3'),
    'a    = 1\nbbbb = 2\ncc   = 3\n'
  ],
  [
    'a new top key goes before the sections',
    '[a]\nk=1\n',
    (at) => at().add('b', '2'),
    'b=2\n\n[a]\nk=1\n'
  ],
  [
    'a new section goes last',
    '[a]\nk: 1',
    (at) => at().add('b', {c: '2'}),
    '[a]\nk: 1\n\n[b]\nc: 2'
  ],
  ['a key becomes a list', 'a=1\nb=2\n', (at) => at('a').set(['1', '3']), 'a=1\na=3\nb=2\n'],
  ['an item goes', 'a=1\nb=2\na=3\na=4\n', (at) => at('a', 1).remove(), 'a=1\nb=2\na=4\n'],
  [
    'a section goes with all its blocks',
    '# a\n[a]\nk=1\n\n[b]\n\n[a]\nj=2\n',
    (at) => at('a').remove(),
    '[b]\n'
  ],
  [
    'each header is renamed',
    '[a] ; x\n[b]\n[a]\n',
    (at) => (at('a').holder.name = 'c'),
    '[c] ; x\n[b]\n[c]\n'
  ],
  ['lines keep their indent', 'a =\n  b\n', (at) => at('a').set('\nb\nc'), 'a =\n  b\n  c\n'],
  [
    'a comment takes the usual mark',
    '; x\na=1\nb=2\n',
    (at) => (at('b').holder.comments = {after: [build.comment(' y')]}),
    '; x\na=1\n; y\nb=2\n'
  ],
  [
    'a new key is not joined to a backslash',
    'a=b \\\n',
    (at) => at().add('c', 'd'),
    'a=b \\\n\nc=d\n'
  ],
  [
    'an empty value does not become a bare key',
    '!include a\n',
    (at) => at().add('b', ''),
    '!include a\nb = \n'
  ],
  [
    'a section moves with the comments in it',
    '[a]\n; x\n\nk=1\n\n[b]\n\n[c]\n',
    (at) => at().node.children.push(at('a').remove()),
    '[b]\n\n[c]\n\n[a]\n; x\n\nk=1\n'
  ]
])
