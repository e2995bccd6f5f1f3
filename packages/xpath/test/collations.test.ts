import {describe, expect, test} from 'vitest'
import {testErrors, valuesOf} from './expressions.ts'

const uca = 'http://www.w3.org/2013/collation/UCA'
const html = 'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive'

function under(uri: string, expression: string): unknown[] {
  return valuesOf(expression, undefined, {variables: {uri}})
}

describe('UCA', () => {
  test.each([
    ['', 'apple', 'Berry', -1],
    ['strength=primary', 'Crème', 'creme', 0],
    ['strength=2', 'Crème', 'crème', 0],
    ['strength=2', 'crème', 'creme', 1],
    ['strength=1;caseLevel=yes', 'Crème', 'creme', 1],
    ['caseFirst=upper', 'Tea', 'tea', -1],
    ['numeric=yes', 'v9', 'v10', -1],
    ['backwards=yes', 'côte', 'coté', -1],
    ['alternate=shifted', 'e-mail', 'email', 0],
    ['alternate=shifted;strength=4', 'e-mail', 'email', -1],
    ['alternate=blanked;maxVariable=symbol', 'a+b', 'ab', 0],
    ['strength=loud;__proto__=1;lang=?', 'a', 'B', -1]
  ])('with "%s", orders %s and %s, and their keys', (query, left, right, order) => {
    const [own, other] = [left, right].map((text) => `collation-key("${text}", $uri)`)
    const expression = `compare("${left}", "${right}", $uri), ${own} lt ${other}, ${own} eq ${other}`
    expect(under(`${uca}?${query}`, expression)).toEqual([order, order < 0, order === 0])
  })

  test('follows the language', () => {
    expect(under(`${uca}?lang=de`, 'sort(("z", "ä"), $uri)')).toEqual(['ä', 'z'])
    expect(under(`${uca}?lang=sv`, 'sort(("ä", "z"), $uri)')).toEqual(['z', 'ä'])
  })

  test.each([
    ['strength=1', 'substring-after("Hauptstraße 5", "STRASSE", $uri)', [' 5']],
    ['strength=1', 'substring-before("un cafe\u0301 noir", "CAFÉ", $uri)', ['un ']],
    ['strength=2', 'contains("café", "cafe", $uri)', [false]],
    ['alternate=blanked', 'starts-with("(0)30-1", "030", $uri)', [true]],
    ['alternate=blanked', 'substring-after("(0)30-1", "0 30", $uri)', ['-1']],
    ['numeric=yes', 'ends-with("v007", "v7", $uri), contains("v70", "v7", $uri)', [true, false]],
    ['strength=1', 'distinct-values(("É", "e", 0, "f", "E"), $uri)', ['É', 0, 'f']]
  ])('with "%s", %s', (query, expression, values) => {
    expect(under(`${uca}?${query}`, expression)).toEqual(values)
  })
})

test('the HTML collation ignores the case of ASCII alone', () => {
  expect(under(html, 'index-of(("NAV", "É", "nav"), "Nav", $uri)')).toEqual([1, 3])
  expect(under(html, 'contains("É", "é", $uri)')).toEqual([false])
  expect(under(html, 'substring-after("Key: Value", "KEY: ", $uri)')).toEqual(['Value'])
})

testErrors([
  ['compare("a", "b", "urn:unknown")', 'FOCH0002'],
  [`compare("a", "b", "${uca}?reorder=Grek;fallback=no")`, 'FOCH0002']
])
