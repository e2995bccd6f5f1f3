import type {Nodes} from '@redata/core'
import {fromJson} from '@redata/json'
import {fromXml} from '@redata/xml'
import {fromYaml} from '@redata/yaml'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {elements, seeded, values} from '../../../test/support/arbitraries.ts'
import {evaluate, selectAll} from '../src/index.ts'
import {leavesOf, nodeOf} from '../src/internal.ts'

/** The paths of a tree's leaves, each checked to select that leaf alone. */
function paths(tree: Nodes): string[] {
  return Array.from(leavesOf(nodeOf(tree, {standard: false})), ({path, node, entries}) => {
    const found = selectAll(path, tree)
    if (!entries) expect(found.length === 1 && found[0] === node, path).toBe(true)
    return path
  })
}

test.each([
  ['7', ['/']],
  ['{"a": [{"id": 1}], "b": [], "c": {}}', ['/a[1]/id', '/b', '/c']],
  ['[[1], []]', ['/item[1]/item[1]', '/item[2]']],
  ['{"deps": {"@types/node": 1, "": 2}}', ['/deps/"@types/node"', '/deps/""']],
  ['{"a": 1, "a": [2, 3], "a": 4}', ['/a[1]', '/a[2]', '/a[3]', '/a[4]']],
  ['{"div": {"if": {"text": 1}}, "true": 2, "or": 3}', ['/div/if/text', '/true', '/or']],
  ['{"\\"": 1, "\\"\'": 2}', [`/'"'`, `/"""'"`]],
  ['{"a\\nb": 1, "a\\\\nb": 2, "\\u0000": 3}', ['/"a\\nb"[1]', '/"a\\nb"[2]', '/"\\u0000"']],
  ['{"@id": 1, "#text": "t", "a": {"#text": ""}}', ['/@id', '/a/"#text"', '/text()']],
  ['{"@a": {}, "@a": 1}', ['/"@a"[1]', '/"@a"[2]']],
  ['{"@xmlns:p": "u", "p:a": 1, "q:a": 2, "@q:b": 3}', ['/"@xmlns:p"', '/"@q:b"', '/p:a', '/"q:a"']]
])('the leaves of %s', (json, expected) => {
  expect(paths(fromJson(json))).toEqual(expected)
})

test.each([
  ['<a id="1">\n  <b/>\n  <b>x</b>\n</a>', ['/a/@id', '/a/b[1]', '/a/b[2]']],
  ['<p> <b/>x<![CDATA[y]]><!--c--></p>', ['/p/b', '/p/text()[2]']],
  ['<a xmlns:p="u" x="" p:x=""><b/><p:b/></a>', ['/a/"@x"', '/a/@p:x', '/a/"b"', '/a/p:b']],
  ['<a xmlns:p="u"><p:b/><p:c xmlns:p="v"/></a>', ['/a/p:b', '/a/"p:c"']],
  ['<a xmlns:p="u" xmlns:q="u"><p:b/><q:b/></a>', ['/a/"p:b"', '/a/"q:b"']],
  ['<a><b xmlns="u"/><b xmlns="v"/></a>', ['/a/b[1]', '/a/b[2]']]
])('the leaves of %j', (xml, expected) => {
  expect(paths(fromXml(xml))).toEqual(expected)
})

test('what is inherited has a path where it is used', () => {
  expect(paths(fromYaml('a: &a {x: 1}\nb: {<<: *a}\nc: *a\n'))).toEqual(['/a/x', '/b/x', '/c/x'])
})

test('other kinds of node have paths too', () => {
  const tree = fromXml('<a xmlns:p="u"><!--1--><?go?><!--2--></a>')
  expect(
    evaluate('/a/(node(), namespace::p)', tree).map((item) => 'path' in item && item.path)
  ).toEqual([
    '/a/namespace::p',
    '/a/comment()[1]',
    '/a/processing-instruction(go)',
    '/a/comment()[2]'
  ])
})

test('every path selects its leaf, and fits on a line', () => {
  fc.assert(
    fc.property(fc.oneof(values({duplicates: true}), elements()), (tree) => {
      expect(paths(tree).join()).not.toMatch(/\p{Cc}/u)
    }),
    seeded
  )
})
