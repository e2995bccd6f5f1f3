import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {seeded, xmlSafeText} from '../../../test/support/arbitraries.ts'
import {testErrors, testValues, valuesOf} from './expressions.ts'

describe('strings', () => {
  testValues([
    ['concat("a", (), 1.5, true())', 'a1.5true'],
    [
      'string-join(("", "b", ""), "-"), string-join(1 to 3), string-join((), "-")',
      '-b-',
      '123',
      ''
    ],
    ['substring("harbour", 2.5, 1.5), substring("harbour", -1, 4)', 'rb', 'ha'],
    ['substring("pier", 0e0 div 0), substring("pier", -1e0 div 0, 1e0 div 0)', '', ''],
    ['normalize-space(" \ta \n b\u00a0 ")', 'a b\u00a0'],
    ['(12, "abc") ! string-length()', 2, 3],
    ['upper-case("straße"), lower-case(())', 'STRASSE', ''],
    ['normalize-unicode("e\u0301"), normalize-unicode("ﬁ", " nfkc ")', 'é', 'fi'],
    ['translate("a-b_c", "-_-", "+")', 'a+bc'],
    ['contains((), ""), starts-with("pier", "pi"), ends-with("pier", "pi")', true, true, false],
    ['substring-before("k=v=w", "="), substring-after("k=v=w", "=")', 'k', 'v=w'],
    ['substring-after("kv", "="), substring-after("kv", "")', '', 'kv'],
    ['contains-token(("a b", "c\td"), " d "), contains-token("ab", "a")', true, false],
    ['compare((), "a"), codepoint-equal("a", ())']
  ])
  testErrors([
    ['codepoints-to-string(55296)', 'FOCH0001'],
    ['codepoints-to-string(1114112)', 'FOCH0001'],
    ['normalize-unicode("a", "NFX")', 'FOCH0003'],
    ['fold-left(1 to 40, "ab", function($text, $_) {concat($text, $text)})', 'XPDY0130']
  ])
})

describe('characters past U+FFFF', () => {
  testValues([
    ['string-to-codepoints("a😀"), codepoints-to-string((128512, 97))', 97, 128512, '😀a'],
    ['translate("😀a", "a😀", "🎈b")', 'b🎈'],
    ['compare("\ufffd", "😀")', -1]
  ])

  test('count as one', () => {
    fc.assert(
      fc.property(xmlSafeText, fc.nat(6), fc.nat(6), (text, start, length) => {
        const expression = `string-length($text), substring($text, ${start + 1}, ${length})`
        const characters = [...text]
        expect(valuesOf(expression, undefined, {variables: {text}})).toEqual([
          characters.length,
          characters.slice(start, start + length).join('')
        ])
      }),
      seeded
    )
  })
})

describe('URIs', () => {
  testValues([
    ['encode-for-uri("a b/é(~)😀")', 'a%20b%2F%C3%A9%28~%29%F0%9F%98%80'],
    ['iri-to-uri("/a b/é?q=[1]%20{}")', '/a%20b/%C3%A9?q=[1]%20%7B%7D'],
    ['escape-html-uri("/a b/é")', '/a b/%C3%A9']
  ])

  test.each([
    ['', 'app://Host/one/two/file?q'],
    ['#top', 'app://Host/one/two/file?q#top'],
    ['?r', 'app://Host/one/two/file?r'],
    ['é b', 'app://Host/one/two/é b'],
    ['..', 'app://Host/one/'],
    ['../../../x/./y', 'app://Host/x/y'],
    ['/x/../y', 'app://Host/y'],
    ['//other', 'app://other'],
    ['urn:a:b', 'urn:a:b']
  ])('resolves "%s"', (reference, resolved) => {
    expect(valuesOf(`resolve-uri("${reference}", "app://Host/one/two/file?q")`)).toEqual([resolved])
  })

  testErrors([
    ['resolve-uri("a")', 'FONS0005'],
    ['resolve-uri("a", "folder/")', 'FORG0002'],
    ['resolve-uri("%zz", "app://host/")', 'FORG0002']
  ])
})
