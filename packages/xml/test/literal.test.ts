import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {seeded, xmlSafeText} from '../../../test/support/arbitraries.ts'
import {bare, failureOf} from '../../../test/support/trees.ts'
import {fromXml, toXml, xml} from '../src/index.ts'
import {templateOf} from '../src/literal/template.ts'
import {attribute, placeOf, rootElement} from './support.ts'

const written = (tree) => toXml(tree, {indent: 0}).trimEnd()

test('gives the tree that reading gives, without offsets', () => {
  const tree = xml`
    <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
    <?go now?><a xmlns="urn:a" b="&lt;"><![CDATA[x]]><c/></a><!--end-->`
  expect(tree).toStrictEqual(bare(fromXml(toXml(tree))))
  expect(tree.children[0].children).toHaveLength(4)
})

test('a template is read once, and each call gives nodes of its own', () => {
  const strings = ((parts) => parts)`<a b="1"><!--c--></a>`
  expect(templateOf(strings)).toBe(templateOf(strings))
  const first = rootElement(xml(strings))
  first.attributes[0].value = '2'
  first.children[0].value = 'd'
  expect(written(xml(strings))).toBe('<a b="1"><!--c--></a>')
})

describe('embeds', () => {
  test('any string as data', () => {
    fc.assert(
      fc.property(xmlSafeText, (value) => {
        const a = rootElement(xml`<a b=${value} c='(${value})' ${{d: value}}>(${value})</a>`)
        const values = [...a.attributes, ...a.children].map((node) => node.value)
        expect(values).toEqual([value, `(${value})`, value, `(${value})`])
      }),
      seeded
    )
  })

  test('other scalars as text, and `null` and `undefined` as nothing', () => {
    const tree = xml`<a b=${null} c="${undefined}" d="x${null}" ${null}>${[0, 1n, false, null, new Date(0)]}</a>`
    expect(written(tree)).toBe('<a d="x">01false1970-01-01T00:00:00.000Z</a>')
  })

  test('names and their parts', () => {
    const [name, prefix] = ['row', 'p']
    const tree = xml`<${name} xmlns:${prefix}=${'urn:p'} data-${1}="x"><${prefix}:b/>${'t'}</${name}>`
    expect(written(tree)).toBe('<row xmlns:p="urn:p" data-1="x"><p:b/>t</row>')
    expect(rootElement(tree).children[0].namespace).toBe('urn:p')
  })

  test('sets of attributes', () => {
    const sets = [{type: 'text', off: null}, new Map([['n', 2]]), attribute('p:x', '3', 'urn:p')]
    expect(written(xml`<a ${sets} z=""/>`)).toBe(
      '<a xmlns:p="urn:p" type="text" n="2" p:x="3" z=""/>'
    )
  })

  test('text in comments, instructions and CDATA', () => {
    expect(written(xml`<a><!--${1}--><?${'go'} ${2}?><![CDATA[${']]>'}]]></a>`)).toBe(
      '<a><!--1--><?go 2?><![CDATA[]]]]><![CDATA[>]]></a>'
    )
  })

  test('literals and lists of them, also as the root', () => {
    const list = xml`<ul>${new Set([1, 2].map((n) => xml`<li>${n}</li>`))}</ul>`
    expect(written(xml`<?xml version="1.0"?>${list}`)).toBe(
      '<?xml version="1.0"?><ul><li>1</li><li>2</li></ul>'
    )
  })

  test('copies of nodes, which keep their namespaces', () => {
    const [b] = rootElement('<a xmlns:p="urn:p"><p:b c="1"><d/></p:b></a>').children
    const tree = xml`<z xmlns="urn:z" xmlns:p="urn:other">${b}</z>`
    const [copy] = rootElement(tree).children
    expect(copy).toStrictEqual(bare(b))
    expect(copy.attributes[0]).not.toBe(b.attributes[0])
    expect(written(tree)).toContain('<p:b xmlns:p="urn:p" c="1"><d xmlns=""/></p:b>')
  })
})

const cycle = []
cycle.push(cycle)

test.each([
  ['mismatched-tag', '1:11', () => xml`<a>${1}<b></a>`],
  ['mismatched-tag', '1:9', () => xml`<${'a'}></${'b'}>`],
  ['invalid-name', '1:4', () => xml`<a><${'b c="1"'}/></a>`],
  ['invalid-name', '1:1', () => xml`<a ${{'b><c': 1}}/>`],
  ['duplicate-attribute', '1:1', () => xml`<a b="1" ${{b: 2}}/>`],
  ['unbound-prefix', '1:1', () => xml`<p:a/>`],
  ['forbidden-character', '1:4', () => xml`<a>${'\0'}</a>`],
  ['invalid-comment', '1:8', () => xml`<a><!--${'-->'}--></a>`],
  ['invalid-embedding', '1:4', () => xml`<a>${xml`<?xml version="1.0"?><b/>`}</a>`],
  ['invalid-embedding', '1:4', () => xml`<a>${{b: 1}}</a>`],
  ['invalid-embedding', '1:4', () => xml`<a ${'b="1"'}/>`],
  ['invalid-embedding', '1:6', () => xml`<a b=${xml`<c/>`}/>`],
  ['invalid-embedding', '1:1', () => xml`<!DOCTYPE ${'a'}><a/>`],
  ['text-outside-root', '1:1', () => xml`${'<a/>'}`],
  ['several-roots', '1:5', () => xml`<a/>${xml`<b/>`}`],
  ['missing-root', '1:1', () => xml`<!---->${null}`],
  ['max-depth', '1:4', () => xml`<a>${cycle}</a>`]
])('%s points at %s in the template (%#)', (ruleId, place, call) => {
  const error = failureOf(call)
  expect([error.ruleId, placeOf(error)]).toEqual([ruleId, place])
})

test('errors show holes as they are written', () => {
  const error = failureOf(() => xml`<${'a'}></b>`)
  expect(error.reason).toContain(`expected \`</\${…}>\``)
  expect(error.note).toContain(`<\${…}></b>`)
})

test('a plain string is not taken for a template', () => {
  expect(failureOf(() => xml('<a/>')).ruleId).toBe('invalid-template')
})
