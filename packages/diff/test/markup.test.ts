import {compact, toJs} from '@redata/core'
import {fromJson, toJson} from '@redata/json'
import {dotnet} from '@redata/mappings'
import {fromXml, toXml} from '@redata/xml'
import {describe, expect, test} from 'vitest'
import {withMessages} from '../../../test/support/trees.ts'
import {createPatch, diff} from '../src/index.ts'
import {summary} from './support.ts'

describe('markup against markup', () => {
  const between = (before, after, options) =>
    summary(diff(fromXml(before), fromXml(after), options))

  test.each([
    ['<p:a xmlns:p="u" p:x="1" y="2"/>', '<a y="2" xmlns="u" xmlns:q="u" q:x="1"></a>'],
    ['<a>x<!--c--><![CDATA[<]]></a>', '<?xml version="1.0"?><!DOCTYPE a><a>x&lt;</a>'],
    ['<a><b/><c>\n</c></a>', '<a>\n  <b/> <!-- c -->\n  <c/>\n</a>'],
    ['<a><b/><c/></a>', '<a> <b/> <c/> </a>']
  ])('%s equals %s', (before, after) => {
    expect(between(before, after)).toEqual([])
  })

  test.each([
    ['<a><b/><c/></a>', '<a><c/><b/></a>', ['add /a/c', 'remove /a/c']],
    ['<a><b xmlns="u"/></a>', '<a><b xmlns="v"/></a>', ['remove /a/b', 'add /a/b']],
    ['<a x="1" y="1"/>', '<a x="2" z="1"/>', ['replace /a/@x', 'remove /a/@y', 'add /a/@z']],
    ['<a><b>1</b><b/></a>', '<a><b>1</b><b>2</b></a>', ['replace /a/b[2]']],
    ['<a>x</a>', '<a> x</a>', ['replace /a']],
    ['<a>x<b/>y</a>', '<a>x<b/>z</a>', ['replace /a/text()[2]']],
    ['<a><b/><c/></a>', '<a><b/> <c/></a>', ['add /a/text()']],
    [
      '<a xml:space="preserve">\n<b/></a>',
      '<a xml:space="preserve"><b/></a>',
      ['remove /a/text()']
    ],
    ['<?go 1?><a/>', '<?go 2?><a/>', ['replace /processing-instruction(go)']]
  ])('%s differs from %s', (before, after, expected) => {
    expect(between(before, after)).toEqual(expected)
  })

  test('a pointer is into the compact view', () => {
    const changes = diff(
      fromXml('<a><b/>\n<b x="1">1</b></a>'),
      fromXml('<a><b/><b x="2">2</b></a>')
    )
    expect(changes).toMatchObject([
      {pointer: '/a/b/1/@x', before: {node: {value: '1'}, place: {line: 2, column: 4}}},
      {pointer: '/a/b/1/#text', after: {node: {type: 'text', value: '2'}}}
    ])
  })

  test('`key` and `ignore` see attributes and children', () => {
    const before = '<a xmlns="u"><o><id>1</id></o><b id="1" t="1"/><b><id>2</id><v>1</v></b></a>'
    const after = '<a xmlns="u"><o><id>2</id></o><b><id>2</id><v>2</v></b><b id="1" t="2"/></a>'
    expect(between(before, after, {key: 'id', ignore: '@t'})).toEqual([
      'replace /a/o/id',
      'replace /a/b[2]/v'
    ])
  })
})

describe('markup against values', () => {
  const between = (xml, json, options) => summary(diff(fromXml(xml), fromJson(json), options))

  test.each([
    [
      '<a><n>1.5</n><t>true</t><s>x</s><z/><o/></a>',
      '{"a": {"n": 1.50, "t": [true], "s": " x ", "z": "", "o": {}}}'
    ],
    ['<root><a>1</a><b>2</b></root>', '{"b": 2, "a": 1}'],
    ['<root><item><item>1</item></item></root>', '[[1]]'],
    ['<root><root>1</root><root>2</root></root>', '{"root": [1, 2]}'],
    ['<root><item>1</item><item>2</item></root>', '1\n2'],
    ['<a>x</a>', '{"a": {"#text": "x"}}']
  ])('%s equals %s', (xml, json) => {
    expect(between(xml, json)).toEqual([])
    expect(diff(fromJson(json), fromXml(xml))).toEqual([])
  })

  test.each([
    ['<a>1</a>', '{"a": "1.0"}', ['replace /a']],
    ['<a>007</a>', '{"a": 7}', ['replace /a']],
    ['<a/>', '{"a": false}', ['replace /a']],
    ['<a x=" 1"/>', '{"a": {"@x": "1"}}', ['replace /a/@x']],
    ['<a>x</a>', '{"a": {"@id": 1, "#text": "x"}}', ['add /a/@id']],
    ['<a><b>2</b></a>', '{"a": {"b": [1, 2]}}', ['add /a/b[1]']],
    ['<root><a>1</a></root>', '{"a": 1}', ['remove /root', 'add /a']]
  ])('%s differs from %s', (xml, json, expected) => {
    expect(between(xml, json)).toEqual(expected)
  })

  test('a patch of values keeps their types and their shape', () => {
    const before = fromJson('{"n": 1, "l": [true]}')
    expect(toJs(createPatch(before, fromXml('<root><n>2</n><l>false</l></root>')))).toEqual([
      {op: 'replace', path: '/n', value: 2},
      {op: 'replace', path: '/l/0', value: false}
    ])
  })

  test('the options of compact are followed', () => {
    const mapping = compact({
      root: 'all',
      textKey: '_',
      alwaysText: true,
      arrays: ['a'],
      inferTypes: true
    })
    const values = fromJson('{"a": "1", "b": {"_": 2}}')
    const markup = fromXml(toXml(values, {mapping}))
    expect(diff(values, markup, {mapping})).toEqual([])
    expect(diff(markup, fromJson(toJson(markup, {mapping})), {mapping})).toEqual([])
  })

  test('a typed mapping compares types', () => {
    const xml = '<root type="array"><item>1</item></root>'
    expect(between(xml, '["1"]', {mapping: dotnet()})).toEqual([])
    expect(between(xml, '[1]', {mapping: dotnet()})).toEqual(['replace /item[1]'])
  })

  test('what the mapping hides is a warning', () => {
    const {ruleIds} = withMessages((onMessage) =>
      between('<a><!--c--><b/><c/><b/></a>', '1', {onMessage})
    )
    expect(ruleIds).toEqual(['siblings-regrouped'])
  })
})
