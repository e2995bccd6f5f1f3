import {expect, test} from 'vitest'
import {collect, failureOf, inChunks, rootOf} from '../../../test/support/trees.ts'
import {jsonFormat, toJson} from '../../json/src/index.ts'
import {fromYaml, yamlFormat} from '../../yaml/src/index.ts'
import {build, readEvents, readRecords, toJs, writeEvents} from '../src/index.ts'

const compactJson = {to: jsonFormat, indent: 0}
const inTree = (text) => toJson(fromYaml(text), compactJson)
const inStream = async (text) =>
  (await collect(writeEvents(readEvents(inChunks(text, 3), {from: yamlFormat}), compactJson))).join(
    ''
  )

test.each([
  ['[&a 1, *a, &a [2], *a]', '[1,1,[2],[2]]'],
  ['[&a {x: 1, y: 1}, {y: 2, <<: *a, z: 3}]', '[{"x":1,"y":1},{"y":2,"x":1,"z":3}]'],
  ['[&a {x: 1, y: 1}, {<<: *a, x: 2}]', '[{"x":1,"y":1},{"y":1,"x":2}]'],
  ['[&a {x: 1}, &b {x: 2, y: 2}, {<<: [*a, *b]}]', '[{"x":1},{"x":2,"y":2},{"x":1,"y":2}]'],
  ['[&a {x: 1}, &b {<<: *a}, {<<: *b, o: {<<: *a}}]', '[{"x":1},{"x":1},{"x":1,"o":{"x":1}}]'],
  ['[{<<: &a {x: 1}, y: &b 2}, *a, *b]', '[{"x":1,"y":2},{"x":1},2]'],
  ['[&a 1, &b [*a], &a 2, *b]', '[1,[1],2,[1]]'],
  ['{&k a: 1, b: *k, "<<": 2}', '{"a":1,"b":"a","<<":2}']
])('%s is the same in a tree and in a stream', async (text, json) => {
  expect(inTree(text).trim()).toBe(json)
  expect((await inStream(text)).trim()).toBe(json)
})

test.each([
  ['&a [*a]', 'cyclic-alias'],
  ['&a {<<: *a}', 'cyclic-alias'],
  ['{<<: [1]}', 'invalid-merge']
])('%s is refused in both', async (text, ruleId) => {
  expect(failureOf(() => inTree(text))).toMatchObject({ruleId, line: 1})
  await expect(inStream(text)).rejects.toMatchObject({ruleId})
})

test('an anchor ends with its document', () => {
  const tree = rootOf({...build.string('x'), anchor: 'a'}, build.alias('a'))
  expect(failureOf(() => toJs(tree)).ruleId).toBe('unknown-anchor')
})

test('a record takes along what it refers to', async () => {
  const text = 'base: &b {x: [1]}\nrows:\n- *b\n- {<<: *b, y: 2}\n'
  const records = await collect(readRecords(text, {from: yamlFormat, records: '/rows'}))
  expect(records.map((record) => toJs(record))).toEqual([{x: [1]}, {x: [1], y: 2}])
})
