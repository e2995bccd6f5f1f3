import {build, compact, fromJs, readRecords, toJs} from '@redata/core'
import {describe, expect, test} from 'vitest'
import {collect, failureOf, withMessages} from '../../../test/support/trees.ts'
import {jsonFormat} from '../../json/src/index.ts'
import {fromXml, toXml, xmlFormat} from '../src/index.ts'

const declaring = (label, content) =>
  Buffer.from(`<?xml version="1.0" encoding="${label}"?><a>${content}</a>`, 'latin1')

function withChild(input, child) {
  const tree = fromXml(input)
  tree.children[0].children[1].children.push(child)
  return Buffer.from(xmlFormat.toBytes(tree))
}

describe('encodings', () => {
  test.each([
    ['GB2312', '国國—', '\xb9\xfa&#x570B;&#x2014;'],
    ['cp936', '国國', '\xb9\xfa\x87\xf8'],
    ['Shift_JIS', 'あ①～\\', '\x82\xa0&#x2460;&#xFF5E;&#x5C;'],
    ['windows-31j', '①～', '\x87\x40\x81\x60'],
    ['EUC-JP', 'あ①é', '\xa4\xa2&#x2460;&#xE9;'],
    ['EUC-KR', '가똠', '\xb0\xa1&#xB620;'],
    ['cp949', '똠', '\x8c\x63'],
    ['Big5', '一€', '\xa4\x40&#x20AC;'],
    ['cp950', '一', '\xa4\x40'],
    ['TIS-620', 'ก€', '\xa1&#x20AC;'],
    ['KOI8-U', 'їў', '\xa7&#x45E;'],
    ['windows-1252', '€\x81', '\x80&#x81;'],
    ['latin9', '€', '\xa4']
  ])('new text in %s has only what that has', (label, text, written) => {
    expect(withChild(declaring(label, ''), build.text(text))).toEqual(declaring(label, written))
  })

  test.each([
    ['GB2312', '\x87\xf8'],
    ['Shift_JIS', '\xfb\xfc'],
    ['EUC-KR', '\x8c\x63'],
    ['EUC-JP', '\x8f\xb0\xa1'],
    ['Big5', '\x92\x77']
  ])('a file in %s keeps the characters of a superset that it has', (label, bytes) => {
    const content = `<${bytes}>${bytes}<!--${bytes}--></${bytes}>`
    const edited = withChild(declaring(label, content), build.element('b'))
    expect(edited).toEqual(declaring(label, `${content}<b/>`))
  })

  test('a comment cannot bring in a character of a superset', () => {
    const add = (content) => withChild(declaring('GB2312', content), build.comment('國'))
    expect(failureOf(() => add('x')).ruleId).toBe('unencodable-character')
    expect(add('\x87\xf8')).toEqual(declaring('GB2312', '\x87\xf8<!--\x87\xf8-->'))
  })

  test('a look-alike is spelt as the file spells it', () => {
    const edited = withChild(declaring('Shift_JIS', '\x81\x60'), build.text('～'))
    expect(edited).toEqual(declaring('Shift_JIS', '\x81\x60\x81\x60'))
  })

  test.each([
    ['cp932', '"\x87\x40"'],
    ['shift_jis', '"\\u2460"']
  ])('the option `encoding: %s` counts as a label', (encoding, written) => {
    const tree = jsonFormat.parse(Buffer.from('"x"'), {encoding})
    tree.children[0].children[0].value = '①'
    expect(Buffer.from(jsonFormat.toBytes(tree)).toString('latin1')).toBe(written)
  })
})

describe('names', () => {
  test.each([
    [{'é東€': 'x'}, '<é東_x20AC_>x</é東_x20AC_>'],
    [{'😀': 'x'}, '<_xD83D__xDE00_>x</_xD83D__xDE00_>'],
    [{a: {'@b€': 'x'}}, '<a b_x20AC_="x"/>'],
    [{'p:a€': {'@xmlns:p': 'u'}}, '<p:a_x20AC_ xmlns:p="u"/>'],
    [{'p:a_x0020_b': {'@xmlns:p': 'u'}}, '<p:a_x0020_b xmlns:p="u"/>'],
    [{a_x20AC_: 'x'}, '<a_x005F_x20AC_>x</a_x005F_x20AC_>']
  ])('%j is escaped and restored', (data, text) => {
    expect(toXml(fromJs(data)).trim()).toBe(text)
    expect(toJs(fromXml(text))).toEqual(data)
  })

  test('names that escape only what the fifth edition forbids are restored too', () => {
    expect(toJs(fromXml('<in_x0020_€>x</in_x0020_€>'))).toEqual({'in €': 'x'})
  })

  test.each([
    [build.element('a€'), {}],
    [build.element('a', {'b€': 'x'}), {}],
    [fromJs({'a€': 'x'}), {mapping: compact({exact: true})}]
  ])('one that is written as it is warns', (tree, options) => {
    const {result, ruleIds} = withMessages((onMessage) => toXml(tree, {...options, onMessage}))
    expect([result.includes('€'), ruleIds]).toEqual([true, ['unportable-name']])
  })
})

describe('records', () => {
  const text =
    '<r xmlns:p="v"><p:a p:b="5">1</p:a><q:a xmlns:q="v" q:b="6">2</q:a><p:a xmlns:p="w">3</p:a><a b="7">4</a></r>'
  const valueIn = ({
    children: [
      {
        children: [node]
      }
    ]
  }) => node.value ?? node.children[0].value

  test.each([
    ['//p:a', undefined, '12'],
    ['//p:a', {p: 'w'}, '3'],
    ['/r/x:*', {x: 'v'}, '12'],
    ['//*:a', {'': 'v'}, '1234'],
    ['//a', undefined, '1234'],
    ['//a', {'': 'v'}, '12'],
    ['//@x:b', {x: 'v'}, '56'],
    ['//"p:a"', {p: 'v'}, '13']
  ])('%s with %j', async (records, namespaces, expected) => {
    const found = await collect(readRecords([text], {from: xmlFormat, records, namespaces}))
    expect(found.map(valueIn).join('')).toBe(expected)
  })

  test('keys are in the namespaces that members declare', async () => {
    const json = '{"r": {"@xmlns:p": "v", "@xmlns:q": "v", "p:a": 1, "q:a": 2, "a": 3}}'
    const found = await collect(
      readRecords([json], {from: jsonFormat, records: '//x:a', namespaces: {x: 'v'}})
    )
    expect(found.map(valueIn)).toEqual(['1', '2'])
  })
})
