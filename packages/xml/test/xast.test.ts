import {fromJs} from '@redata/core'
import {expect, test} from 'vitest'
import {fromXml as readXast} from 'xast-util-from-xml'
import {toXml as writeXast} from 'xast-util-to-xml'
import {failureOf} from '../../../test/support/trees.ts'
import {fromXast, fromXml, toXast, toXml} from '../src/index.ts'

const text =
  '<?xml version="1.0" encoding="UTF-8" standalone="no"?><!DOCTYPE a PUBLIC "p" "s"><!--c-->' +
  '<a xmlns="urn:a" xmlns:p="urn:p" xml:lang="en"><?go on?>t<p:b p:x="1">u<![CDATA[<]]><c/></p:b></a>'
const bare = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value)))

test("gives the tree that xast's own reader gives", () => {
  expect(toXast(fromXml(text))).toEqual(bare(readXast(text)))
})

test("takes the tree that xast's own reader gives", () => {
  const spaced = text.replace('<!--c-->', '\n<!--c-->\n')
  expect(toXml(fromXast(readXast(spaced)))).toBe(toXml(fromXml(text), {reformat: true}))
})

test('keeps positions, data and the internal subset, there and back', () => {
  const tree = fromXml('<!DOCTYPE a [<!ENTITY e "x">]>\n<a>&e;</a>', {position: true})
  const [doctype, element] = tree.children[0].children
  element.data = {seen: true}
  expect(fromXast(toXast(tree)).children[0].children).toMatchObject([
    {value: doctype.value},
    {position: element.position, data: {seen: true}, children: [{value: 'x'}]}
  ])
})

test('declares the namespaces that a part inherited', () => {
  const part = fromXml(text).children[0].children.at(-1).children.at(-1)
  expect(writeXast(toXast(part))).toBe(
    '<p:b p:x="1" xmlns:p="urn:p">u<![CDATA[<]]><c xmlns="urn:a"></c></p:b>'
  )
})

test('maps values', () => {
  expect(writeXast(toXast(fromJs({a: {'@x': 1, b: 'c'}})))).toBe('<a x="1"><b>c</b></a>')
})

test('passes over attributes without a value, and goes to any depth', () => {
  let tree = {type: 'element', name: 'a', attributes: {x: null, y: ''}, children: []}
  expect(toXml(fromXast(tree)).trim()).toBe('<a y=""/>')
  for (let depth = 0; depth < 20_000; depth++) tree = {...tree, children: [tree]}
  expect(toXast(fromXast(tree)).children[0].name).toBe('a')
})

test('refuses a node that the other tree lacks', () => {
  expect(failureOf(() => fromXast({type: 'raw', value: '<'})).ruleId).toBe('unknown-node')
  expect(failureOf(() => toXast({type: 'attribute', name: 'a', value: ''})).ruleId).toBe(
    'unknown-node'
  )
  expect(failureOf(() => fromXast('<a/>')).ruleId).toBe('invalid-option')
})
