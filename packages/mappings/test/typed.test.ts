import {build, mapTree, readEvents, toJs, writeEvents} from '@redata/core'
import {fromJson, jsonFormat, toJson} from '@redata/json'
import {fromXml, toXml, xmlFormat} from '@redata/xml'
import {fromYaml} from '@redata/yaml'
import {describe, expect, test} from 'vitest'
import {collect, failureOf, inChunks, withMessages} from '../../../test/support/trees.ts'
import {dotnet, items, named, w3c} from '../src/index.ts'

const fn = 'xmlns="http://www.w3.org/2005/xpath-functions"'

// `^` marks where the error stands.
test.each([
  [dotnet, '^<doc/>', 'unexpected-element', 'Unexpected element `<doc>`, expected `<root>`'],
  [dotnet, '<root>^<a/></root>', 'unexpected-element', 'expected only text in the string `<root>`'],
  [dotnet, '<root ^type="int"/>', 'unknown-type', '`boolean` or `null`'],
  [dotnet, '<root ^id="1"/>', 'unexpected-attribute', 'expected only `type`'],
  [dotnet, '<root>^<!-- c --></root>', 'unexpected-markup', 'Unexpected comment'],
  [dotnet, '^<root xmlns="urn:x"/>', 'unexpected-namespace', 'expected it in no namespace'],
  [items, '<object><item>^<value/></item></object>', 'unexpected-element', 'expected `<key>`'],
  [items, '<object>^<item><key/></item></object>', 'missing-element', 'expected `<value>`'],
  [items, '<object>^<item/></object>', 'missing-element', 'expected `<key>`'],
  [
    items,
    '<object><item><key/><value><null/></value>^<key/></item></object>',
    'unexpected-element',
    'the end of `<item>`'
  ],
  [items, '<object><item ^id="1"/></object>', 'unexpected-attribute', 'expected none'],
  [named, '<object>^<null/></object>', 'missing-key', 'the attribute `name`'],
  [named, '<null ^name="k"/>', 'unexpected-attribute', 'only the members of an object'],
  [named, '<null>^ </null>', 'unexpected-text', 'expected nothing'],
  [named, '<array>^<number>1,5</number></array>', 'invalid-number', 'Unexpected `1,5`'],
  [named, '^<boolean/>', 'invalid-boolean', 'Unexpected empty text'],
  [named, '<documents>^<documents/></documents>', 'unexpected-element', '`<object>`'],
  [w3c, `^<number ${fn}>.</number>`, 'invalid-number', 'Unexpected `.`'],
  [w3c, `^<string ${fn} escaped="1">\\u12g4</string>`, 'invalid-escape', '`\\u12g4`'],
  [w3c, `^<string ${fn} escaped="1">a\\</string>`, 'invalid-escape', '`\\`'],
  [w3c, `<string ${fn} ^escaped="yes"/>`, 'invalid-boolean', '`yes`'],
  [
    w3c,
    `<map ${fn}><null key="a"/>^<null key="\\u0061" escaped-key="1"/></map>`,
    'duplicate-key',
    '`a`'
  ]
])('%o refuses %s', (mapping, marked, ruleId, reason) => {
  const error = failureOf(() => toJson(fromXml(marked.replace('^', '')), {mapping: mapping()}))
  expect(error).toMatchObject({source: '@redata/mappings', ruleId, column: marked.indexOf('^') + 1})
  expect(error.reason).toContain(reason)
})

test('w3c takes the loose numbers of XML Schema', () => {
  const numbers = ['-.5', '+00.10', '5.e3', '-007E+1', '00'].map((n) => `<number>${n}</number>`)
  const json = toJson(fromXml(`<array ${fn}>${numbers.join('')}</array>`), {
    mapping: w3c(),
    indent: 0
  })
  expect(json.trim()).toBe('[-0.5,0.10,5e3,-7E+1,0]')
})

test('an element without `namespace` means what its name does', () => {
  const attribute = (name, value) => ({type: 'attribute', name, value})
  const attributes = [attribute('xmlns:j', fn.slice(7, -1)), attribute('xml:lang', 'en')]
  const element = {type: 'element', name: 'j:string', attributes, children: [build.text('x')]}
  expect(toJs(mapTree(element, {to: 'values', mapping: w3c()}))).toBe('x')
})

test('what is skipped is noted, and parts no text', () => {
  const tree = fromXml('<!DOCTYPE number><number>1<!-- c -->2<?go?></number>')
  const {result, ruleIds} = withMessages((onMessage) => toJson(tree, {mapping: named(), onMessage}))
  expect(result.trim()).toBe('12')
  expect(ruleIds).toEqual(['doctype-dropped', 'comment-dropped', 'instruction-dropped'])
})

test.each([dotnet(), items(), named()])('$name places a character that XML forbids', (mapping) => {
  expect(failureOf(() => toXml(fromJson('[\n1,\n"\\u0000"]'), {mapping})).line).toBe(3)
  expect(failureOf(() => toXml(fromJson('{\n"\\u0000": 1}'), {mapping})).line).toBe(2)
})

describe.each([dotnet(), items(), named(), w3c()])('$name', (mapping) => {
  test.each(['.inf', '-.inf', '.nan'])('refuses %s', (number) => {
    const error = failureOf(() => toXml(fromYaml(`a: ${number}`), {mapping}))
    expect(error).toMatchObject({ruleId: 'non-finite-number', line: 1, column: 4})
  })

  test('streams as it converts a tree', async () => {
    const json = '{"__type":"T","a b":[1.0,{"__type":[]},null],"s":" "}'
    const stream = async (text, from, to) => {
      const events = readEvents(inChunks(text, 3), {from})
      return (await collect(writeEvents(events, {to, mapping, indent: 0}))).join('')
    }
    const xml = await stream(json, jsonFormat, xmlFormat)
    expect(xml).toBe(toXml(fromJson(json), {mapping, indent: 0}))
    expect((await stream(xml, xmlFormat, jsonFormat)).trim()).toBe(json)
  })
})

test.each([dotnet, items, named, w3c])('%o says that it reads only its own form', (mapping) => {
  for (const xml of ['<a/>', '<root><a>1</a></root>', '<object id="1"/>', '<map/>']) {
    const error = failureOf(() => toJson(fromXml(xml), {mapping: mapping()}))
    expect(error.reason).toContain(`\`${mapping.name}\` reads only its own form`)
  }
})
