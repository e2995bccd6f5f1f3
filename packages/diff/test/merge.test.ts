import {toJs} from '@redata/core'
import {fromJson, fromJsonl} from '@redata/json'
import {fromXml} from '@redata/xml'
import {fromYaml, toYaml} from '@redata/yaml'
import {expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {merge} from '../src/index.ts'

test.each([
  [
    {a: {b: 1, c: 2}, d: [1]},
    {a: {b: null, e: 3}, d: [null]},
    {a: {c: 2, e: 3}, d: [null]}
  ],
  [{a: 1}, {a: {b: {c: null}}, gone: null}, {a: {b: {}}}],
  [[1], {a: 1}, {a: 1}],
  [{a: 1}, [2], [2]],
  [{a: 1}, null, null],
  [{a: null}, {}, {a: null}],
  [{type: 'number'}, {type: 'string', value: 'x'}, {type: 'string', value: 'x'}]
])('%j with %j', (base, override, expected) => {
  expect(toJs(merge(fromJson(JSON.stringify(base)), override))).toEqual(expected)
})

test('an override brings its tags, keys and anchors', () => {
  const tree = merge(fromYaml('a: &x 1\n'), fromYaml('b: &x !Ref r\n200: *x\nc: !Sub {d: 1}\n'))
  expect(toYaml(tree, {reformat: true})).toBe('a: &x 1\nb: &x2 !Ref r\n200: *x2\nc: !Sub\n  d: 1\n')
})

test('an empty element in an override removes nothing', () => {
  const tree = merge(fromYaml('a: {b: 1, c: {d: 2}}'), fromXml('<a><b/><c/><e/></a>'))
  expect(toJs(tree)).toEqual({a: {b: '', c: {d: 2}, e: null}})
})

test('documents are merged one for one, or all with the one', () => {
  const merged = (base, override) => toJs(merge(fromJsonl(base), fromJsonl(override)))
  expect(merged('{}\n{}', '{"a":1}\n{"b":2}')).toEqual([{a: 1}, {b: 2}])
  expect(merged('{}\n{}', '{"a":1}')).toEqual([{a: 1}, {a: 1}])
  expect(merged('{}', '{"a":1}\n{"b":2}')).toEqual({a: 1, b: 2})
  expect(merged('{"a":1}', '')).toEqual({a: 1})
  expect(merged('', '{"a":1}')).toEqual({a: 1})
  expect(failureOf(() => merged('1\n2', '1\n2\n3'))).toMatchObject({
    ruleId: 'documents-mismatch',
    line: 3
  })
})

test('refuses text and bytes that have not been parsed', () => {
  for (const override of ['b: 2', new Uint8Array(1)])
    expect(() => merge(fromYaml('a: 1'), override)).toThrow('`parse`')
})

test('warns when an override replaces a whole object', () => {
  const rules: unknown[] = []
  merge(fromYaml('a: 1'), [{op: 'remove', path: '/a'}], {
    onMessage: ({ruleId}) => rules.push(ruleId)
  })
  expect(rules).toEqual(['document-replaced'])
})
