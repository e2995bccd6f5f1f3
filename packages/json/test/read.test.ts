import {readRecords, toJs} from '@redata/core'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {seeded} from '../../../test/support/arbitraries.ts'
import {collect, failureOf, inChunks, withMessages} from '../../../test/support/trees.ts'
import {fromJson, fromJsonl, jsoncFormat, jsonFormat, toJson} from '../src/index.ts'

const afresh = (tree) => toJson(tree, {reformat: true, indent: 0}).trim()

test('keeps digits, order and repeated keys', () => {
  const text = '{"b":1.50,"2":9007199254740993,"1":-0,"b":1E+400}'
  const {result, messages} = withMessages((onMessage) => fromJson(text, {onMessage}))
  expect(afresh(result)).toBe(text)
  expect(messages).toMatchObject([{ruleId: 'duplicate-key', fatal: false, column: 39}])
})

test.each([
  ['[1, /* c */ 2] // d', '[1,2]', 'comment'],
  ['{"a": [1,],}', '{"a":[1]}', 'trailing-comma'],
  ['[TRUE, Null]', '[true,null]', 'unexpected-token'],
  ['1\n[2]', '1\n[2]', 'unexpected-token'],
  ['// nothing', '', 'comment']
])('forgives %j unless strict', (text, json, ruleId) => {
  expect(afresh(fromJson(text))).toBe(json)
  expect(failureOf(() => fromJson(text, {strict: true})).ruleId).toBe(ruleId)
})

test('strict jsonc has comments and trailing commas', () => {
  expect(toJs(jsoncFormat.parse('[1, // c\n]', {strict: true}))).toEqual([1])
})

describe('JSON Lines', () => {
  test.each([
    ['', []],
    ['1', [1]],
    ['\n1\r\n\r\n{}\r[]\n', [1, {}, []]],
    ['[\n1\n]', [[1]]]
  ])('reads %j', (text, documents) => {
    expect(fromJsonl(text).children.map((document) => toJs(document))).toEqual(documents)
  })

  test('has one value on a line, and strictly one line for a value', () => {
    expect(failureOf(() => fromJsonl('1\n{} {}'))).toMatchObject({line: 2, column: 4})
    expect(failureOf(() => fromJsonl('1\n[\n]', {strict: true}))).toMatchObject({
      ruleId: 'multiline-record',
      line: 2
    })
  })
})

test('gives each comment to what it describes', () => {
  const [document] = fromJson(
    '//top\n{\n//above\n"a": /*between*/ 1, //beside\n"b": [/*in*/]\n//last\n}\n//end'
  ).children
  const [object] = document.children
  const [a, b] = object.children
  const textOf = ({comments}) =>
    Object.entries(comments)
      .map(([where, [{value}]]) => `${where} ${value}`)
      .join()
  expect([document, object, a, b.children[0]].map(textOf)).toEqual([
    'before top,after end',
    'inside last',
    'before above,inside between,after beside',
    'inside in'
  ])
})

const scraps = [
  ...'[]{},:" \n\\-+.0eE/*',
  '1',
  '"a"',
  '"a":',
  'true',
  'null',
  '\\u00e9',
  '//',
  '/*',
  '*/',
  '\t'
]
const soup = fc.string({unit: fc.constantFrom(...scraps), maxLength: 9})

async function outcomeOf(call) {
  try {
    return await call()
  } catch (error) {
    return {failed: error.ruleId, line: error.line, column: error.column}
  }
}

test('strictly, takes just what JSON.parse takes', async () => {
  const property = fc.asyncProperty(soup, async (text) => {
    const ours = await outcomeOf(() => [toJs(fromJson(text, {strict: true}))])
    const theirs = await outcomeOf(() => [JSON.parse(text)])
    expect(ours).toEqual(
      Array.isArray(theirs)
        ? theirs
        : {failed: expect.any(String), line: expect.any(Number), column: expect.any(Number)}
    )
  })
  await fc.assert(property, {...seeded, numRuns: 2000})
})

test.each([{}, {locale: 'de'}])(
  'with %j, chunks change neither the tree nor the error',
  async (options) => {
    const property = fc.asyncProperty(soup, async (text) => {
      const records = readRecords(inChunks(text), {from: jsonFormat, ...options})
      expect(
        await outcomeOf(async () => (await collect(records)).flatMap(({children}) => children))
      ).toEqual(await outcomeOf(() => fromJson(text, options).children))
    })
    await fc.assert(property, {...seeded, numRuns: 1500})
  }
)

test('`onForgiven` hears of each place that `strict` refuses', () => {
  const text = '{"a": True, /* b */ "b": [NULL,], "c": [], "d": true,}\n[]'
  const found: string[] = []
  fromJson(text, {onForgiven: (_, {start, end}) => found.push(text.slice(start, end))})
  expect(found).toEqual(['True', '/* b */', 'NULL', ']', '}', '['])
})
