import {readRecords, toJs} from '@redata/core'
import {expect, test} from 'vitest'
import {casesIn} from '../../../test/support/cases.ts'
import {bare, collect, failureOf, inChunks} from '../../../test/support/trees.ts'
import {fromJson, jsonFormat, toJson} from '../src/index.ts'

test.each(casesIn(new URL('fixtures/json-numbers.jsonl', import.meta.url)))(
  '$id',
  async ({text, options, json, error}) => {
    const streamed = collect(readRecords(inChunks(text), {from: jsonFormat, ...options}))
    if (error) {
      await expect(streamed).rejects.toMatchObject({source: '@redata/json', fatal: true})
      expect(failureOf(() => fromJson(text, options))).toMatchObject({
        source: '@redata/json',
        fatal: true
      })
    } else {
      const trees = [...(await streamed), fromJson(text, options)]
      expect(trees.map((tree) => bare(tree))).toEqual(Array(2).fill(bare(fromJson(json))))
    }
  }
)

test.each([
  {decimalSeparator: ''},
  {decimalSeparator: '1'},
  {decimalSeparator: 'e'},
  {decimalSeparator: ':'},
  {decimalSeparator: '-'},
  {decimalSeparator: '+'},
  {decimalSeparator: 1},
  {negativeSign: ','},
  {negativeSign: 'n'},
  {negativeSign: ' '},
  {positiveSign: '-'},
  {locale: 'not a tag'},
  {locale: 'xx'}
])('refuses %j', (options) => {
  expect(failureOf(() => fromJson('1', options))).toMatchObject({
    ruleId: 'invalid-option',
    reason: expect.stringContaining(Object.keys(options)[0])
  })
})

test.each([...'\\^$*?()|~&'])('takes %j for a sign', (negativeSign) => {
  expect(toJs(fromJson(`[${negativeSign}1e${negativeSign}1]`, {negativeSign}))).toEqual([-0.1])
})

test('keeps the culture in place, and writes the standard afresh', () => {
  const tree = fromJson('[1,50]', {locale: 'de'})
  expect([toJson(tree), toJson(tree, {reformat: true, indent: 0})]).toEqual(['[1,50]', '[1.50]\n'])
})
