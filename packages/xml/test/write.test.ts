import {fromJs} from '@redata/core'
import {describe, expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {fromXml, toXml, xmlFormat} from '../src/index.ts'
import {attribute, element, rootElement} from './support.ts'

const text = (value, cdata?) => ({type: 'text', value, cdata})
const inside = (...children) => element('a', {}, ...children)
const document = (...children) => ({type: 'document', children})
const withAttributes = (...attributes) => element('a', {attributes})
const doctype = (fields) => document({type: 'doctype', name: 'a', value: '', ...fields}, inside())
const declaration = (encoding?) => ({type: 'declaration', version: '1.0', encoding})

describe('escaping', () => {
  test('text and attributes keep every character', () => {
    const value = '<&>"\'\t\n\r]]>'
    expect(toXml(element('a', {attributes: [attribute('b', value)]}, text(value)))).toBe(
      `<a b="&lt;&amp;&gt;&quot;'&#9;&#10;&#13;]]&gt;">&lt;&amp;&gt;"'\t\n&#13;]]&gt;</a>\n`
    )
  })

  test('CDATA is interrupted for what it cannot hold', () => {
    expect(toXml(inside(text('a]]>b\r', true)))).toBe(
      '<a><![CDATA[a]]]]><![CDATA[>b]]>&#xD;<![CDATA[]]></a>\n'
    )
  })

  test('what the encoding lacks is a reference, or an error where there are none', () => {
    const write = (node) =>
      xmlFormat.toBytes(document(declaration('ISO-8859-1'), node), {indent: 0})
    const bytes = write(
      element('é', {attributes: [attribute('b', '€')]}, text('é😀'), text('€', true))
    )
    expect(Buffer.from(bytes).toString('latin1')).toBe(
      '<?xml version="1.0" encoding="ISO-8859-1"?><é b="&#x20AC;">é&#x1F600;<![CDATA[]]>&#x20AC;<![CDATA[]]></é>\n'
    )
    for (const node of [element('東'), inside({type: 'comment', value: '€'})]) {
      expect(failureOf(() => write(node)).ruleId).toBe('unencodable-character')
    }
  })
})

describe('the prolog', () => {
  test('is written as it was read', () => {
    const xml = `<?xml version="1.0" encoding="utf-8" standalone="yes"?>
<!DOCTYPE a PUBLIC "-//A//EN" 'a".dtd' [<!ENTITY x "]>">]>
<?go now?>
<a/>
<!-- end -->
`
    expect(toXml(fromXml(xml), {reformat: true})).toBe(xml)
  })

  test('has a declaration on request', () => {
    expect(toXml(inside(), {declaration: true})).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<a/>\n'
    )
    expect(toXml(document(declaration(), inside()), {declaration: false})).toBe('<a/>\n')
    expect(failureOf(() => toXml(inside(), {declaration: 'yes'})).ruleId).toBe('invalid-option')
  })
})

describe('namespaces', () => {
  test('a subtree gets the declarations that it needs', () => {
    const [b] = rootElement(
      '<a xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:q"><b p:x="1"><p:c/></b></a>'
    ).children
    expect(toXml(b, {indent: 0})).toBe('<b xmlns="urn:d" xmlns:p="urn:p" p:x="1"><p:c/></b>\n')
  })

  test('`null` is no namespace, and absent is whatever is in scope', () => {
    const tree = element('a', {namespace: 'urn:d'}, element('b'), element('c', {namespace: null}))
    expect(toXml(tree, {indent: 0})).toBe('<a xmlns="urn:d"><b/><c xmlns=""/></a>\n')
  })

  test('an attribute in a namespace is given a prefix', () => {
    const tree = withAttributes(attribute('xmlns:ns1', 'urn:x'), attribute('b', '1', 'urn:b'))
    expect(toXml(tree)).toBe('<a xmlns:ns2="urn:b" xmlns:ns1="urn:x" ns2:b="1"/>\n')
  })
})

test('values go through a mapping', () => {
  expect(toXml(fromJs({a: {'@b': 1, c: ['x', ' ']}}))).toBe(
    '<a b="1">\n  <c>x</c>\n  <c> </c>\n</a>\n'
  )
})

test.each([
  ['invalid-name', element('a b')],
  ['invalid-name', element('a:b:c')],
  ['invalid-name', withAttributes(attribute('b="1" c', ''))],
  ['invalid-name', inside({type: 'instruction', name: 'XML', value: ''})],
  ['forbidden-character', inside(text('\0'))],
  ['forbidden-character', inside(text('\ud800', true))],
  ['forbidden-character', withAttributes(attribute('b', '\ufffe'))],
  ['invalid-comment', inside({type: 'comment', value: '--><b/><!--'})],
  ['invalid-comment', inside({type: 'comment', value: 'a-'})],
  ['invalid-instruction', inside({type: 'instruction', name: 'go', value: '?><b/>'})],
  ['duplicate-attribute', withAttributes(attribute('b', '1'), attribute('b', '2'))],
  ['duplicate-attribute', withAttributes(attribute('p:b', '', 'u'), attribute('q:b', '', 'u'))],
  ['unbound-prefix', element('p:a')],
  ['unbound-prefix', withAttributes(attribute('p:b', ''))],
  ['invalid-namespace', withAttributes(attribute('xmlns:p', ''))],
  ['invalid-namespace', element('xmlns:a', {namespace: 'u'})],
  ['namespace-conflict', element('a', {namespace: 'u', attributes: [attribute('xmlns', 'v')]})],
  ['namespace-conflict', element('p:a', {namespace: 'u', attributes: [attribute('p:b', '', 'v')]})],
  ['missing-root', document({type: 'comment', value: ''})],
  ['several-roots', document(inside(), inside())],
  ['misplaced-node', document(inside(), declaration())],
  ['misplaced-node', inside({type: 'unknown'})],
  ['invalid-declaration', document({type: 'declaration', version: '1.0"?><b/>'}, inside())],
  ['invalid-doctype', doctype({name: 'a><b/'})],
  ['invalid-doctype', doctype({value: ']><b/><!--'})],
  ['invalid-doctype', doctype({value: '<!-- '})],
  ['invalid-doctype', doctype({systemId: `"'`})],
  ['invalid-doctype', doctype({publicId: '<', systemId: ''})],
  ['invalid-doctype', doctype({publicId: 'p'})]
])('a tree that would not be well-formed is refused: %s (%#)', (ruleId, tree) => {
  expect(failureOf(() => toXml(tree))).toMatchObject({source: '@redata/xml', ruleId})
})
