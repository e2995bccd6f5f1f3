import {build, fromJs, toJs} from '@redata/core'
import {
  checkChunks,
  checkEdits,
  checkError,
  checkOffsets,
  checkRoundTrip
} from '@redata/core/testing'
import {describe, expect, test} from 'vitest'
import {fromFrontmatter, frontmatterFormat, toFrontmatter} from '../src/index.ts'

const body = '\n# Rye\n\n---\n\na: b: c\n+++\n'
const pages = [
  `---\n# about\ntitle: Rye  # short\ntags: [a, b]\n\n---${body}`,
  `\ufeff--- \r\ntitle: "é😀"\r\nn: 1\r\n...${body.replaceAll('\n', '\r\n')}`,
  `+++\ntitle = "Rye" # short\nday = 2031-04-09\n\n[extra]\nn = 1\nm = 2\n+++${body}`,
  '\n---toml\na = 1\nb = 2\n---'
]

describe.each([checkRoundTrip, checkOffsets, checkChunks, checkEdits])('%o', (check) => {
  test.each(pages)('%j', (page) => check(frontmatterFormat, page))
})

test.each([
  '',
  '# Rye\n',
  'a\n---\nb: 1\n---\n',
  '----\n',
  '---\n---\n',
  '---\n# no\n---\n',
  '+++\n+++'
])('%j has an empty object', (page) => {
  expect(toJs(fromFrontmatter(page))).toEqual({})
  expect(toFrontmatter(fromFrontmatter(page))).toBe(page)
})

test.each([
  ['---\na: 1\nb: *c\n---\n', {ruleId: 'unknown-anchor', line: 3, column: 4}],
  ['\n---\na: 1\n', {ruleId: 'unclosed-front-matter', line: 2, column: 1}],
  ['+++\na = 1\na = 2\n+++\n', {ruleId: 'duplicate-key', line: 3, column: 1}]
])('the error in %j has its place in the page', (page, expected) =>
  checkError(frontmatterFormat, page, expected)
)

function withMembers(page, members) {
  const tree = fromFrontmatter(page)
  tree.children[0].children[0].children = fromJs(members).children
  return toFrontmatter(tree)
}

test.each([
  ['# Rye\r\n', {a: [1]}, '---\r\na:\r\n  - 1\r\n---\r\n# Rye\r\n'],
  ['\ufeff# Rye', {a: 1}, '\ufeff---\na: 1\n---\n# Rye'],
  ['---\n---\nx', {a: 1}, '---\na: 1\n---\nx'],
  ['---\r\n---\r\nx', {a: 1}, '---\r\na: 1\r\n---\r\nx'],
  ['---\n# none\n---\nx', {a: 1}, '---\n# none\na: 1\n---\nx'],
  ['+++\n+++\nx', {a: 1}, '+++\na = 1\n+++\nx'],
  ['---\na: 1\n---\nx', {}, '---\n---\nx'],
  ['---\na: 1\n---\nx', {a: 'b\n---\nc\n'}, '---\na: |\n  b\n  ---\n  c\n---\nx']
])('%j takes %j', (page, members, expected) => expect(withMembers(page, members)).toBe(expected))

test.each([
  ['+++\na = """\nx\n"""\n+++\n', '+++'],
  ['+++\r\n+++\r\n', '+++'],
  ['---toml\n---\n', '---']
])('a value cannot end the front matter of %j', (page, fence) => {
  const refusal = expect.objectContaining({ruleId: 'fence-in-front-matter'})
  expect(() => withMembers(page, {a: `b\n${fence}\nc\n`})).toThrow(refusal)
  const harmless = {a: `b\n${fence} c\n`}
  expect(toJs(fromFrontmatter(withMembers(page, harmless)))).toEqual(harmless)
})

test('writing afresh keeps the body', () => {
  const tree = fromFrontmatter(`---\n# about\n\na:   1\n---${body}`)
  expect(toFrontmatter(tree, {reformat: true})).toBe(`---\n# about\n\na: 1\n---${body}`)
  expect(toFrontmatter(fromJs({a: 1}))).toBe('---\na: 1\n---\n')
})

test('several documents are refused', () => {
  const tree = build.root([1, 2].map((value) => build.document(fromJs(value))))
  expect(() => toFrontmatter(tree)).toThrow(/one document/)
})
