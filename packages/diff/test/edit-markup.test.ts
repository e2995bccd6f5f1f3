import {toJs} from '@redata/core'
import {fromJson} from '@redata/json'
import {fromXml, toXml} from '@redata/xml'
import {expect, test} from 'vitest'
import {failureOf, withMessages} from '../../../test/support/trees.ts'
import {createPatch, diff, merge, patch} from '../src/index.ts'

const expectTree = (tree, xml) => expect(toXml(tree)).toBe(xml)

test.each([
  ['<a>\n  <!-- v -->\n  <v>1</v>\n</a>', {a: {v: 2}}, '<a>\n  <!-- v -->\n  <v>2</v>\n</a>'],
  ['<a>\n  <b/>\n</a>', {a: {c: 1}}, '<a>\n  <b/>\n  <c>1</c>\n</a>'],
  ['<a>\n  <b/>\n  <c/>\n</a>', {a: {b: null}}, '<a>\n  <c/>\n</a>'],
  ['<a>\n  <b/>\n</a>', {a: {b: null}}, '<a></a>'],
  ['<a><![CDATA[x]]></a>', {a: 'y'}, '<a><![CDATA[y]]></a>'],
  ['<a x="1" y="2">t</a>', {a: {'@x': null, '@z': true}}, '<a y="2" z="true">t</a>'],
  ['<a>t</a>', {a: {'@x': 1}}, '<a x="1">t</a>'],
  [
    '<a><b>1<!--c--></b><c/></a>',
    {a: {b: [0, '1', [2]]}},
    '<a><b>0</b><b>1<!--c--></b><b><item>2</item></b><c/></a>'
  ],
  [
    '<a xmlns="u" xmlns:p="v"/>',
    {a: {b: {'@p:x': 1, 'p:c': 2, 'q:d': 3}}},
    '<a xmlns="u" xmlns:p="v"><b p:x="1"><p:c>2</p:c><q_x003A_d>3</q_x003A_d></b></a>'
  ],
  ['<a xmlns="u"><b><c/></b></a>', {a: {'@xmlns': 'v'}}, '<a xmlns="v"><b><c/></b></a>'],
  ['<a>x<b/>y<c/><b/></a>', {a: {c: 1}}, '<a>x<b/>y<c>1</c><b/></a>']
])('merges into %j', (before, override, after) => {
  expectTree(merge(fromXml(before), override), after)
})

test.each([
  ['<a><b>1</b><c/></a>', {op: 'add', path: '/a/b/-', value: 2}, '<a><b>1</b><b>2</b><c/></a>'],
  [
    '<a>\n <b>1</b>\n</a>',
    {op: 'add', path: '/a/b/0', value: 0},
    '<a>\n <b>0</b>\n <b>1</b>\n</a>'
  ],
  ['<a/>', {op: 'add', path: '/a/b/-', value: 1}, '<a><b>1</b></a>'],
  ['<a><b><c>1</c></b></a>', {op: 'replace', path: '/a/b/0/c', value: 2}, '<a><b><c>2</c></b></a>'],
  ['<a><b>1</b></a>', {op: 'test', path: '/a', value: {b: [1]}}, '<a><b>1</b></a>'],
  [
    '<a><b>1</b><b>2</b></a>',
    {op: 'move', from: '/a/b/0', path: '/a/b/-'},
    '<a><b>2</b><b>1</b></a>'
  ],
  [
    '<a><b>x<i/>y</b><c/></a>',
    {op: 'move', from: '/a/b', path: '/a/c/d'},
    '<a><c><d>x<i/>y</d></c></a>'
  ],
  ['<!--c--><a><!--d--></a>', {op: 'move', from: '/a', path: '/b'}, '<!--c--><b><!--d--></b>']
])('patches %j', (before, operation, after) => {
  expectTree(patch(fromXml(before), [operation]), after)
})

test('a second root is refused, and nothing changes', () => {
  const tree = fromXml('<a>1</a>')
  expect(failureOf(() => merge(tree, {a: 2, b: 1})).ruleId).toBe('no-single-root')
  expectTree(tree, '<a>1</a>')
})

test('new text for mixed content is a warning', () => {
  const tree = fromXml('<a>x<b/>y</a>')
  const {ruleIds} = withMessages((onMessage) => merge(tree, {a: {'#text': 'z'}}, {onMessage}))
  expect(ruleIds).toEqual(['mixed-content'])
  expectTree(tree, '<a>z<b/></a>')
})

test('a patch says the order that the compact view cannot', () => {
  const [before, after] = [
    '<a>\n <b/> <!--b-->\n <!--d-->\n <d/>\n</a>',
    '<a>\n <b/> <!--b-->\n <c/>\n <!--d-->\n <d/>\n</a>'
  ]
  const operations = createPatch(fromXml(before), fromXml(after))
  expect(toJs(operations)).toEqual([
    {op: 'add', path: '/a/c', value: null},
    {
      op: 'move',
      from: '/a',
      path: '/a',
      content: [
        ['b', 1],
        ['c', 1],
        ['d', 1]
      ]
    }
  ])
  const minified = (tree) => toXml(tree, {reformat: true, indent: 0})
  expect(minified(patch(fromXml(before), operations))).toBe(minified(fromXml(after)))
})

test('an instruction that a patch cannot carry is a warning', () => {
  const create = (onMessage) => createPatch(fromXml('<a/>'), fromXml('<a><?go?></a>'), {onMessage})
  expect(withMessages(create).ruleIds).toEqual(['instruction-not-patched'])
})

test('markup can be patched towards values', () => {
  const [tree, values] = [
    fromXml('<root><a>1</a><b/></root>'),
    fromJson('{"b": null, "a": [1, 2]}')
  ]
  expect(diff(patch(tree, createPatch(tree, values)), values)).toEqual([])
})

test.each([
  ['<a><b><c/></b><b><c/></b></a>', '<a><b><c/></b><b>1</b><b><c/></b></a>'],
  ['<a><p:b xmlns:p="u"><c><d/></c>1</p:b></a>', '<a><q:b xmlns:q="u"><c><d/></c>2</q:b></a>'],
  ['<a><b> 1 </b></a>', '<a xml:space="preserve"><b> 1 </b></a>'],
  ['<a><b>\n</b>t</a>', '<a><b xml:space="preserve"><c/></b><b> </b>t</a>']
])('a patch turns %j into %j, whatever it leaves alone', (before, after) => {
  const patched = patch(fromXml(before), createPatch(fromXml(before), fromXml(after)))
  expect(diff(fromXml(toXml(patched)), fromXml(after))).toEqual([])
})
