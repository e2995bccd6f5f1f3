import {expect, test} from 'vitest'
import {collect, failureOf, inChunks} from '../../../test/support/trees.ts'
import {fromJson, jsonFormat, toJson} from '../../json/src/index.ts'
import {fromXml, toXml, xmlFormat} from '../../xml/src/index.ts'
import {fromYaml, toYaml} from '../../yaml/src/index.ts'
import {build, fromJs, readRecords, toJs} from '../src/index.ts'

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)

test('every step works 1,000 levels deep', () => {
  const tree = fromJson(nested(1000))
  expect(toJson(fromJs(toJs(tree)), {indent: 0}).trim()).toBe(nested(1000))
  expect(toJson(fromYaml(toYaml(tree)), {indent: 0}).trim()).toBe(nested(1000))
  expect(toXml(tree, {indent: 0}).match(/<item/g)).toHaveLength(999)
})

test.each([
  ['maxDepth', 'max-depth', () => fromJson(nested(1001))],
  ['maxDepth', 'max-depth', () => fromJs([[[]]], {maxDepth: 2})],
  ['maxDepth', 'max-depth', () => toJson(fromJs([[[]]]), {maxDepth: 2})],
  ['maxDepth', 'max-depth', () => toJs(fromYaml('- &a [[1]]\n- [[*a]]'), {maxDepth: 4})],
  ['maxSize', 'max-size', () => fromJson('[1, 2]', {maxSize: 5})],
  ['maxNodes', 'max-nodes', () => fromJson('[1, 2, 3]', {maxNodes: 5})],
  ['maxNodes', 'max-nodes', () => fromXml('<a b="1" c="2" d="3"/>', {maxNodes: 5})],
  ['maxNodes', 'max-nodes', () => fromJs([1, 2, 3], {maxNodes: 3})],
  ['maxExpansion', 'max-expansion', () => toJs(fromYaml('[&a word, *a, *a]'), {maxExpansion: 10})]
])('%s is named in its error', (option, ruleId, call) => {
  expect(failureOf(call)).toMatchObject({
    ruleId,
    fatal: true,
    reason: expect.stringContaining(option)
  })
})

test('a tree that was read under a raised limit is written and converted under it', () => {
  const tree = fromJson(nested(20_000), {maxDepth: Infinity})
  expect(toJson(tree, {reformat: true, indent: 0}).trim()).toBe(nested(20_000))
  expect(toJs(tree)).toHaveLength(1)
})

test('a tree that holds itself is refused', () => {
  const array = build.array()
  array.children.push(array)
  expect(failureOf(() => toJson(array)).ruleId).toBe('max-depth')
})

test('aliases that multiply are refused before they are expanded', () => {
  const levels = Array.from({length: 40}, (_, level) => `- &a${level + 1} [*a${level}, *a${level}]`)
  const tree = fromYaml(['- &a0 x', ...levels].join('\n'))
  expect(failureOf(() => toJson(tree)).ruleId).toBe('max-expansion')
})

test.each([-1, Number.NaN, '5'])('a limit cannot be %j', (maxDepth) => {
  expect(failureOf(() => fromJson('1', {maxDepth})).ruleId).toBe('invalid-option')
})

test('in a stream, limits apply to a record', async () => {
  const options = {from: jsonFormat, maxNodes: 10, maxSize: 200}
  const text = JSON.stringify(Array.from({length: 200}, () => [1, 2]))
  expect(
    await collect(readRecords(inChunks(text, 16), {...options, records: '/item'}))
  ).toHaveLength(200)
  await expect(collect(readRecords(text, options))).rejects.toMatchObject({ruleId: 'max-nodes'})
  await expect(
    collect(readRecords(inChunks(`"${'x'.repeat(999)}"`, 16), options))
  ).rejects.toMatchObject({ruleId: 'max-size'})
})

test('the namespaces that records inherit count as expansion only past a hundred', async () => {
  const recordsUnder = (count) => {
    const declarations = Array.from({length: count}, (_, index) => ` xmlns:p${index}="urn:p"`)
    const text = `<r${declarations.join('')}>${'<a/>'.repeat(50)}</r>`
    return collect(readRecords(text, {from: xmlFormat, records: '/r/a', maxExpansion: 1000}))
  }
  expect(await recordsUnder(100)).toHaveLength(50)
  await expect(recordsUnder(200)).rejects.toMatchObject({ruleId: 'max-expansion'})
})
