import {mapTree, toJs} from '@redata/core'
import {fromJson, toJson} from '@redata/json'
import {fromXml, toXml} from '@redata/xml'
import {expect, test} from 'vitest'
import {failureOf, withMessages} from '../../../test/support/trees.ts'
import {jsonml} from '../src/index.ts'

const mapping = jsonml()
const arraysOf = (tree, onMessage) => toJs(mapTree(tree, {to: 'values', mapping, onMessage}))

test('keeps order, mixed content, whitespace and namespaces', () => {
  const xml = '<p xmlns="urn:d" xmlns:x="urn:x" x:id="1"> a <b/> <x:i>c</x:i><b/></p>'
  const attributes = {xmlns: 'urn:d', 'xmlns:x': 'urn:x', 'x:id': '1'}
  expect(arraysOf(fromXml(xml))).toEqual(['p', attributes, ' a ', ['b'], ' ', ['x:i', 'c'], ['b']])
  expect(toXml(fromJson(toJson(fromXml(xml), {mapping})), {mapping}).trim()).toBe(xml)
})

test('joins text, and notes what it drops', () => {
  const tree = fromXml('<?xml version="1.0"?><!DOCTYPE p><p>a<!--c--><![CDATA[<]]><?go?>b</p>')
  const {result, messages, ruleIds} = withMessages((onMessage) => arraysOf(tree, onMessage))
  expect(result).toEqual(['p', 'a<b'])
  expect(ruleIds).toEqual(['doctype-dropped', 'comment-dropped', 'instruction-dropped'])
  expect(messages.map(({fatal}) => fatal)).toEqual([undefined, undefined, undefined])
})

test('declares the namespaces that an element inherited', () => {
  const tree = fromXml('<r xmlns="urn:d" xmlns:x="urn:x"><a x:id="1" xml:lang="en"><x:b/></a></r>')
  expect(arraysOf(tree.children[0].children[0].children[0])).toEqual([
    'a',
    {xmlns: 'urn:d', 'xmlns:x': 'urn:x', 'x:id': '1', 'xml:lang': 'en'},
    ['x:b']
  ])
})

test('refuses a namespace that no prefix carries', () => {
  const attributes = [{type: 'attribute', name: 'id', namespace: 'urn:x', value: '1'}]
  const error = failureOf(() => arraysOf({type: 'element', name: 'a', attributes, children: []}))
  expect(error.ruleId).toBe('namespace-conflict')
})

test('takes any scalar as an attribute', () => {
  const tree = fromJson('["a", {"n": 1.50, "b": true, "z": null}, "", ["c", {}]]')
  const {result, ruleIds} = withMessages((onMessage) =>
    toXml(tree, {mapping, onMessage, indent: 0})
  )
  expect(result.trim()).toBe('<a n="1.50" b="true" z=""><c/></a>')
  expect(ruleIds).toEqual(['type-as-text'])
})

// `^` marks where the error stands.
test.each([
  ['^{"a": 1}', 'invalid-jsonml', 'Unexpected object, expected a JsonML element'],
  ['^"a"', 'invalid-jsonml', 'Unexpected string, expected a JsonML element'],
  ['["a", ^[]]', 'invalid-jsonml', 'Unexpected empty array, expected the name'],
  ['[^["a"]]', 'invalid-jsonml', 'Unexpected array, expected the name'],
  ['[^1]', 'invalid-jsonml', 'Unexpected number, expected the name'],
  ['["a", ^null]', 'invalid-jsonml', 'Unexpected null, expected an object of attributes'],
  ['["a", "t", ^{}]', 'invalid-jsonml', 'attributes stand right after the name'],
  ['["a", {}, ^{}]', 'invalid-jsonml', 'attributes stand right after the name'],
  ['["a", {"b": ^["c"]}]', 'invalid-jsonml', 'the value of an attribute'],
  ['["a", {"b": ^{}}]', 'invalid-jsonml', 'the value of an attribute'],
  ['^["a b"]', 'invalid-name', '`a b`'],
  ['["a", {^"1": ""}]', 'invalid-name', '`1`'],
  ['["a", ["b", {"xmlns:x": "u"}], ^["x:c"]]', 'unbound-prefix', '`xmlns:x`'],
  ['["a", {"b": "", ^"b": ""}]', 'duplicate-attribute', '`b`']
])('refuses %s', (marked, ruleId, reason) => {
  const error = failureOf(() => mapTree(fromJson(marked.replace('^', '')), {to: 'markup', mapping}))
  expect(error).toMatchObject({source: '@redata/mappings', ruleId, column: marked.indexOf('^') + 1})
  expect(error.reason).toContain(reason)
})
