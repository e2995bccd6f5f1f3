import {expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {fromXml, toXml} from '../src/index.ts'
import {rootElement} from './support.ts'

const repeat = (count, make) => Array.from({length: count}, (_, index) => make(index)).join('')

test.each([
  ['text', 'ha', '<a>&e9;</a>'],
  ['an attribute', 'ha', '<a b="&e9;"/>'],
  ['nothing', '', '<a>&e9;</a>']
])('entities that multiply into %s are stopped', (_, seed, body) => {
  const levels = repeat(9, (index) => `<!ENTITY e${index + 1} "${`&e${index};`.repeat(10)}">`)
  const text = `<!DOCTYPE a [<!ENTITY e0 "${seed}">${levels}]>${body}`
  expect(failureOf(() => fromXml(text, {maxExpansion: 100_000})).ruleId).toBe('max-expansion')
})

test('default attributes count as expansion', () => {
  const text = `<!DOCTYPE a [<!ATTLIST b c CDATA "${'x'.repeat(100)}">]><a>${'<b/>'.repeat(100)}</a>`
  expect(failureOf(() => fromXml(text, {maxExpansion: 5000})).ruleId).toBe('max-expansion')
})

test('deep entities and content models need no stack', () => {
  const depth = 20_000
  const chain = repeat(depth, (index) => `<!ENTITY e${index + 1} "&e${index};">`)
  const model = `<!ELEMENT a ${'('.repeat(depth)}b${')'.repeat(depth)}>`
  const a = rootElement(
    `<!DOCTYPE a [${model}<!ENTITY e0 "x">${chain}]><a b="&e${depth};">&e${depth};</a>`
  )
  expect([a.attributes[0].value, a.children[0].value]).toEqual(['x', 'x'])
})

test('deep elements need no stack, and are limited', () => {
  const text = `${'<a>'.repeat(20_000)}x${'</a>'.repeat(20_000)}\n`
  const options = {maxDepth: 20_000, indent: 0, reformat: true}
  expect(toXml(fromXml(text, options), options)).toBe(text)
  expect(failureOf(() => fromXml(text)).ruleId).toBe('max-depth')
})

test('100,000 attributes and declarations are read and written', () => {
  const text = `<a${repeat(50_000, (index) => ` xmlns:p${index}="urn:${index}" p${index}:b=""`)}/>\n`
  expect(toXml(fromXml(text), {reformat: true})).toBe(text)
})

test('a huge name is read and written', () => {
  const text = `<${'東'.repeat(10_000_000)}/>\n`
  expect(toXml(fromXml(text), {reformat: true}) === text).toBe(true)
})

test('prefixes go out of scope, however many there are', () => {
  const siblings = repeat(500, (index) => `<p${index}:b xmlns:p${index}="${index}"/>`)
  const around = (last) => `<a xmlns:kept="__proto__">${siblings}${last}</a>`
  expect(rootElement(around('<kept:c/>')).children.at(-1).namespace).toBe('__proto__')
  expect(failureOf(() => fromXml(around('<p499:c/>'))).ruleId).toBe('unbound-prefix')
})
