import {describe, expect, test} from 'vitest'
import {bare, failureOf, withMessages} from '../../../test/support/trees.ts'
import {fromXml} from '../src/index.ts'
import {placeOf, rootElement, sourceOf} from './support.ts'

const withSubset = (subset, body = '<a/>') => `<!DOCTYPE a [${subset}]>\n${body}`

describe('entities', () => {
  test('expand in text and attributes, and the first declaration counts', () => {
    const subset = '<!ENTITY x "1&y;"><!ENTITY y "&#34;&#10;&#38;#60;"><!ENTITY x "no">'
    const a = rootElement(withSubset(subset, '<a b="&x;">&x;</a>'))
    expect([a.attributes[0].value, a.children[0].value]).toEqual(['1" <', '1"\n<'])
  })

  test.each([
    ['&t;', ['&t;']],
    ['&none;x&t;&none;', ['&none;x&t;&none;']],
    ['&none;', []],
    ['x&m;y', ['x', undefined, 'y']],
    ['&t;&m;&t;', ['&t;', undefined, '&t;']],
    ['x&edges;y', [undefined, undefined, undefined]],
    ['x&nested;y', ['x', undefined, 'y']]
  ])('leave offsets only on what stands in the source: %s', (content, expected) => {
    const subset = `<!ENTITY t "t"><!ENTITY none ""><!ENTITY m "<b c='1'>z</b>">
      <!ENTITY edges "1<!--c-->2"><!ENTITY nested "&none;&m;&none;">`
    const text = withSubset(subset, `<a>${content}</a>`)
    expect(sourceOf(text, rootElement(text).children)).toEqual(expected)
  })

  test('give elements that are in the namespaces of the reference, and have no offsets', () => {
    const text = withSubset(`<!ENTITY m "<p:b c='1'/>">`, '<a xmlns:p="urn:p">&m;</a>')
    const [b] = rootElement(text).children
    expect(b.namespace).toBe('urn:p')
    expect(b).toStrictEqual(bare(b))
  })

  test('can be declared by parameter entities', () => {
    const subset = `<!ENTITY % inner "<!ENTITY x 'deep'>"><!ENTITY % outer "&#37;inner;"> %outer;`
    expect(rootElement(withSubset(subset, '<a>&x;</a>')).children[0].value).toBe('deep')
  })

  test.each([
    ['<!ENTITY x "&y;"><!ENTITY y "&x;">', '<a>&x;</a>', 'recursive-entity'],
    ['<!ENTITY x "<b>">', '<a>&x;</b></a>', 'unbalanced-entity'],
    ['<!ENTITY x "</a><a>">', '<a>&x;</a>', 'unbalanced-entity'],
    ['<!ENTITY x "<b">', '<a>&x;/></a>', 'unexpected-end'],
    ['<!ENTITY x "<p:b/>">', '<a>&x;</a>', 'unbound-prefix'],
    ['<!ENTITY x SYSTEM "part.xml">', '<a>&x;</a>', 'external-entity'],
    ['<!ENTITY x SYSTEM "a.png" NDATA png>', '<a>&x;</a>', 'unparsed-entity']
  ])('fail at the reference: %s', (subset, body, ruleId) => {
    for (const strict of [false, true]) {
      const error = failureOf(() => fromXml(withSubset(subset, body), {strict}))
      expect([error.ruleId, placeOf(error)]).toEqual([ruleId, '2:4'])
    }
  })

  test('that only an external subset could declare never vanish silently', () => {
    const text = '<!DOCTYPE a SYSTEM "a.dtd"><a>x&far;y</a>'
    expect(() => fromXml(text)).toThrow(/only the internal subset is read/)
    const {result, ruleIds} = withMessages((onMessage) =>
      rootElement(text, {strict: true, onMessage})
    )
    expect([result.children[0].value, ruleIds]).toEqual(['xy', ['skipped-entity']])
  })
})

describe('attribute lists', () => {
  test('give defaults, normalise tokens and mark IDs', () => {
    const subset = `<!ATTLIST a key ID #REQUIRED list NMTOKENS " x  y " raw CDATA " x  y "
      kind (p|q) "p" xmlns CDATA #FIXED "urn:a" absent CDATA #IMPLIED><!ATTLIST a raw CDATA "no">`
    const a = rootElement(withSubset(subset, '<a key=" k " kind="q"/>'))
    expect(a.namespace).toBe('urn:a')
    expect(a.attributes.map(({name, value, id, start}) => [name, value, id, start > 0])).toEqual([
      ['key', 'k', true, true],
      ['kind', 'q', undefined, true],
      ['list', 'x y', undefined, false],
      ['raw', ' x  y ', undefined, false],
      ['xmlns', 'urn:a', undefined, false]
    ])
  })

  test('are ignored after a parameter entity that is not read, unless standalone', () => {
    const text = withSubset('<!ENTITY % far SYSTEM "far.ent">%far;<!ATTLIST a b CDATA "1">')
    const {result, ruleIds} = withMessages((onMessage) => rootElement(text, {onMessage}))
    expect([result.attributes, ruleIds]).toEqual([[], ['skipped-declarations']])
    expect(rootElement(`<?xml version="1.0" standalone="yes"?>${text}`).attributes).toHaveLength(1)
  })
})

test('well-formed element types and notations are accepted', () => {
  const subset = `<!ELEMENT a ((b|c)+, d?, (e))*><!ELEMENT b (#PCDATA | c)*><!ELEMENT c (#PCDATA)>
    <!ELEMENT d EMPTY><!NOTATION n PUBLIC "n"><!NOTATION m PUBLIC "m" "]>"><?pi ]> ' ?>`
  expect(fromXml(withSubset(subset)).children[0].children[0].value).toBe(subset)
})

test.each([
  '<!ELEMENT a (b|c,d)>',
  '<!ELEMENT a (#PCDATA|b)>',
  '<!ELEMENT a ()>',
  '<!ATTLIST a b STRING #IMPLIED>',
  '<!ATTLIST a b CDATA "<">',
  '<!ENTITY % p "x"><!ENTITY x "%p;">',
  '<!NOTATION n PUBLIC "{">',
  '<![INCLUDE[]]>'
])('a malformed declaration is refused: %s', (subset) => {
  expect(failureOf(() => fromXml(withSubset(subset))).ruleId).toBe('unexpected-character')
})
