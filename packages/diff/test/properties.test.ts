import {fromJs, mapTree, toJs} from '@redata/core'
import {fromJson, toJson} from '@redata/json'
import {fromXml, toXml} from '@redata/xml'
import {fromYaml, toYaml} from '@redata/yaml'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {elements, seeded, values, xmlSafeText} from '../../../test/support/arbitraries.ts'
import {bare, rootOf, withMessages} from '../../../test/support/trees.ts'
import {createPatch, diff, merge, patch} from '../src/index.ts'

const settings = {...seeded, numRuns: 300}

// Few words, so that two trees have much in common.
const word = fc.constantFrom('a', 'b', 'id', '0', '~/', '__proto__')
const alike = values({text: word})
const viaText = (operations) => fromJson(toJson(operations))
const plainOf = (node) => JSON.parse(toJson(node), (_, value) => (value === 0 ? 0 : value))

test('patching A with the diff of A and B gives B', () => {
  const documents = fc.array(alike, {maxLength: 3})
  const property = fc.property(documents, documents, (one, other) => {
    const [before, after] = [bare(rootOf(...one)), rootOf(...other)]
    const patched = patch(before, viaText(createPatch(before, after)))
    expect(patched.children.map(plainOf)).toEqual(other.map(plainOf))
  })
  fc.assert(property, settings)
})

test('with a key, it gives B but for order', () => {
  const list = fc.array(fc.record({id: fc.nat(4), v: fc.nat(2)}, {requiredKeys: ['v']}))
  const sorted = (entries) => entries.map(({id, v}) => `${id} ${v}`).sort()
  const property = fc.property(list, list, (one, other) => {
    const operations = createPatch(fromJs(one), fromJs(other), {key: 'id'})
    expect(sorted(toJs(patch(fromJs(one), operations)))).toEqual(sorted(other))
  })
  fc.assert(property, settings)
})

test('patching markup gives B too', () => {
  const withoutInstructions = (element) => ({
    ...element,
    children: element.children
      .filter(({type}) => type !== 'instruction')
      .map((child) => (child.type === 'element' ? withoutInstructions(child) : child))
  })
  const element = elements().map((each) =>
    bare({...withoutInstructions(each), name: 'r', namespace: null})
  )
  const property = fc.property(element, element, (one, other) => {
    const [before, after] = [bare(rootOf(one)), rootOf(other)]
    const operations = viaText(createPatch(before, after))
    expect(before).toEqual(rootOf(one))
    const view = (tree) => mapTree(tree, {to: 'values'})
    expect(diff(patch(view(before), operations), view(after))).toEqual([])
    expect(diff(patch(before, operations), after)).toEqual([])
  })
  fc.assert(property, settings)
})

/** Operations at random pointers, as far as they apply to `plain`, which they are applied to. */
function operationsOn(plain, steps) {
  return steps.flatMap(([op, one, other]) => {
    const pointers = pointersIn(toJs(plain)).slice(1)
    const [from, path] = [one, other].map((index) => pointers[index % pointers.length])
    const operation = {op, from, path, value: one % 2 ? 1 : {c: 3}}
    try {
      patch(plain, [operation])
      return [operation]
    } catch (error) {
      expect(error.ruleId).toMatch(/path-not-found|invalid-patch/)
      return []
    }
  })
}

const step = fc.tuple(
  fc.constantFrom('add', 'remove', 'replace', 'move', 'copy'),
  fc.nat(),
  fc.nat()
)

test('a patch does to markup what it does to its compact view', () => {
  const named = (element) => ({
    type: 'element',
    name: element.name.replace('p:', ''),
    attributes: [],
    children: element.children.filter(({type}) => type === 'element').map(named)
  })
  const property = fc.property(elements(), fc.array(step, {maxLength: 4}), (element, steps) => {
    const tree = fromXml(toXml(named(element)))
    const view = mapTree(tree, {to: 'values'})
    const operations = operationsOn(view, steps)
    const expected = mapTree(view, {to: 'markup'})
    fc.pre(expected.children[0].children[0].name !== 'root')
    const viewOf = (markup) => toJs(fromXml(toXml(markup, {reformat: true})))
    expect(viewOf(patch(tree, operations))).toEqual(viewOf(expected))
  })
  fc.assert(property, settings)
})

