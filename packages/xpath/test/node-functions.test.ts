import {fromJson} from '@redata/json'
import {fromXml} from '@redata/xml'
import {describe, expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {evaluate} from '../src/index.ts'

const shelf = fromXml(`<!DOCTYPE shelf [
  <!-- <!ATTLIST book title IDREF #IMPLIED> -->
  <!ATTLIST book code ID #REQUIRED kind (IDREF|x) "x" cites IDREFS #IMPLIED>
]><shelf xmlns:p="urn:p" xml:lang="en-GB" xml:base="http://example.org/a/"
><book code="b1" title="b2" xml:base="b/c"><p:note xml:id="n"/></book
><book code="b2" cites="b1 n" xml:lang="de">text</book></shelf>`)

function run(expression: string, standard = true): string {
  return evaluate(expression, shelf, {standard})
    .map((item) => item.toJs())
    .join('|')
}

describe.each<[string, Array<[string, string]>]>([
  [
    'nodes',
    [
      ['//*:note ! (name(), local-name(), namespace-uri(), nilled())', 'p:note|note|urn:p|false'],
      ['//book ! (lang("EN"), lang("en-g"))', 'true|false|false|false'],
      ['base-uri(//*:note)', 'http://example.org/a/b/c'],
      [
        '(/, //text(), //@cites) ! path()',
        '/|/Q{}shelf[1]/Q{}book[2]/text()[1]|/Q{}shelf[1]/Q{}book[2]/@cites'
      ],
      ['innermost(//*) ! name(), outermost(/*//*) ! name()', 'p:note|book|book|book'],
      ['//* ! has-children()', 'true|true|false|true'],
      ['id(("b2 nothing", "n")) ! name()', 'p:note|book'],
      ['idref(("n", "b1", "b2")) ! name()', 'cites'],
      ['count(distinct-values((//node(), //@code, /*/book) ! generate-id()))', '7']
    ]
  ],
  [
    'names',
    [
      ['QName("urn:x", "x:y") ! (prefix-from-QName(.), local-name-from-QName(.))', 'x|y'],
      ['namespace-uri-from-QName(resolve-QName("p:z", /*))', 'urn:p'],
      ['in-scope-prefixes(//*:note), namespace-uri-for-prefix("", /*)', 'xml|p']
    ]
  ],
  [
    'JSON',
    [
      [
        `parse-json('{"a": [1, null], "a": 2}')?a ! (array:size(.), ?1 instance of xs:double)`,
        '2|true'
      ],
      [`parse-json('{"a": 1, "a": 2,}', map {"duplicates": "use-last", "liberal": true()})?a`, '2'],
      [`parse-json('"\\u0001\\u0041"', map {"escape": true()})`, '\\u0001A'],
      [
        `parse-json('"\\u0001"'), parse-json('"\\b"', map {"fallback": upper-case#1})`,
        '\uFFFD|\\B'
      ],
      [`json-to-xml('{"k": [true]}')/fn:map/fn:array[@key = "k"]/fn:boolean/string()`, 'true'],
      [
        `xml-to-json(json-to-xml('{"a/b": ["\\u0001\\"", 1.50]}', map {"escape": true()}))`,
        '{"a\\/b":["\\u0001\\"",1.5]}'
      ]
    ]
  ],
  [
    'XML',
    [
      ['parse-xml-fragment("a<b/>c")/node() ! (name() || .)', 'a|b|c'],
      ['serialize(//*:note)', '<p:note xmlns:p="urn:p" xml:id="n"/>'],
      ['serialize((1, 2, parse-xml("<a> &lt; </a>"), "&"))', '1 2<a> &lt; </a>&amp;'],
      [
        'serialize(parse-xml("<a><b>x<c/></b></a>"), map {"indent": true()})',
        '<a>\n  <b>x<c/></b>\n</a>'
      ],
      [
        'serialize(parse-xml("<a>]]&gt;</a>"), map {"cdata-section-elements": QName("", "a")})',
        '<a><![CDATA[]]]]><![CDATA[>]]></a>'
      ],
      ['serialize(parse-xml("<p><br/><i/></p>"), map {"method": "html"})', '<p><br><i></i></p>'],
      ['serialize((/, "<"), map {"method": "text", "item-separator": ";"})', 'text;<'],
      ['serialize(["é/", ()], map {"method": "json", "encoding": "ascii"})', '["\\u00E9\\/",null]'],
      [
        `serialize([(1e0, "a"), //@cites, abs#1], map {"method": "adaptive"})`,
        '[(1.0e0,"a"),cites="b1 n",fn:abs#1]'
      ]
    ]
  ]
])('%s', (_, cases) => {
  test.each(cases)('%s', (expression, expected) => {
    expect(run(expression)).toBe(expected)
  })
})

test.each([
  ['QName("", "x:y")', 'FOCA0002'],
  ['resolve-QName("q:z", /*)', 'FONS0004'],
  ['parse-json("[1,]")', 'FOJS0001'],
  [`parse-json('{"a": 1, "a": 2}', map {"duplicates": "reject"})`, 'FOJS0003'],
  ['parse-json("1", map {"duplicates": "retain"})', 'FOJS0005'],
  ['parse-json("1", map {"liberal": 1})', 'XPTY0004'],
  ['xml-to-json(/)', 'FOJS0006'],
  ['parse-xml("<a>")', 'FODC0006'],
  ['parse-xml-fragment("</fragment><fragment>")', 'FODC0006'],
  ['serialize(//@code)', 'SENR0001'],
  ['serialize(1, map {"method": "yaml"})', 'SEPM0016'],
  ['serialize(xs:double("INF"), map {"method": "json"})', 'SERE0020'],
  ['serialize(map {1: 0, "1": 0}, map {"method": "json"})', 'SERE0022']
])('%s is %s', (expression, code) => {
  expect(failureOf(() => run(expression)).ruleId).toBe(code)
})

test('outside standard mode, JSON in a string loses nothing', () => {
  const json = '[9007199254740993,1.50,"\\u0001"]'
  expect(run(`serialize(parse-json('${json}'), map {"method": "json"})`, false)).toBe(json)
  expect(run(`xml-to-json(json-to-xml('${json}'))`, false)).toBe(json)
})

test('values are serialized as JSON, or as the XML that XPath sees', () => {
  const tree = fromJson('{"a": {"@id": 1, "b c": [true]}}')
  const both = evaluate('serialize(/a, map {"method": "json"}), serialize(/a)', tree)
  expect(both.map((item) => item.toJs())).toEqual([
    '{"@id":1,"b c":[true]}',
    '<a id="1"><b_x0020_c>true</b_x0020_c></a>'
  ])
})
