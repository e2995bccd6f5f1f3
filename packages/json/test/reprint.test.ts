import {build, fromJs} from '@redata/core'
import {expect, test} from 'vitest'
import {edited, testReprints} from '../../../test/support/reprinting.ts'
import {failureOf, withMessages} from '../../../test/support/trees.ts'
import {fromJson, jsonFormat, jsonlFormat, toJson} from '../src/index.ts'

const pair = '{\n\t"a": 1, // one\n\t// about b\n\t"b": 2 // two\n}\n'

testReprints(jsonFormat, [
  [
    'a new value joins a column',
    '{\n  "a":    1,\n  "long": 2\n}',
    ($) => $().add('cc', 3),
    '{\n  "a":    1,\n  "long": 2,\n  "cc":   3\n}'
  ],
  [
    'a renamed key leaves its value in the column',
    '{\n  "a":    1,\n  "long": 2\n}',
    ($) => Object.assign($('a').holder, {name: 'ab'}),
    '{\n  "ab":   1,\n  "long": 2\n}'
  ],
  [
    'braces that share lines',
    '[{\n  "a": 1\n}]',
    ($) => $().push({a: 2}),
    '[{\n  "a": 1\n}, {\n  "a": 2\n}]'
  ],
  [
    'no indent is a habit',
    '{\n"a": 1\n}',
    ($) => $().add('b', {c: 1}),
    '{\n"a": 1,\n"b": {\n"c": 1\n}\n}'
  ],
  [
    'short lists on one line are a habit',
    '{\n  "a": [1],\n  "b": []\n}',
    ($) => $('b').push(2),
    '{\n  "a": [1],\n  "b": [2]\n}'
  ],
  [
    'needless escapes are a habit',
    '["\\/\\u00e9"]',
    ($) => $().push('/ü'),
    '["\\/\\u00e9", "\\/\\u00fc"]'
  ],
  [
    'a scalar changes alone',
    '{ "a" :1.50,"b":"\\u00e9" }',
    ($) => $('a').set(2),
    '{ "a" :2,"b":"\\u00e9" }'
  ],
  [
    'a key is renamed',
    '{"a" : 1}',
    ($) => Object.assign($('a').holder, {name: 'q"'}),
    '{"q\\"" : 1}'
  ],
  [
    'the comma goes before the comment',
    pair,
    ($) => $().add('c', 3),
    '{\n\t"a": 1, // one\n\t// about b\n\t"b": 2, // two\n\t"c": 3\n}\n'
  ],
  [
    'the last member takes its comments and the comma',
    pair,
    ($) => $('b').remove(),
    '{\n\t"a": 1 // one\n}\n'
  ],
  [
    'the first member takes its line',
    pair,
    ($) => $('a').remove(),
    '{\n\t// about b\n\t"b": 2 // two\n}\n'
  ],
  [
    'comments move with their members',
    pair,
    ($) => $().node.children.reverse(),
    '{\n\t// about b\n\t"b": 2, // two\n\t"a": 1 // one\n}\n'
  ],
  [
    'a blank line between sections stays',
    '[\n  1,\n  2,\n\n  3\n]',
    ($) => $(1).remove(),
    '[\n  1,\n\n  3\n]'
  ],
  [
    'of two equal entries the right one goes',
    '[1, /* a */ 1, /* b */ 1]',
    ($) => $(1).remove(),
    '[1, /* b */ 1]'
  ],
  [
    'trailing commas are followed',
    '{\n  "a": 1,\n}',
    ($) => $().add('b', [2]),
    '{\n  "a": 1,\n  "b": [\n    2,\n  ],\n}'
  ],
  ['commas may lead', '[ 1\n, 2\n]', ($) => $().push(3), '[ 1\n, 2\n, 3\n]'],
  [
    'minified text stays so',
    '{"a":[1]}',
    ($) => $().add('b', {c: [1, 2]}),
    '{"a":[1],"b":{"c":[1,2]}}'
  ],
  [
    'an entry is like its neighbour',
    '[\n  { "a": 1 }\n]',
    ($) => $().push({a: 2, b: 3}),
    '[\n  { "a": 1 },\n  { "a": 2, "b": 3 }\n]'
  ],
  [
    'an empty object is filled',
    '{\n    "a": {}\n}',
    ($) => $('a').add('b', 1),
    '{\n    "a": {\n        "b": 1\n    }\n}'
  ],
  [
    'the last entry leaves brackets',
    '{\n  "a": [\n    1\n  ]\n}',
    ($) => $('a', 0).remove(),
    '{\n  "a": []\n}'
  ],
  [
    'a comment outlives the last entry',
    '[\n  1\n  // more\n]',
    ($) => $(0).remove(),
    '[\n  // more\n]'
  ],
  [
    'a member takes its text to another depth',
    '{\n  "a": {\n    "x": 0\n  },\n  // b\n  "b" : [\n    1,2\n  ]\n}',
    ($) => $('a').push($('b').remove()),
    '{\n  "a": {\n    "x": 0,\n    // b\n    "b" : [\n      1,2\n    ]\n  }\n}'
  ],
  [
    'a tree without offsets keeps what is equal',
    '{ "a" : 1.0, "b" : [ 2 ] }',
    ($) =>
      $().set(
        build.object([build.member('a', build.number('1.0')), build.member('b', fromJs([3]))])
      ),
    '{ "a" : 1.0, "b" : [ 3 ] }'
  ],
  [
    'a comment is changed',
    pair,
    ($) => Object.assign($('a').holder.comments.after[0], {value: ' uno'}),
    pair.replace('one', 'uno')
  ],
  [
    'a comment is removed',
    pair,
    ($) => $('b').holder.comments.before.pop(),
    pair.replace('\t// about b\n', '')
  ],
  [
    'a comment cannot end early',
    '[1, 2] // c',
    ($) => Object.assign($(0).node, {comments: {after: [build.comment('*/ 9')]}}),
    '[1 /** / 9*/, 2] // c'
  ]
])

