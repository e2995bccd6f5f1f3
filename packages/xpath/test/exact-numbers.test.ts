import {fromJson} from '@redata/json'
import {fromXml} from '@redata/xml'
import Big from 'big.js'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {outcome} from './expressions.ts'

const json = fromJson(
  '{"r": {"id": 9007199254740993, "price": [0.10, 0.20, 1.005], "big": 1e21, "tiny": 3e-999, "vast": 5e999999999, "note": "n/a", "on": true}}'
)
const xml = fromXml(
  '<r><id>9007199254740993</id><price>0.10</price><price> 0.20 </price><price>1.005</price><big>1e21</big><tiny>3e-999</tiny><vast>5e999999999</vast><note>n/a</note><on>true</on></r>'
)

describe('JSON and XML give the same answers', () => {
  test.each([
    ['//id = 9007199254740992, //id eq 9007199254740993, //id + 1', 'false true 9007199254740994'],
    ['sum(//price), avg(//price), min(//price), -//price[1]', '1.305 0.435 0.10 -0.1'],
    ['round(//price[3], 2), abs(//id)', '1.01 9007199254740993'],
    ["//price = '0.10', //price = '0.1', //price = 0.1", 'true false true'],
    ['//big + 1, //tiny > 0, //vast > 99999999999999999999', '1000000000000000000001 true true'],
    ['//note = 1, //note != 1, //note < 1, //note = true()', 'false true false false'],
    ["//on = true(), //on = 'true', //on = 1", 'true true false'],
    ['count(/r/*[. > 1])', '4'],
    ['//vast + 1', 'FOAR0002'],
    ['sum(//note)', 'FORG0001']
  ])('%s gives %s', (expression, expected) => {
    expect(outcome(expression, json)).toBe(expected)
    expect(outcome(expression, xml)).toBe(expected)
  })
})

describe('in standard mode, text is a double', () => {
  test.each([
    ['//id = 9007199254740992', 'true'],
    ['//price[1] + //price[2]', '0.30000000000000004'],
    ['//note = 1', 'FORG0001'],
    ['//id eq 1', 'XPTY0004']
  ])('%s gives %s', (expression, expected) => {
    expect(outcome(expression, xml, {standard: true})).toBe(expected)
  })
})

describe('in XPath 1.0 mode, anything is a number', () => {
  test.each([["'3' + true(), 1 div 0, '10' > '9', //note = 1", '4 INF true false']])(
    '%s gives %s',
    (expression, expected) => {
      expect(outcome(expression, xml, {standard: true, xpath1: true})).toBe(expected)
    }
  )
})

test('numbers in documents compare and add as their digits say', () => {
  const spelling = fc.stringMatching(/^-?(0|[19][09]{0,17})(\.[019]{1,17})?$/)
  fc.assert(
    fc.property(spelling, spelling, (left, right) => {
      const sign = new Big(left).cmp(right)
      const expected = `${sign < 0} ${sign === 0} ${new Big(left).plus(right).toFixed()}`
      const expression = `/a < ${right}, /a = ${right}, /a + ${right}`
      expect(outcome(expression, fromJson(`{"a": ${left}}`))).toBe(expected)
      expect(outcome(expression, fromXml(`<a>${left}</a>`))).toBe(expected)
    }),
    {seed: 1, numRuns: 500}
  )
})
