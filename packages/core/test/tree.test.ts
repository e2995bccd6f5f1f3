import fc from 'fast-check'
import {select} from 'unist-util-select'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {elements, seeded, values} from '../../../test/support/arbitraries.ts'
import {bare, collect, failureOf, inChunks, rootOf} from '../../../test/support/trees.ts'
import {fromJson, jsonFormat, toJson} from '../../json/src/index.ts'
import {fromXml, xmlFormat} from '../../xml/src/index.ts'
import {fromYaml, yamlFormat} from '../../yaml/src/index.ts'
import {build, isMarkup, isParent, isScalar, isValue, readRecords} from '../src/index.ts'

describe('builders', () => {
  test('make what readers make', () => {
    const list = build.array([
      {...build.string('s'), anchor: 'x'},
      build.alias('x'),
      build.number('1.50'),
      build.boolean(true),
      build.null()
    ])
    const tree = build.root([build.document(build.object([build.member('a', list)]))])
    expect(tree).toEqual(bare(fromYaml('a: [&x s, *x, 1.50, true, null]')))
    const element = build.element('a', {b: '1'}, ['t', build.comment('c'), build.instruction('go')])
    expect(rootOf(element)).toEqual(bare(fromXml('<a b="1">t<!--c--><?go?></a>'), 'namespace'))
  })

  test('keep the digits of a number, and refuse what is none', () => {
    expect([-0, 10n ** 20n, Infinity].map((each) => build.number(each).value)).toEqual([
      '-0',
      '100000000000000000000',
      'Infinity'
    ])
    expect(failureOf(() => build.number('1,5')).ruleId).toBe('invalid-option')
  })
})

test('guards tell nodes apart', () => {
  const nodes = [build.null(), build.array(), build.alias('a'), build.element('a'), build.text('')]
  const accepted = (guard) =>
    nodes
      .filter(guard)
      .map(({type}) => type)
      .join()
  expect([isScalar, isValue, isParent, isMarkup].map(accepted)).toEqual([
    'null',
    'null,array,alias',
    'array,element',
    'element,text'
  ])
})

test.each([
  ['a value in an object', build.object([build.null()])],
  ['a member without a value', {type: 'member', name: 'a', children: []}],
  ['a member with two', {type: 'member', name: 'a', children: [build.null(), build.null()]}],
  ['a number that is not text', {type: 'number', value: 1}],
  ['text that is not a number', {type: 'number', value: '1,"a":2'}],
  ['an element in an array', build.array([build.element('a')])],
  ['an array without children', {type: 'array'}],
  ['an array that holds no node', build.array([null])],
  ['an array that holds plain data', build.array(['a'])]
])('a writer refuses %s', (_, tree) => {
  expect(failureOf(() => toJson(tree)).ruleId).toBe('invalid-tree')
})

test('unist utilities work on it', () => {
  const tree = fromJson('{"ports": [80,  443]}')
  visit(tree, 'number', (node) => {
    node.value += '0'
  })
  expect(select('member[name=ports] > array > number:last-child', tree).value).toBe('4430')
  expect(toJson(tree)).toBe('{"ports": [800,  4430]}')
  expect(select('element[name=b] > text', fromXml('<a>x<b>y</b></a>')).value).toBe('y')
})

test.each([
  [jsonFormat, '// c\n{ "a": 9007199254740993 }'],
  [yamlFormat, 'a: &x  .inf # c\n? [k]\n: *x\n'],
  [xmlFormat, '<?xml version="1.0"?><!DOCTYPE a><a  b=\'1\'><![CDATA[x]]></a>']
])('a tree of $name survives a trip through JSON', (format, text) => {
  const tree = format.parse(text, {position: true, maxDepth: Infinity})
  const copy = JSON.parse(JSON.stringify(tree))
  expect(copy).toStrictEqual(tree)
  expect(format.stringify(copy)).toBe(text)
})

test('positions count UTF-16 code units, and every kind of line end', () => {
  const {children} = fromJson('[\r1,\r\n"😀",2\n]', {position: true}).children[0].children[0]
  expect(children.map(({position: {start}}) => `${start.line}:${start.column}`)).toEqual([
    '2:1',
    '3:1',
    '3:6'
  ])
  expect(fromJson('1').position).toBeUndefined()
})

test.each([
  [jsonFormat, values({duplicates: true})],
  [yamlFormat, values()],
  [xmlFormat, elements()]
])('any tree written as $name is read again the same, in any chunks', async (from, nodes) => {
  const property = fc.asyncProperty(nodes, fc.integer({min: 1, max: 9}), async (node, size) => {
    const input = from.toBytes(node, {indent: from === xmlFormat ? 0 : 2})
    const tree = from.parse(input)
    expect(bare(tree)).toEqual(rootOf(node))
    const [record] = await collect(readRecords(inChunks(input, size), {from}))
    expect(record.children).toEqual(tree.children)
  })
  await fc.assert(property, {...seeded, numRuns: 100})
})
