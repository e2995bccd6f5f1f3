import {fromXml} from '@redata/xml'
import {describe, expect, test} from 'vitest'
import {outcome, testErrors, testValues} from './expressions.ts'

describe('expressions', () => {
  testValues([
    ['1 + 2 * 3 - -4', 11],
    ['7 idiv 2 || 7 mod 2', '31'],
    [`'it''s', "a ""b"""`, "it's", 'a "b"'],
    ['1 (: one (: nested :) :) + 1', 2],
    ['for $a in (1, 2), $b in ($a, 10) return $a * $b', 1, 10, 4, 20],
    ['let $a := 1, $a := $a + 1 return $a', 2],
    ['some $a in 1 to 3 satisfies $a > 2, every $a in () satisfies false()', true, true],
    ['if (()) then 1 else if ("x") then 2 else 3', 2],
    ['(5, 6, 7) ! (position() * 10 + last())', 13, 23, 33],
    ['(5, 6, 7)[2], (5, 6, 7)[last()], (5, 6, 7)[1.5], (5, 6, 7)[. - 4 = 1]', 6, 7, 5],
    ['(1, 9, 3)[.]', 1, 3],
    ['(1 to 9)[position() = 2 to 3], (1 to 9)[position() < 2]', 2, 3, 1],
    ['() = (), () eq 1, (1, 2) != (1, 2)', false, true],
    ['-2 => abs() => string() => concat("!")', '2!']
  ])
  testErrors([
    ['(1, 2) + 1', 'XPTY0004'],
    ['.', 'XPDY0002'],
    ['1/a', 'XPTY0019'],
    ['1 | 2', 'XPTY0004'],
    ['if ((1, 2)) then 1 else 2', 'FORG0006'],
    ['error(xs:QName("err:MINE0001"), "no")', 'MINE0001'],
    ['doc("a.xml")', 'FODC0002'],
    ['unparsed-text("a.txt")', 'FOUT1170']
  ])
})

describe('maps, arrays and functions', () => {
  testValues([
    ['map {"a": [1, (2, 3)]}?a?2', 2, 3],
    ['array {1 to 3}?*, [[4], [5]]?*?1', 1, 2, 3, 4, 5],
    ['(map {"n": 1}, map {"n": 2})[?n = 2]?("n")', 2],
    ['let $n := 2, $f := function($x) {$x * $n}, $n := 9 return $f(4)', 8],
    ['(for $i in 1 to 2 return function() {$i}) ! .()', 1, 2],
    ['substring(?, 2, ?)("redata", 3)', 'eda'],
    ['"ab" ! string-length#0()', 2],
    ['function-lookup(xs:QName("fn:concat"), 3)(1, 2, 3)', '123'],
    ['function($x as xs:double) {$x instance of xs:double}(1)', true]
  ])
  testErrors([
    ['map {1: 1, 1.0: 2}', 'XQDY0137'],
    ['function($a, $a) {1}', 'XQST0039'],
    ['function() {.}()', 'XPDY0002'],
    ['function($a as xs:string) {1}(1)', 'XPTY0004'],
    ['abs#1(1, 2)', 'XPTY0004'],
    ['1?a', 'XPTY0004']
  ])
})

describe('types', () => {
  testValues([
    ['1 instance of xs:decimal, (1, "a") instance of xs:integer+', true, false],
    ['map {1: "a"} instance of map(xs:integer, xs:string)', true],
    ['[1] instance of function(xs:integer) as xs:integer', true],
    ['abs#1 instance of function(xs:integer) as item()*', true],
    ['abs#1 instance of function(xs:string) as item()*', false],
    ['"7" cast as xs:byte, "x" castable as xs:byte, () castable as xs:byte?', 7, false, true],
    ['xs:NMTOKENS("a b")', 'a', 'b']
  ])
  testErrors([
    ['1 treat as xs:string', 'XPDY0050'],
    ['() cast as xs:string', 'XPTY0004'],
    ['1 cast as xs:NOTATION', 'XPST0080'],
    ['1 instance of integer', 'XPST0051']
  ])
})

describe('paths', () => {
  const tree = fromXml('<r><a n="1"><a n="2"/><b n="3"/></a><b n="4"/><a n="5"><b n="6"/></a></r>')

  test.each([
    ['//a/*/@n', '2 3 6'],
    ['//b[1]/@n', '3 4 6'],
    ['(//b)[1]/@n', '3'],
    ['//*[last()]/@n', '3 5 6'],
    ['//b/ancestor::*[1]/@n', '1 5'],
    ['//b[@n = 6]/preceding::*[2]/@n', '3'],
    ['(//b, //a)/@n', '1 2 3 4 5 6'],
    ['(//b, //a) ! @n', '3 4 6 1 2 5'],
    ['(//* except //a)/@n, (//a intersect /r/*)/@n', '3 4 6 1 5'],
    ['(//a)[1] << (//b)[1], /r is (//b)[2]/..', 'true true'],
    ['//*[@n = max(//@n)]/name()', 'b'],
    ['//a/(., 1)', 'XPTY0018']
  ])('%s', (expression, expected) => {
    expect(outcome(expression, tree, {standard: true})).toBe(expected)
  })

  const axes = ['following', 'preceding', 'following-sibling', 'preceding-sibling', 'descendant']
  test.each(axes)('%s from many nodes is the union of that from each', (axis) => {
    for (const start of ['//a', '//b', '//*', '(//b, //@n)', '/r/a[1]/(. | *)']) {
      const each = `(${start} ! ${axis}::*)/@n`
      expect(outcome(`${start}/${axis}::*/@n`, tree)).toBe(outcome(each, tree))
    }
  })

  test('a join gives the same by hashing as by comparing', () => {
    const join = (keys: string): unknown =>
      outcome(`let $keys := ${keys} return (1, 50, 2, 3.0, 99, 4)[. = $keys]`)
    expect(join('1 to 20')).toBe('1 2 3 4')
    expect(join('(1 to 20, 99.0)')).toBe('1 2 3 99 4')
    expect(outcome('let $k := (1 to 20) ! string() return ("0", "1", "x", "2")[$k = .]')).toBe(
      '1 2'
    )
  })
})

describe('XPath 1.0 compatibility', () => {
  test.each([
    ['"3" + 1', '4'],
    ['() + 1', 'NaN'],
    ['string-length((12, 345))', '2'],
    ['"10" > "9"', 'true'],
    ['true() = "no"', 'true'],
    ['round("2.6")', '3']
  ])('%s', (expression, expected) => {
    expect(outcome(expression, undefined, {xpath1: true})).toBe(expected)
  })
})

describe('what is too much', () => {
  testValues([
    ['count(1 to 1000000000000)', 1e12],
    ['(1 to 1000000000000)[999999999999]', 999_999_999_999],
    ['(1 to 1000000000000)[. mod 7 = 0][2]', 14],
    ['500000000000 = (1 to 1000000000000)', true]
  ])

  test.each([
    ['a huge range', '1 to 1000000000000'],
    ['a search of a huge range', '(1 to 1000000000000)[. < 0]'],
    ['runaway recursion', 'let $f := function($f) {1 + $f($f)} return $f($f)'],
    ['deep parentheses', `${'('.repeat(50_000)}1${')'.repeat(50_000)}`],
    ['many signs', `${'-'.repeat(50_000)}1`],
    ['a long chain', `1${'+1'.repeat(50_000)}`],
    ['a growing string', 'fold-left(1 to 40, "x", function($s, $_) {$s || $s})']
  ])('%s is an error', (_, expression) => {
    expect(outcome(expression)).toBe('XPDY0130')
  })
})
