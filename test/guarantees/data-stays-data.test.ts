import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {afterAll, describe, expect, test} from 'vitest'
import {Cursor} from '../../packages/cursor/src/index.ts'
import {createPatch, merge, patch} from '../../packages/diff/src/index.ts'
import {convert, fromJs, parse, stringify, toJs} from '../../packages/redata/src/index.ts'
import {edit, evaluate} from '../../packages/xpath/src/index.ts'
import {failureOf} from '../support/trees.ts'

const empty = () => parse('{}')
const viaXpath = (expression, data) =>
  evaluate(expression, null, {variables: {data, json: JSON.stringify(data)}})[0].toJs()

/** Ways to carry `{[key]: {prototype: {polluted: 'yes'}}}` through a package. */
const routes = {
  fromJs: (data) => toJs(fromJs(data)),
  yaml: (data) => toJs(parse(`<<: ${JSON.stringify(data)}`)),
  xml: (data) => toJs(parse(stringify(fromJs(data), {to: 'xml'}))),
  mixed: (data) => toJs(parse(JSON.stringify(data), {from: 'mixed'})),
  'an XPath variable': (data) => viaXpath('map:merge((map{}, $data))', data),
  'parse-json': (data) => viaXpath('parse-json($json)', data),
  merge: (data) => toJs(merge(empty(), data)),
  createPatch: (data) => toJs(patch(empty(), createPatch(empty(), fromJs(data)))),
  patch: (_, key) =>
    toJs(
      patch(empty(), [
        {op: 'add', path: `/${key}`, value: {prototype: {}}},
        {op: 'add', path: `/${key}/prototype/polluted`, value: 'yes'}
      ])
    ),
  edit(_, key) {
    const tree = empty()
    edit(tree, [{op: 'set', path: `/${key}/prototype/polluted`, value: 'yes', create: true}])
    return toJs(tree)
  },
  'a cursor'(_, key) {
    const cursor = Cursor.open()
    cursor.get(key).proxy().prototype.polluted = 'yes'
    return cursor.toJs()
  }
}

describe.each(['__proto__', 'constructor', 'toString', 'toJSON', 'then'])('the key %s', (key) => {
  const json = `{"${key}":{"prototype":{"polluted":"yes"}}}`

  test.each(Object.entries(routes))('is data in %s', (_, route) => {
    const result = route(JSON.parse(json), key)
    expect(JSON.stringify(result)).toBe(json)
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype)
    expect(['polluted', 'prototype'].filter((name) => name in {})).toEqual([])
  })

  test('names nothing that was not given', () => {
    expect(failureOf(() => evaluate(`$${key}`, null, {variables: {}})).ruleId).toBe('XPST0008')
    expect(failureOf(() => evaluate(`${key}()`, null, {functions: {}})).ruleId).toBe('XPST0017')
    expect(failureOf(() => evaluate(`${key}:a()`, null, {namespaces: {}})).ruleId).toBe('XPST0081')
    expect(failureOf(() => parse(`<a>&${key};</a>`)).reason).not.toMatch(/function|object|NaN/)
    expect(failureOf(() => patch(empty(), [{op: 'remove', path: `/${key}`}])).ruleId).toBe(
      'path-not-found'
    )
  })
})

const controls = '\x1b[2J\x9b\u202e\r'
const hostile = () => parse(JSON.stringify({[controls]: controls}))

test.each([
  ['a syntax error', () => parse(`[${controls}]`, {from: 'json'})],
  ['a writer', () => stringify(hostile(), {to: 'xml'})],
  ['an option', () => convert('[]', {to: 'xml', indent: controls})],
  ['a cast', () => evaluate('xs:integer(/*)', hostile())],
  ['error()', () => evaluate('error((), /*)', hostile())],
  ['an edit', () => edit(hostile(), [{op: 'add', path: '/*', value: 1}])],
  ['a patch', () => patch(hostile(), [{op: 'remove', path: `/${controls}/x`}])],
  ['a cursor', () => Cursor.open(hostile()).get(controls).number()]
])('control characters do not get out through %s', (_, call) => {
  const {reason, message, note = '', ruleId} = failureOf(call)
  expect(ruleId).toBeTruthy()
  expect(reason + message + note.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
})

describe('a file that the input names', () => {
  const folder = mkdtempSync(join(tmpdir(), 'redata-'))
  const path = join(folder, 'outside.dtd')
  const url = pathToFileURL(path).href
  writeFileSync(path, '<!ENTITY e "secret"><!ATTLIST a k CDATA "secret">')
  afterAll(() => rmSync(folder, {recursive: true}))

  test.each(
    [
      [`<!DOCTYPE a [<!ENTITY e SYSTEM "${url}">]><a>&e;</a>`, 'external-entity'],
      [`<!DOCTYPE a SYSTEM "${url}"><a>&e;</a>`, 'unknown-entity'],
      [`<!DOCTYPE a [<!ENTITY % p SYSTEM "${url}">%p;]><a>&e;</a>`, 'unknown-entity']
    ].map(([text, ruleId]) => ({text, ruleId}))
  )('gives no entity: $ruleId', ({text, ruleId}) => {
    for (const from of ['xml', 'mixed'])
      expect(failureOf(() => parse(text, {from})).ruleId).toBe(ruleId)
  })

  test('gives no defaults, and nothing to a strict reader', () => {
    const text = `<!DOCTYPE a SYSTEM "${url}"><a>t&e;</a>`
    expect(toJs(parse(text, {strict: true}))).toEqual({a: 't'})
    expect(evaluate('parse-xml($text)/a', null, {variables: {text}})[0].toJs()).toBe('t')
  })

  test.each(['doc', 'unparsed-text', 'json-doc', 'collection'])('is not read by %s()', (name) => {
    expect(failureOf(() => evaluate(`${name}("${url}")`)).ruleId).toMatch(/^FO(DC0002|UT1170)$/)
  })
})
