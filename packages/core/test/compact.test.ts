import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {anyText, seeded} from '../../../test/support/arbitraries.ts'
import {casesIn} from '../../../test/support/cases.ts'
import {bare, failureOf, withMessages} from '../../../test/support/trees.ts'
import {fromJson, toJson} from '../../json/src/index.ts'
import {fromXml, toXml} from '../../xml/src/index.ts'
import {fromYaml} from '../../yaml/src/index.ts'
import {compact, fromJs, toJs} from '../src/index.ts'
import {escapeName, isNcName, restoreName} from '../src/internal.ts'

const asJson = (xml, options, onMessage) =>
  toJson(fromXml(xml), {mapping: compact(options), indent: 0, onMessage}).trim()
const asXml = (json, options, onMessage) =>
  toXml(fromJson(json), {mapping: compact(options), indent: 0, onMessage}).trim()

/** What a case compares of an element: attributes may come in any order. */
function meaning(node) {
  if (node.type !== 'element') return node.value
  const attributes = Object.fromEntries(node.attributes.map(({name, value}) => [name, value]))
  return [node.name, attributes, node.children.map(meaning)]
}
const meaningOf = (xml) => meaning(fromXml(xml).children[0].children.at(-1))

test.each(casesIn(new URL('fixtures/mapping-compact.jsonl', import.meta.url)))(
  '$id',
  ({direction, xml, json, error}) => {
    const map = () =>
      direction === 'xml-to-json' ? asJson(xml, {exact: true}) : asXml(json, {exact: true})
    if (error)
      expect(failureOf(map)).toMatchObject({source: expect.stringMatching(/^@redata/), fatal: true})
    else if (direction === 'xml-to-json')
      expect(bare(fromJson(map()))).toEqual(bare(fromJson(json)))
    else expect(meaningOf(map())).toEqual(meaningOf(xml))
  }
)

describe('options', () => {
  test.each([
    [{arrays: ['b']}, '<a><b>1</b><c><b/></c></a>', '{"a":{"b":["1"],"c":{"b":[null]}}}'],
    [{arrays: ['/a/b']}, '<a><b>1</b><c><b/></c></a>', '{"a":{"b":["1"],"c":{"b":null}}}'],
    [{arrays: ['c/*']}, '<a><b>1</b><c><b/><b/></c></a>', '{"a":{"b":"1","c":{"b":[null,null]}}}'],
    [
      {inferTypes: true},
      '<a n="1.50"><b>007</b><b>true</b><b>True</b><b>+1</b></a>',
      '{"a":{"@n":1.50,"b":["007",true,"True","+1"]}}'
    ],
    [{attributePrefix: '$', textKey: '_'}, '<a b="1">t</a>', '{"a":{"$b":"1","_":"t"}}'],
    [{alwaysText: true}, '<a><b>t</b><c/></a>', '{"a":{"b":{"#text":"t"},"c":null}}'],
    [{stripNamespaces: true}, '<p:a xmlns:p="u" p:b="1"/>', '{"a":{"@b":"1"}}'],
    [{}, '<a_x0020_b/>', '{"a b":null}'],
    [{exact: true}, '<a_x0020_b/>', '{"a_x0020_b":null}']
  ])('%j reads %s', (options, xml, json) => expect(asJson(xml, options)).toBe(json))

  test.each([
    [{}, '[1,[2]]', '<root><item>1</item><item><item>2</item></item></root>'],
    [{root: 'data'}, '{"a":1,"b":2}', '<data><a>1</a><b>2</b></data>'],
    [{}, '{"a":[1,2]}', '<root><a>1</a><a>2</a></root>'],
    [{}, '"t"', '<root>t</root>'],
    [{}, '{"a":1}\n{"a":2}', '<root><item><a>1</a></item><item><a>2</a></item></root>'],
    [{attributePrefix: '$', textKey: '_'}, '{"a":{"_":"t","$b":1}}', '<a b="1">t</a>'],
    [{}, '{"p:a":{"q:b":1,"@xmlns:p":"u"}}', '<p:a xmlns:p="u"><q_x003A_b>1</q_x003A_b></p:a>']
  ])('%j writes %s', (options, json, xml) => expect(asXml(json, options)).toBe(xml))

  test.each([{root: 'a b'}, {arrays: 'b'}, {attributePrefix: 1}, {textKey: null}])(
    'refuses %j',
    (options) => {
      const {ruleId, reason} = failureOf(() => compact(options))
      expect([ruleId, reason]).toEqual([
        'invalid-option',
        expect.stringContaining(Object.keys(options)[0])
      ])
    }
  )
})

