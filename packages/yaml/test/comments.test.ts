import {expect, test} from 'vitest'
import {rootOf, withMessages} from '../../../test/support/trees.ts'
import {fromYaml, toYaml} from '../src/index.ts'
import {rewrite} from './support.ts'

/** Each comment of a tree, as `text: where owner`. */
function placesOf(node) {
  const own = Object.entries(node.comments ?? {}).flatMap(([where, comments]) =>
    comments.map(({value}) => `${value.trim()}: ${where} ${node.name ?? node.value ?? node.type}`)
  )
  return [...own, ...(node.children ?? []).flatMap(placesOf)].sort()
}

const laidOutAsWritten = [
  [
    '# 1\n\n# 2\na: x # 3\n# 4\n',
    ['1: before document', '2: before a', '3: after a', '4: after document']
  ],
  [
    'a: # 1\n  # 2\n  - x # 3\n  # 4\n  - b: z\n',
    ['1: inside a', '2: before x', '3: after x', '4: before object']
  ],
  ['a:\n  b: x\n  # 1\n# 2\nc: z\n', ['1: inside object', '2: before c']],
  ['a: {}\n  # 1\n  # 2\nb: x\n', ['1: after a', '2: after a']],
  ['- # 1\n  a: x\n', ['1: before a']],
  ['a: # 1\n  x\n', ['1: inside a']],
  ['a: | # 1\n  x\n # 2\nb: z\n', ['1: after a', '2: after a']],
  ['a\n# 1\n...\n# 2\n---\nb\n', ['1: after document', '2: before document']],
  ['# 1\n# 2\n', ['1: inside root', '2: inside root']]
]

test.each([
  ...laidOutAsWritten,
  ['a: # 1\n  # 2\nb: x', ['1: after a', '2: after a']],
  ['a:\n- x\n# 1\nb: z', ['1: before b']],
  [
    '[ # 1\n x, # 2\n # 3\n] # 4',
    ['1: before x', '2: after x', '3: inside array', '4: after array']
  ],
  ['? # 1\n  - x # 2\n: z', ['1: before [x]', '2: inside [x]']],
  ['---\n# 1\n---\nx', ['1: after document']]
])('attaches the comments of %j', (text, places) => {
  expect(placesOf(fromYaml(text))).toEqual(places)
})

test.each(laidOutAsWritten)('writes %j again as it was', (text) => {
  expect(rewrite(text)).toBe(text)
})

test('gives comments their offsets', () => {
  expect(fromYaml('a # b\r\n').children[0].children[0].comments.after).toEqual([
    {type: 'comment', value: ' b', start: 2, end: 5}
  ])
})

test.each([
  ['*\n * one\n * two\n ', '# one\n# two\n'],
  [' a\rb: 1\u2028c\0', '# a\n# b: 1\n# c\\u0000\n']
])('keeps the comment %j from breaking out', (value, written) => {
  const node = {type: 'null', value: null, comments: {before: [{type: 'comment', value}]}}
  expect(toYaml(rootOf(node))).toBe(`${written}null\n`)
})

test('reports the comments that one line has no room for', () => {
  const {result, ruleIds} = withMessages((onMessage) =>
    rewrite('# a\n\nb: 1 # c', {indent: 0, onMessage})
  )
  expect([result, ruleIds]).toEqual(['{b: 1}\n', ['comment-dropped']])
})
