import {fromJs} from '@redata/core'
import {walk} from '@redata/core/internal'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {failureOf, rootOf} from '../../../test/support/trees.ts'
import {fromYaml, toYaml, yamlParse, yamlStringify} from '../src/index.ts'
import {BlockWriter} from '../src/write/block-writer.ts'
import {Lines} from '../src/write/lines.ts'
import {spellString} from '../src/write/strings.ts'
import {nodeOf, rewrite} from './support.ts'

const sample = {a: [{b: 1, c: [[], [true, null]]}], d: {}, e: 'x\n'}

test.each([
  [2, 'a:\n  - b: 1\n    c:\n      - []\n      - - true\n        - null\nd: {}\ne: |\n  x\n'],
  [
    4,
    'a:\n    - b: 1\n      c:\n          - []\n          - - true\n            - null\nd: {}\ne: |\n    x\n'
  ],
  [0, '{a: [{b: 1, c: [[], [true, null]]}], d: {}, e: "x\\n"}\n']
])('lays out with indent %i', (indent, text) => {
  expect(toYaml(fromJs(sample), {indent})).toBe(text)
})

test.each(['two words', '1.2.3', '--flag', 'a:b', 'a#b', "it's", 'é東😀', 'x[0]'])(
  'leaves %s plain',
  (text) => {
    expect(toYaml(fromJs(text))).toBe(`${text}\n`)
  }
)

test.each([
  ...['', ' a', 'a ', 'on', 'No', 'y', '~', '=', '<<', '22:22', '1_000', '0755', '0b1', '1e3'],
  ...['2031-04-09', '2031-04-09 06:15:00', 'a: b', 'a #b', 'a:', '- a', '---', '*a', '%a']
])('quotes %j', (text) => {
  expect(toYaml(fromJs({[text]: text}))).toBe(`"${text}": "${text}"\n`)
})

test.each([
  ['"a" b', `'"a" b'`],
  ['a\tb\x85\ud800', '"a\\tb\\u0085\\uD800"'],
  ['a\nb', '|-\n  a\n  b'],
  ['a\n\n', '|+\n  a\n'],
  [' a\nb\n', '|2\n   a\n  b'],
  ['a \nb', '"a \\nb"'],
  ['a\r\nb', '"a\\r\\nb"']
])('spells %j', (text, spelling) => {
  expect(toYaml(fromJs([text]))).toBe(`- ${spelling}\n`)
})

test('writes a collection at any column', () => {
  const pieces = []
  const lines = new Lines((text) => pieces.push(text))
  const writer = new BlockWriter(lines, {indent: 2, locate: () => undefined}, 4)
  walk(nodeOf('a: [1] # b\nc: "d\\n"'), writer)
  writer.flush()
  lines.end()
  expect(pieces.join('')).toBe('    a:\n      - 1 # b\n    c: |\n      d\n')
})

test('escapes what the charset lacks', () => {
  const beyondAscii = /[^\0-\x7f]/gu
  const ascii = {
    holds: (text) => text.search(beyondAscii) === -1,
    escape: (text, spell) => text.replace(beyondAscii, (each) => spell(each.codePointAt(0)))
  }
  expect(spellString('é😀', 'block', ascii)).toBe('"\\u00E9\\U0001F600"')
})

test.each([
  'a: &x\n  b: 1\nc:\n  <<: *x\n',
  '- &x !Pair\n  a: 1\n- !Ref b\n- !Port 80\n- !Port "80"\n- !Zones\n- !!set {}\n- !<urn:a> b\n',
  '1: a\nnull: b\n&x c: d\ne: &y f\n*y : g\n? [h, {? [i]: j}]\n: k\n',
  `? ${'k'.repeat(1025)}\n: 1\n`,
  '- !!float 4e-7\n- 4.0e-7\n- 1.50\n- -.inf\n- .nan\n',
  'a\n---\nnull\n---\nb: 1\n'
])('writes %j again as it was', (text) => {
  expect(rewrite(text)).toBe(text)
})

test('lets a new name win over a stale key', () => {
  const object = nodeOf('1: a\n<<: {}')
  object.children[0].name = '2'
  object.children[1].name = 'b'
  expect(toYaml(object)).toBe('"2": a\nb: {}\n')
})

test('keeps a tag from breaking out', () => {
  const written = toYaml(rootOf({type: 'string', value: 'a', tag: '!x: y\n!'}))
  expect(written).toBe('!x:%20y%0A%21 a\n')
  expect(nodeOf(written).tag).toBe('!x: y\n!')
})

const nothing = {type: 'null', value: null}
const member = {type: 'member', name: 'a', children: [nothing]}

test.each([
  ['duplicate-key', {type: 'object', children: [member, member]}],
  ['unknown-anchor', {type: 'alias', name: 'a'}],
  ['unknown-anchor', {type: 'object', children: [{...member, key: {type: 'alias', name: 'a'}}]}],
  ['invalid-anchor', {...nothing, anchor: 'a b: c'}],
  ['invalid-tag', {...nothing, tag: ''}],
  ['tag-mismatch', {...nothing, tag: 'tag:yaml.org,2002:int'}],
  ['invalid-tree', {type: 'object', children: [{...member, key: {type: 'number', value: 'a'}}]}]
])('refuses a tree with %s', (ruleId, node) => {
  expect(failureOf(() => toYaml(rootOf(node))).ruleId).toBe(ruleId)
})

test('writes nothing for no documents', () => {
  expect(toYaml(fromYaml(''), {reformat: true})).toBe('')
})

test('works as unified plugins', () => {
  const processor = unified().use(yamlParse).use(yamlStringify, {reformat: true})
  const file = processor.processSync('{mode: 0644}')
  expect(String(file)).toBe('mode: 0644\n')
  expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['leading-zero'])
})
