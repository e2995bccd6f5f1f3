import {type Nodes, toJs} from '@redata/core'
import {fromJson, toJson} from '@redata/json'
import {fromXml, toXml} from '@redata/xml'
import {fromYaml, toYaml} from '@redata/yaml'
import {expect, test} from 'vitest'
import {evaluate} from '../src/index.ts'
import {itemToNode, nodeOf} from '../src/internal.ts'

function child(tree: Nodes, ...keys: string[]): Nodes {
  let node = nodeOf(tree, {standard: false})
  for (const key of keys) node = [...node.members({key})][0] ?? expect.unreachable()
  return itemToNode(node)
}

function json(expression: string, tree?: Nodes): unknown {
  return evaluate(`serialize(${expression}, map {'method': 'json'})`, tree)[0]?.toJs()
}

test('an element keeps the namespaces that it inherits', () => {
  const tree = fromXml('<a xmlns="urn:d" xmlns:p="urn:p"><b type="p:x"/></a>')
  expect(toXml(child(tree, 'a', 'b'))).toBe('<b xmlns="urn:d" xmlns:p="urn:p" type="p:x"/>\n')
})

test('aliases are resolved only if one points outside, and the tree stays as it was', () => {
  const text = 'n: &n 1\ninside: {a: &a 2, b: *a}\noutside: {a: *n, b: *n}\n'
  const tree = fromYaml(text)
  expect(toYaml(child(tree, 'inside'))).toBe('a: &a 2\nb: *a\n')
  expect(toYaml(child(tree, 'outside'))).toBe('a: 1\nb: 1\n')
  expect(tree).toEqual(fromYaml(text))
})

test('a whole list is an array, however short', () => {
  const tree = fromJson('{"one": [1.50], "none": []}')
  expect(toJson(child(tree, 'one'), {indent: 0})).toBe('[1.50]\n')
  expect(toJs(child(tree, 'none'))).toEqual([])
})

test('numbers keep every digit, and doubles claim no more than they have', () => {
  expect(json('[9007199254740993, 0.10 + 0.2, 1e6, 1e20, xs:float(0.1)]')).toBe(
    '[9007199254740993,0.3,1000000,1e+20,0.1]'
  )
  expect(json('map {"n": data(/n)}', fromJson('{"n": 1.50}'))).toBe('{"n":1.50}')
})

test('a map reads the same from XML as from JSON', () => {
  const expression = '/o ! map {"id": id, "at": @at, "who": who, "both": (id, @at), "no": no}'
  const expected = {id: 'o1', at: 'x', who: {name: 'Ann'}, both: ['o1', 'x'], no: null}
  const xml = fromXml('<o xmlns="urn:o" at="x"><id> o1 </id><who><name>Ann</name></who></o>')
  const values = fromJson('{"o": {"@at": "x", "id": "o1", "who": {"name": "Ann"}}}')
  for (const tree of [xml, values]) expect(evaluate(expression, tree)[0]?.toJs()).toEqual(expected)
})

test('what compact loses of an element is reported', () => {
  const tree = fromXml('<p>a<b/>c</p>')
  const ruleIds: unknown[] = []
  const [item] = evaluate('/p', tree, {onMessage: ({ruleId}) => ruleIds.push(ruleId)})
  expect(item?.toJs()).toEqual({b: null, '#text': 'ac'})
  expect(ruleIds).toEqual(['mixed-content'])
})

test('`__proto__` is a key like any other', () => {
  const object = evaluate('map {"__proto__": [1]}')[0]?.toJs() as object
  expect(Object.entries(object)).toEqual([['__proto__', [1]]])
})