const {flow} = fc.letrec((tie) => {
  const name = fc.constantFrom('x', 'y')
  const anchor = fc.constantFrom('', '', '&x ', '&y ')
  const member = fc.oneof(
    {arbitrary: fc.tuple(fc.constantFrom('a', 'b', 'c'), tie('flow')), weight: 3},
    fc.tuple(fc.constant('<<'), fc.constantFrom('*x ', '*y ', '[*x , *y ]', '&y {a: 1}'))
  )
  const members = fc.uniqueArray(member, {selector: ([key]) => key, maxLength: 3})
  const content = fc.oneof(
    members.map((pairs) => `{${pairs.map((pair) => pair.join(': ')).join(', ')}}`),
    fc.array(tie('flow'), {maxLength: 2}).map((entries) => `[${entries.join(', ')}]`)
  )
  return {
    flow: fc.oneof(
      {maxDepth: 3},
      fc.constantFrom('1', '2'),
      name.map((each) => `*${each} `),
      {arbitrary: fc.tuple(anchor, content).map((parts) => parts.join('')), weight: 3}
    )
  }
})

function resolves(text) {
  try {
    return toJs(fromYaml(text)) !== undefined
  } catch {
    return false
  }
}

const aliasing = fc
  .tuple(flow, flow, flow)
  .map(([a, b, c]) => `x: &x {a: ${a.includes('*') ? 1 : a}}\ny: &y {b: 2}\na: ${b}\nb: ${c}\n`)
  .filter(resolves)

function pointersIn(value, pointer = '') {
  if (typeof value !== 'object' || value === null) return [pointer]
  return [
    pointer,
    ...Object.entries(value).flatMap(([key, each]) => pointersIn(each, `${pointer}/${key}`))
  ]
}

test('aliases make no difference to what a patch does', () => {
  const property = fc.property(aliasing, fc.array(step, {maxLength: 4}), (text, steps) => {
    const plain = rootOf(fromJs(toJs(fromYaml(text))))
    const operations = operationsOn(plain, steps)
    const written = toYaml(patch(fromYaml(text), operations), {reformat: true})
    expect(toJs(fromYaml(written))).toEqual(toJs(plain))
  })
  fc.assert(property, settings)
})

test('values equal their conversion to XML, unless it warns', () => {
  const text = fc.oneof(xmlSafeText, fc.constantFrom('root', 'item', '@a', '#text', '1.0', ''))
  const property = fc.property(fc.array(values({text}), {maxLength: 2}), (documents) => {
    const tree = rootOf(...documents)
    const {result, messages} = withMessages((onMessage) => toXml(tree, {onMessage}))
    fc.pre(messages.every(({fatal}) => fatal !== false))
    expect(diff(tree, fromXml(result))).toEqual([])
    expect(diff(fromXml(result), tree)).toEqual([])
  })
  fc.assert(property, settings)
})

test('markup equals its conversion to JSON', () => {
  const property = fc.property(elements(), (element) => {
    expect(diff(element, fromJson(toJson(element)))).toEqual([])
  })
  fc.assert(property, settings)
})

test.each([
  ['values', fromJson, (leaf) => `${'{"a":'.repeat(5_000)}${leaf}${'}'.repeat(5_000)}`],
  ['markup', fromXml, (leaf) => `${'<a>'.repeat(5_000)}${leaf}${'</a>'.repeat(5_000)}`]
])('depth takes no stack, in %s', (_, read, nested) => {
  const options = {maxDepth: 6_000}
  const tree = (leaf) => read(nested(leaf), options)
  expect(diff(tree(1), tree(2), options)).toHaveLength(1)
  const patched = patch(tree(1), createPatch(tree(1), tree(2), options), options)
  expect(diff(patched, tree(2), options)).toEqual([])
  expect(diff(merge(tree(1), tree(2), options), tree(2), options)).toEqual([])
})
