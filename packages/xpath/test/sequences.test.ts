import {fromJson} from '@redata/json'
import {fromXml} from '@redata/xml'
import {describe, expect, test} from 'vitest'
import {testErrors, testValues, valuesOf} from './expressions.ts'

describe('parts of sequences', () => {
  testValues([
    ['head(()), tail(7), head((7, 8)), tail((7, 8, 9))', 7, 8, 9],
    ['subsequence(("a", "b", "c"), 0, 2.5)', 'a', 'b'],
    ['insert-before((1, 2), -4, 0), insert-before((1, 2), 9, 3)', 0, 1, 2, 1, 2, 3],
    ['remove(("a", "b"), 1), remove("c", 0), remove("d", 2)', 'b', 'c', 'd'],
    ['zero-or-one(()), one-or-more((1, 2)), exactly-one(3)', 1, 2, 3],
    ['reverse(1 to 2500) => subsequence(1024, 2)', 1477, 1476],
    ['deep-equal(reverse(1 to 2500), (1 to 2500) ! (2501 - .))', true]
  ])
  testErrors([
    ['zero-or-one((1, 2))', 'FORG0003'],
    ['one-or-more(())', 'FORG0004'],
    ['exactly-one(())', 'FORG0005']
  ])
})

describe('a range of billions stays lazy', () => {
  testValues([
    ['count(tail(1 to 5000000000))', 4999999999],
    ['exists(1 to 5000000000), head(reverse(1 to 5000000000))', true, 5000000000],
    ['subsequence(reverse(1 to 5000000000), 4999999999)', 2, 1],
    ['remove(1 to 5000000000, 2) => subsequence(1, 2)', 1, 3],
    ['for-each(1 to 5000000000, function($n) {$n * 2}) => tail() => head()', 4],
    ['filter(1 to 5000000000, function($n) {$n mod 7 = 0}) => head()', 7]
  ])
  testErrors([['sort(1 to 5000000000)', 'XPDY0130']])
})

describe('equal values', () => {
  testValues([
    ['distinct-values((2, "2", 2.0, 2e0, xs:untypedAtomic("2"), true()))', 2, '2', true],
    ['count(distinct-values((0e0 div 0, xs:float("NaN"), 0.5, xs:float(0.5))))', 2],
    ['count(distinct-values((1 to 30000) ! (. + 90071992547409930000)))', 30000],
    ['index-of((5, "5", 5e0), 5), index-of(0e0 div 0, 0e0 div 0)', 1, 3]
  ])
})

describe('deep-equal', () => {
  testValues([
    ['deep-equal(map {1: [2], "a": ()}, map {"a": (), 1e0: [2.0]})', true],
    ['deep-equal([(1, 2)], [1, 2]), deep-equal(map {1: ()}, map {2: ()})', false, false],
    ['deep-equal((1, 2), 1), deep-equal(1, (1, 2)), deep-equal(1, "1")', false, false, false]
  ])
  testErrors([['deep-equal(abs#1, abs#1)', 'FOTY0015']])

  const nest = (text: string): string => `${'<a>'.repeat(999)}${text}${'</a>'.repeat(999)}`

  test.each([
    ['attributes in another order', '<a x="1" y="2"/>', '<a y="2" x="1"/>', true],
    ['another attribute', '<a x="1"/>', '<a y="1"/>', false],
    ['a comment', '<a><!--note--><b/></a>', '<a><b/></a>', true],
    ['another prefix', '<p:a xmlns:p="urn:a"/>', '<a xmlns="urn:a"/>', true],
    ['another namespace', '<a xmlns="urn:a"/>', '<a/>', false],
    ['the same deep tree', nest('x'), nest('x'), true],
    ['a change deep down', nest('x'), nest('y'), false]
  ])('with %s', (_, left, right, expected) => {
    const variables = {left, right}
    const expression = 'deep-equal(parse-xml($left), parse-xml($right))'
    expect(valuesOf(expression, undefined, {variables})).toEqual([expected])
  })
})

describe('sort', () => {
  testValues([
    ['sort((2, 0e0 div 0, -1.5))', Number.NaN, -1.5, 2],
    ['sort(("bb", "c", "aa", "a"), (), string-length#1)', 'c', 'a', 'bb', 'aa'],
    ['sort(([1, 2], [], [1], [0, 9])) ! string-join(?*)', '', '09', '1', '12'],
    ['sort(("10", "9", xs:untypedAtomic("8")))', '10', '8', '9'],
    ['sort(("10", "9", "n/a") ! xs:untypedAtomic(.))', '10', '9', 'n/a']
  ])
  testErrors([['sort((1, "a"))', 'XPTY0004']])

  const json = '{"line": [{"price": 10}, {"price": 9.5}, {}, {"price": 100}]}'
  const xml =
    '<order><line><price>10</price></line><line><price>9.5</price></line><line/>' +
    '<line><price>100</price></line></order>'

  test.each(['$line/price', '"same", $line/price'])('orders XML like JSON by %s', (key) => {
    const expression = `sort(//line, (), function($line) {${key}}) ! string(price)`
    expect(valuesOf(expression, fromJson(json))).toEqual(['', '9.5', '10', '100'])
    expect(valuesOf(expression, fromXml(xml))).toEqual(['', '9.5', '10', '100'])
  })

  test('orders untyped numbers as text in standard mode', () => {
    const sorted = valuesOf('sort(//price) ! string()', fromXml(xml), {standard: true})
    expect(sorted).toEqual(['10', '100', '9.5'])
  })
})

describe('higher-order functions', () => {
  testValues([
    ['fold-left(("a", "b"), "0", concat#2), fold-right(("a", "b"), "0", concat#2)', '0ab', 'ab0'],
    ['for-each-pair(("a", "b", "c"), 1 to 2, concat#2)', 'a1', 'b2'],
    ['apply(substring#3, ["quay", 2, 2]), apply(map {1: 2}, [1])', 'ua', 2],
    ['function-arity([]), function-name(map {}), string(function-name(abs#1))', 1, 'fn:abs'],
    ['fold-left(1 to 20000, 0, function($last, $n) {for-each($last, abs#1) ! (. + 1)})', 20000]
  ])
  testErrors([
    ['apply(abs#1, [1, 2])', 'FOAP0001'],
    ['function-arity(concat#99999999999999999999)', 'FOAR0002'],
    ['filter(1, function($n) {$n})', 'XPTY0004']
  ])
})
