import {build, fromJs, toJs} from '@redata/core'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {seeded, values} from '../../../test/support/arbitraries.ts'
import {failureOf, rootOf, withMessages} from '../../../test/support/trees.ts'
import {fromYaml} from '../../yaml/src/index.ts'
import {fromJson, jsoncFormat, toJson, toJsonl} from '../src/index.ts'

test('lays out as JSON.stringify does', () => {
  const property = fc.property(fc.jsonValue(), fc.nat(4), (given, indent) => {
    const value = JSON.parse(JSON.stringify(given))
    expect(toJson(fromJs(value), {indent})).toBe(`${JSON.stringify(value, null, indent)}\n`)
  })
  fc.assert(property, seeded)
})

test('JSON.parse reads our output as we do', () => {
  const rounded = (value) =>
    JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? Number(each) : each))
  const property = fc.property(values({duplicates: true}), (value) => {
    expect(rounded(JSON.parse(toJson(value)))).toBe(rounded(toJs(value)))
  })
  fc.assert(property, seeded)
})

test('JSON Lines has a line for each document, whatever the indent', () => {
  expect(toJsonl(rootOf(fromJs({a: ['\n']}), fromJs('\ud800')), {indent: 4})).toBe(
    '{"a":["\\n"]}\n"\\ud800"\n'
  )
})

test('refuses what JSON cannot hold, and an indent that is none', () => {
  expect(failureOf(() => toJson(fromYaml('a: .inf')))).toMatchObject({
    ruleId: 'non-finite-number',
    column: 4
  })
  expect(failureOf(() => toJson(build.array([{type: 'other'}]))).ruleId).toBe('unknown-node')
  expect(failureOf(() => toJson(build.null(), {indent: '\t'})).ruleId).toBe('invalid-option')
})

describe('comments', () => {
  const text =
    '// top\n{\n  // above\n  "a": /* between */ 1, // beside\n  "b": [\n    // in\n  ]\n  // last\n}\n// end\n'

  test('are kept by jsonc', () => {
    expect(jsoncFormat.stringify(fromJson(text), {reformat: true})).toBe(text)
    expect(jsoncFormat.stringify(fromYaml('a: 1 # c\nb: 2'))).toBe(
      '{\n  "a": 1, // c\n  "b": 2\n}\n'
    )
  })

  test('are dropped by JSON, which says so', () => {
    const {result, messages} = withMessages((onMessage) =>
      toJson(fromJson(text), {reformat: true, indent: 0, onMessage})
    )
    expect(result).toBe('{"a":1,"b":[]}\n')
    expect(messages).toMatchObject([
      {ruleId: 'comment-dropped', line: 1, reason: expect.stringContaining('7 times')}
    ])
  })

  test('cannot break out of their place', () => {
    const comment = fc.string({unit: fc.constantFrom(...'*/\n\r ",1')}).map(build.comment)
    const property = fc.property(fc.array(comment, {maxLength: 2}), fc.nat(2), (list, indent) => {
      const comments = {before: list, inside: list, after: list}
      const member = {
        ...build.member('a', {...build.array([{...build.null(), comments}]), comments}),
        comments
      }
      const document = {...build.document({...build.object([member]), comments}), comments}
      expect(toJs(fromJson(jsoncFormat.stringify(document, {indent})))).toEqual({a: [null]})
    })
    fc.assert(property, seeded)
  })
})