testReprints(jsonlFormat, [
  [
    'one line changes',
    '{"a": 1}\n\n{"a": 2}\n',
    ($) => $().add('b', [1]),
    '{"a": 1, "b": [1]}\n\n{"a": 2}\n'
  ],
  [
    'a line is added',
    '{"a":1}\n',
    (_, tree) => tree.children.push(build.document(fromJs({a: {b: 2}}))),
    '{"a":1}\n{"a":{"b":2}}\n'
  ],
  ['the last line is removed', '1\n', (_, tree) => tree.children.pop(), '']
])

test('new numbers are written in the culture of the text', () => {
  const change = ($) => $().node.children.push(fromJs(3), fromJs(4), fromJs(-0.5))
  expect(edited(jsonFormat, '["a",1,5]', change, {locale: 'de-DE'})).toBe('["a",1,5, 3, 4,-0,5]')
})

test('the first comment in plain JSON comes with a warning', () => {
  const comment = ($) => Object.assign($(0).node, {comments: {before: [build.comment(' c')]}})
  const {result, ruleIds} = withMessages((onMessage) =>
    edited(jsonFormat, '[\n  1\n]', comment, {onMessage})
  )
  expect([result, ruleIds]).toEqual(['[\n  // c\n  1\n]', ['comment-added']])
})

test('what JSON cannot hold is refused', () => {
  const failure = failureOf(() => edited(jsonFormat, '[1]', ($) => $().push(Number.NaN)))
  expect(failure.ruleId).toBe('non-finite-number')
})

test('null stands in for the only document once that is removed', () => {
  expect(edited(jsonFormat, '[1]\n', (_, tree) => tree.children.pop())).toBe('null\n')
})

test('a tree that was stored as JSON still reprints', () => {
  const tree = JSON.parse(JSON.stringify(fromJson(`\ufeff${pair}`)))
  tree.children[0].children[0].children[0].children[0].value = '5'
  expect(toJson(tree)).toBe(`\ufeff${pair.replace('1', '5')}`)
  expect(toJson(tree, {reformat: true, indent: 0})).toBe('{"a":5,"b":2}\n')
})

test('depth costs no stack', () => {
  const depth = 5000
  const tree = fromJson(`${'['.repeat(depth)}1${']'.repeat(depth)}`, {maxDepth: depth})
  let node = tree
  while (node.children) node = node.children[0]
  node.value = '2'
  expect(toJson(tree)).toBe(`${'['.repeat(depth)}2${']'.repeat(depth)}`)
})

test('a line comment that holds `*/` keeps its text when it is written again', () => {
  const addFirst = ($) => $(0).node.comments.after.unshift(build.comment('n'))
  expect(edited(jsonFormat, '[1 //*/\n]', addFirst)).toBe('[1\n/*n*/ //*/\n]')
})