describe('losses', () => {
  const fatalOf = {warning: false, note: undefined}
  function expectLoss(map, ruleId, level, count, column) {
    const found = withMessages(map).messages.filter((message) => message.ruleId === ruleId)
    expect(found).toMatchObject([{source: '@redata/core', fatal: fatalOf[level], column}])
    expect(Number(/\((\d+) times\)$/.exec(found[0].reason)?.[1] ?? 1)).toBe(count)
  }

  test.each([
    ['siblings-regrouped', 'warning', 2, 12, '<r><a/><b/><a/><b/></r>'],
    ['mixed-content', 'warning', 2, 4, '<r>x<a/>y<b/></r>'],
    ['keys-collide', 'warning', 1, 22, '<r xmlns:p="u" a="1" p:a="2"/>', {stripNamespaces: true}],
    ['keys-collide', 'warning', 1, 10, '<r a="1"><a/></r>', {attributePrefix: ''}],
    ['keys-collide', 'warning', 1, 1, '<r><a/>t</r>', {textKey: 'a'}],
    ['comment-dropped', 'note', 2, 4, '<r><!--a--><!--b--></r>'],
    ['instruction-dropped', 'note', 1, 4, '<r><?go?></r>'],
    ['doctype-dropped', 'note', 1, 1, '<!DOCTYPE r><r/>'],
    ['text-trimmed', 'note', 2, 4, '<r><a> x</a><b> </b></r>'],
    ['namespace-dropped', 'note', 1, 4, '<r xmlns="u"/>', {stripNamespaces: true}]
  ])('reading reports %s as a %s', (ruleId, level, count, column, xml, options) => {
    expectLoss((onMessage) => asJson(xml, options, onMessage), ruleId, level, count, column)
  })

  test.each([
    ['empty-list-dropped', 'warning', 2, 5, '{a: [], b: []}'],
    ['list-of-one', 'note', 1, 5, '{a: [x]}'],
    ['type-as-text', 'note', 3, 2, '[1, true, null]'],
    ['name-escaped', 'note', 2, 2, '{a b: x, 1a: y}'],
    ['root-added', 'note', 1, undefined, '[x]'],
    ['tag-dropped', 'warning', 1, 4, 'a: !T x'],
    ['anchor-dropped', 'note', 1, 4, 'a: &x y'],
    ['comment-dropped', 'note', 1, 6, 'a: x # c'],
    ['key-as-text', 'note', 1, 1, '1: x'],
    ['complex-key', 'warning', 1, 1, '[k]: x']
  ])('writing reports %s as a %s', (ruleId, level, count, column, yaml) => {
    expectLoss((onMessage) => toXml(fromYaml(yaml), {onMessage}), ruleId, level, count, column)
  })

  test('layout and repeated neighbours are no loss', () => {
    expect(
      withMessages((onMessage) => asJson('<r i="1">\n <a/>\n <a/>\n</r>', {}, onMessage)).ruleIds
    ).toEqual([])
  })

  test('a repeated attribute is an error', () => {
    expect(failureOf(() => asXml('{"a":{"@b":1,"@b":2}}')).ruleId).toBe('duplicate-attribute')
  })
})

test('gathers names among many others', () => {
  const names = [...'abcdefghijklmnop']
  const elements = names.map((name) => `<${name}>1</${name}>`).join('')
  expect(toJs(fromXml(`<r>${elements}${elements}</r>`)).r).toEqual(
    Object.fromEntries(names.map((name) => [name, ['1', '1']]))
  )
})

describe('escaped names', () => {
  const pieces = [
    '_',
    'x',
    '_x',
    '_x_',
    '0020',
    '005F',
    'D83D',
    ' ',
    ':',
    '1',
    'é',
    '😀',
    '\ud800',
    '\u{F0000}'
  ]
  const key = fc.oneof(anyText, fc.string({unit: fc.constantFrom(...pieces), maxLength: 8}))

  test('give back any key', () => {
    const property = fc.property(
      key,
      (each) => isNcName(escapeName(each)) && restoreName(escapeName(each)) === each
    )
    fc.assert(property, {...seeded, numRuns: 5000})
  })

  test('carry any key through XML', () => {
    const property = fc.property(key, (each) => {
      const value = {r: {[each]: {leaf: 'x'}}}
      expect(toJs(fromXml(toXml(fromJs(value))))).toEqual(value)
    })
    fc.assert(property, seeded)
  })
})
