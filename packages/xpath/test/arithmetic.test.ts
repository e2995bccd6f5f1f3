import {describe, expect, test} from 'vitest'
import {outcome} from './expressions.ts'

describe('integers and decimals', () => {
  test.each([
    ['0.1 + 0.2', '0.3'],
    ['9007199254740993 * 3', '27021597764222979'],
    ['2 div 3', '0.666666666666666667'],
    ['1 div 4000000000000000000000000', '0.00000000000000000000000025'],
    ['0.1234567890123456789012345 div 1', '0.1234567890123456789012345'],
    ['-17 idiv 5, -17 mod 5, 7.5 idiv -2, 7.5 mod -2', '-3 -2 -3 1.5'],
    ['(8 div 2) instance of xs:integer', 'false'],
    ['-0.0', '0'],
    ['1 div 0', 'FOAR0001'],
    ['1.5 mod 0', 'FOAR0001'],
    ['fold-left(1 to 40, 7, function($n, $i) {$n * $n})', 'FOAR0002'],
    ['fold-left(1 to 40, 0.7, function($n, $i) {$n * $n})', 'FOAR0002'],
    ["'a' + 1", 'XPTY0004']
  ])('%s gives %s', (expression, expected) => {
    expect(outcome(expression)).toBe(expected)
  })
})

describe('doubles and floats', () => {
  test.each([
    ['1e0 div 0, -1e0 div 0, 0e0 div 0, -0e0', 'INF -INF NaN -0'],
    ['1e6, 999999e0, 1e-6, 25e-8', '1.0E6 999999 0.000001 2.5E-7'],
    ["xs:float('0.1') + 0.2", '0.3'],
    ["xs:double('INF') idiv 2", 'FOAR0002'],
    ["math:pow(-1, xs:double('INF')), math:exp10(23), math:sqrt(6.25)", '1 1.0E23 2.5']
  ])('%s gives %s', (expression, expected) => {
    expect(outcome(expression)).toBe(expected)
  })
})

describe('rounding', () => {
  test.each([
    ['round(6.5), round(-6.5), round(-6.51), round(-0.2e0)', '7 -6 -7 -0'],
    ['round(1.005, 2), round(1.005e0, 2), round(-1250, -2)', '1.01 1 -1200'],
    ['round-half-to-even(6.5), round-half-to-even(7.5e0), round-half-to-even(350, -2)', '6 8 400'],
    ['floor(-0.01), ceiling(-0.01), ceiling(0.01), abs(-4.25)', '-1 0 1 4.25'],
    ['round(1.25, 99999999999), round(1.25, -99999999999)', '1.25 0']
  ])('%s gives %s', (expression, expected) => {
    expect(outcome(expression)).toBe(expected)
  })
})

describe('aggregates', () => {
  test.each([
    ["sum(()), sum((), 'none'), sum((1, 2.5)), avg((1, 2, 6))", '0 none 3.5 3'],
    ['max((4, 1e0)) instance of xs:double, min((1, 0e0 div 0, 0))', 'true NaN'],
    ["max(('pear', 'apple'))", 'pear'],
    ["avg((xs:dayTimeDuration('PT1H'), xs:dayTimeDuration('PT2H')))", 'PT1H30M'],
    ["sum((1, 'two'))", 'FORG0006'],
    ["max((1, 'two'))", 'FORG0006']
  ])('%s gives %s', (expression, expected) => {
    expect(outcome(expression)).toBe(expected)
  })
})

describe('random numbers', () => {
  test.each([
    ['random-number-generator(7)?number = random-number-generator(7)?number', 'true'],
    ['random-number-generator(7)?number = random-number-generator(7)?next()?number', 'false'],
    [
      'every $n in (1 to 200) ! random-number-generator(.)?number satisfies $n >= 0 and $n < 1',
      'true'
    ],
    [
      'let $p := random-number-generator(7)?permute(1 to 30) return (deep-equal($p, 1 to 30), deep-equal(sort($p), 1 to 30))',
      'false true'
    ]
  ])('%s gives %s', (expression, expected) => {
    expect(outcome(expression)).toBe(expected)
  })
})
