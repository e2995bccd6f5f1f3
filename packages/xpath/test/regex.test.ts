import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {seeded} from '../../../test/support/arbitraries.ts'
import {failure, valuesOf} from './expressions.ts'

function call(name: string, ...args: string[]): unknown[] {
  const variables = Object.fromEntries(args.map((value, index) => [`v${index}`, value]))
  const expression = `${name}(${Object.keys(variables).map((key) => `$${key}`)})`
  return valuesOf(expression, undefined, {variables})
}

describe('matches', () => {
  test.each([
    ['^[a-z-[aeiou]]+$', '', 'rhythm', 'rhyme'],
    ['^[^0-9-[x-[x]]]$', '', 'x', '4'],
    ['^(?:a[^b])+$', '', 'acad', 'acab'],
    ['^(?:a[^b]){2}$', '', 'acad', 'abab'],
    ['^(?:-\\W\\D.)+$', '', '-!xy-?xy', '-a1\n'],
    ['^\\i\\c*$', '', 'svg:path-1', '1st'],
    ['^\\d$', '', '٣', 'x'],
    ['^\\w+$', '', 'żółw+', 'a_b'],
    ['^\\s$', '', '\t', '\u00a0'],
    ['^\\p{IsCyrillic}+$', '', 'Київ', 'Kyiv'],
    ['^\\P{IsGreek}$', '', 'a', 'α'],
    ['^[+&&!!-]+$', '', '&-!', ','],
    ['^.$', '', '🦊', '\r'],
    ['^.$', '', '\u2028', '\n'],
    ['^a.b$', 's', 'a\nb', 'ab'],
    ['^two$', 'm', 'one\ntwo\n', 'one\rtwo'],
    ['^$', 'm', 'a\n\nb', 'a\n'],
    ['^(o)\\10$', '', 'oo0', 'o0'],
    ['^(.)-\\1$', 'i', 'é-É', 'é-e'],
    ['^[a-f-[c]]$', 'i', 'B', 'C'],
    ['^[^ж]$', 'i', 'z', 'Ж'],
    ['^x\\p{Lu}$', 'i', 'XY', 'Xy'],
    ['^a b [ ] \\ d$', 'x', 'ab 1', 'a b 1'],
    ['a.* b', 'qix', 'A.* B', 'aa b']
  ])('%s with flags "%s" tells %j from %j', (pattern, flags, good, bad) => {
    expect(call('matches', good, pattern, flags)).toEqual([true])
    expect(call('matches', bad, pattern, flags)).toEqual([false])
  })

  test.each([
    ['(x', 'found its end, expected `)`'],
    ['x)', 'found `)` without `(`'],
    ['[xy', 'found its end, expected `]`'],
    ['*.json', 'write `\\*` to match it'],
    ['x{3,2}', 'expected a count'],
    ['[9-0]', 'expected the lower end first'],
    ['x(?=y)', 'XPath has no lookaround'],
    ['\\bword', 'found `\\b`'],
    ['(x\\1)', 'a group that ends before it'],
    ['\\p{IsElvish}', 'found `IsElvish`'],
    ['\\p{Is80}', 'found `Is80`'],
    ['\\p{Isconstructor}', 'found `Isconstructor`']
  ])('explains what is wrong with %s', (pattern, reason) => {
    expect(() => call('matches', '', pattern)).toThrow(failure('FORX0002'))
    expect(() => call('matches', '', pattern)).toThrow(reason)
  })

  test('agrees with JavaScript where the dialects are the same', () => {
    const atom = fc.constantFrom('a', 'B', '🦊', '.', '[^a]', '[a-c🦊]', '\\S', '[^\\D]')
    const repeat = fc.constantFrom('', '*', '+?', '{2}')
    const piece = fc.tuple(atom, repeat).map((parts) => parts.join(''))
    const pattern = fc
      .tuple(piece, piece, piece, repeat)
      .map(([first, second, third, times]) => `^(${first}${second}|${third})${times}$`)
    const text = fc.string({unit: fc.constantFrom(...'aAbB1 \n🦊'), maxLength: 4})
    const property = fc.property(
      pattern,
      fc.constantFrom('', 'i'),
      text,
      (source, flags, input) => {
        const expected = new RegExp(source, `u${flags}`).test(input)
        expect(call('matches', input, source, flags)).toEqual([expected])
      }
    )
    fc.assert(property, seeded)
  })

  test('refuses an unknown flag', () => {
    expect(() => call('matches', '', 'x', 'g')).toThrow(failure('FORX0001'))
  })

  test.each([
    ['deep', '('.repeat(5000) + ')'.repeat(5000)],
    ['long', 'x'.repeat(200_000)],
    ['full of groups', '()'.repeat(40_000)]
  ])('refuses a pattern that is too %s', (_, pattern) => {
    expect(() => call('matches', '', pattern)).toThrow(failure('XPDY0130'))
  })
})

describe('replace', () => {
  test.each([
    ['2031-04', '(\\d+)-(\\d+)', '$2/$1', '', '04/2031'],
    ['cost', 'cost', '\\$$0\\\\', '', '$cost\\'],
    ['ab', '(a)', '$12$5', '', 'a2b'],
    ['ab', '(x)?a', '<$1>', '', '<>b'],
    ['a.b', '.', '$&\\', 'q', 'a$&\\b']
  ])('in %s, %s by %s', (text, pattern, replacement, flags, expected) => {
    expect(call('replace', text, pattern, replacement, flags)).toEqual([expected])
  })

  test.each(['$', '$x', '\\1', 'end\\'])('refuses the replacement %s', (replacement) => {
    expect(() => call('replace', 'a', 'a', replacement)).toThrow(failure('FORX0004'))
  })

  test('refuses a pattern that matches nothing at all', () => {
    expect(() => call('replace', 'a', 'b*', '')).toThrow(failure('FORX0003'))
  })

  test('refuses a result that is too long to hold', () => {
    const long = 'x'.repeat(100_000)
    expect(() => call('replace', long, 'x', long)).toThrow(failure('XPDY0130'))
  })
})

describe('tokenize', () => {
  test('keeps empty tokens and drops groups', () => {
    expect(call('tokenize', ';a;;b', '(;)')).toEqual(['', 'a', '', 'b'])
  })

  test('splits at space without a pattern', () => {
    expect(call('tokenize', ' red\n\tgreen ')).toEqual(['red', 'green'])
  })

  test('finds nothing in the empty string', () => {
    expect(call('tokenize', '', ',')).toEqual([])
  })
})

test('analyze-string nests groups as the pattern does', () => {
  const [xml] = valuesOf("serialize(analyze-string('v1.20!', '((\\d)\\.(\\d+))(-rc)?(b?)'))")
  expect(xml).toBe(
    '<fn:analyze-string-result xmlns:fn="http://www.w3.org/2005/xpath-functions">' +
      '<fn:non-match>v</fn:non-match>' +
      '<fn:match><fn:group nr="1"><fn:group nr="2">1</fn:group>.<fn:group nr="3">20</fn:group>' +
      '</fn:group><fn:group nr="5"/></fn:match>' +
      '<fn:non-match>!</fn:non-match></fn:analyze-string-result>'
  )
})

test('a pattern of very many classes is refused before it is compiled', () => {
  const variables = {pattern: '\\w'.repeat(40_000)}
  expect(() => valuesOf('matches("a", $pattern)', undefined, {variables})).toThrow(
    /more than 1,000 classes/
  )
})
