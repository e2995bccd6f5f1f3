import {toJs} from '@redata/core'
import {fromYaml} from '@redata/yaml'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {failureOf, withMessages} from '../../../test/support/trees.ts'
import {fromMixed, mixedFormat, mixedParse} from '../src/index.ts'

const read = (text) => toJs(fromMixed(text))

describe('YAML parts', () => {
  const ordinary = [
    'a: |\n  {x\n  <b>\n  }\nb: >-\n  one\n  two\n',
    'a: "[x]" # {y\n# <z>\nb: \'<q>\'\n',
    'base: &b\n  x: 1\nmore: &m\n  y: 2\nboth:\n  <<: [*b, *m]\n  x: 3\n',
    'a: !Ref name\nb: !!str 1\n? long key\n: value\n',
    'a: one\n  [two]\n  <three>\nb: see:[1]\nc: <3\n'
  ]

  test.each([...ordinary, 'a: 1\n---\nb: 2\n...\n', '', '# only this\n'])(
    'reads %j as YAML does',
    (text) => {
      expect(fromMixed(text).children).toEqual(fromYaml(text).children)
      expect(fromMixed(text).comments).toEqual(fromYaml(text).comments)
    }
  )

  test.each(ordinary)('reads %j inside JSON and XML', (text) => {
    const value = toJs(fromYaml(text))
    expect(read(`[---\n${text}, 1]`)).toEqual([value, 1])
    expect(read(`<r>\n  ---\n${text.replace(/^(?=.)/gm, '  ')}  </r>`)).toEqual({r: value})
  })

  test.each([
    ['a: &x {b: 1}\nc: *x\nd:\n  <<: *x', {a: {b: 1}, c: {b: 1}, d: {b: 1}}],
    ['a: &x 1\nb: [---\n  c: *x\n]', {a: 1, b: [{c: 1}]}],
    ['a: &x 1\na: 2\nb: *x', {a: 2, b: 1}],
    ['"a b":[1] # note\nc:\n- d:<e/>\n- <f/>', {'a b': [1], c: [{d: {e: null}}, {f: null}]}],
    ['[\n  ---\n  one\n  ---\n  two\n  ...\n  3\n]', ['one', 'two', 3]],
    ['{a: ---\n}', {a: null}],
    ['<a>---\n|\nx\n\n }\n</a>', {a: 'x\n\n }\n'}],
    ['{a: ---\nb: [\n1\n]\n}', {a: {b: [1]}}]
  ])('reads %j', (text, value) => expect(read(text)).toEqual(value))
})

test.each([
  ['[1 2 3]', ['1 2 3']],
  ['[-.5, 007, 1e3, True, a</b>, -----]', [-0.5, '007', 1000, 'True', 'a</b>', '-----']],
  ['{two words : x y \n b: "\\u00e9\\\'\'"}', {'two words': 'x y', b: "é''"}],
  [
    '<?xml version="1.0"?>\n<!-- c --><a b="&lt;">&#233;<![CDATA[[1]]]><?go?></a><!-- d -->',
    {a: {'@b': '<', '#text': 'é[1]'}}
  ],
  ['<!DOCTYPE a [<!ENTITY e "x&amp;">]><a>&e;y</a>', {a: 'x&y'}],
  ["<'a b' c='1'> t <d/> </'a b'>", {'a b': {'@c': '1', d: null, '#text': 't'}}],
  ['<a>[1]</><a>[2]</><a>3</>', {a: [[1], [2], '3']}],
  ['<a id="1">[1]</>', {a: {'@id': '1', '#text': [1]}}],
  ['<a>{"h": "</a>"}</a>', {a: {h: '</a>'}}],
  ['<a>[x</a><a>y]</a><b>[<c>1</c>] z</b>', {a: ['[x', 'y]'], b: {c: '1', '#text': '[] z'}}],
  ['<a xml:space="preserve"> <b/> </a>', {a: {'@xml:space': 'preserve', b: null, '#text': '  '}}]
])('reads %j', (text, value) => expect(read(text)).toEqual(value))

test('keeps the last of a repeated key in the place of the first, and says so', () => {
  const {result, messages} = withMessages((onMessage) =>
    fromMixed('{a: 1, b: 2, a: 3}', {onMessage})
  )
  expect(JSON.stringify(toJs(result))).toBe('{"a":3,"b":2}')
  expect(messages).toMatchObject([{ruleId: 'duplicate-key', fatal: false, column: 14}])
})

test('reports nothing twice for content that turns out to be text', () => {
  const {messages} = withMessages((onMessage) =>
    fromMixed('<a>[<b><!-- c --></b>] z</a>', {onMessage})
  )
  expect(messages[0].reason).toBe('A comment is dropped')
})

test('gives nodes their true offsets', () => {
  const text = "a: {b: <c>---\n  d: 'e'\n</>}\nf: 1"
  const slices = []
  visit(fromMixed(text), 'member', ({start, end}) => void slices.push(text.slice(start, end)))
  expect(slices).toEqual([
    text.slice(0, -5),
    text.slice(4, -6),
    text.slice(7, -6),
    "d: 'e'",
    'f: 1'
  ])
})

test('is a unified plugin, and cannot be written', () => {
  const tree = unified().use(mixedParse).parse('\n[1]')
  expect(tree.children[0].position.start).toMatchObject({line: 2, column: 1})
  expect(failureOf(() => mixedFormat.stringify(tree, {reformat: true})).ruleId).toBe('no-writer')
})
