import {mapTree} from '@redata/core'
import {fromJson, fromJsonl, toJson, toJsonl} from '@redata/json'
import {fromXml, toXml} from '@redata/xml'
import {fromYaml} from '@redata/yaml'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {anyText, elements, seeded, values, xmlSafeText} from '../../../test/support/arbitraries.ts'
import {bare, rootOf} from '../../../test/support/trees.ts'
import {dotnet, items, jsonml, named, w3c} from '../src/index.ts'

const safeText = fc.oneof({arbitrary: xmlSafeText, weight: 5}, fc.constantFrom('__type', 'xmlns'))
const loneSurrogate = fc.constantFrom('\ud800', 'a\\\udfff\n', '\uffff')

describe.each([
  {mapping: dotnet(), value: values({text: safeText, duplicates: true})},
  {mapping: items(), value: values({text: safeText, duplicates: true})},
  {mapping: named(), value: values({text: safeText, duplicates: true})},
  {mapping: w3c(), value: values({text: fc.oneof(anyText, loneSurrogate)})}
])('$mapping.name', ({mapping, value}) => {
  const back = (xml, options) => mapTree(fromXml(xml, options), {to: 'values', mapping, ...options})

  test('any documents come back equal, at any indent', () => {
    const documents = fc.array(value, {maxLength: 3})
    const property = fc.property(documents, fc.nat(3), (contents, indent) => {
      const tree = rootOf(...contents)
      expect(bare(back(toXml(tree, {mapping, indent})))).toEqual(bare(tree))
    })
    fc.assert(property, seeded)
  })

  test('strings of whitespace survive indenting', () => {
    const json = '{" ":" ","\\n":["\\n","\\r\\n\\t",""]}'
    expect(toJson(back(toXml(fromJson(json), {mapping})), {indent: 0}).trim()).toBe(json)
  })

  test('JSON Lines come back as lines', () => {
    const lines = '{"a":1}\n[2]\n"three"\n'
    const xml = toXml(fromJsonl(lines), {mapping})
    expect(xml).toMatch(/^<documents>\n/)
    expect(toJsonl(fromXml(xml), {mapping})).toBe(lines)
  })

  test('YAML has its aliases and merges resolved', () => {
    const xml = toXml(fromYaml('a: &a {n: 0x1F}\nb: {<<: *a, m: *a}\n'), {mapping})
    expect(toJson(back(xml), {indent: 0}).trim()).toBe('{"a":{"n":31},"b":{"n":31,"m":{"n":31}}}')
  })

  test('depth takes no stack', () => {
    const options = {maxDepth: 40_000, indent: 0}
    const json = `${'{"a":'.repeat(10_000)}1${'}'.repeat(10_000)}`
    const xml = toXml(fromJson(json, options), {mapping, ...options})
    expect(toJson(back(xml, options), options).trim()).toBe(json)
  })
})

test('jsonml: any element comes back equal, but for comments and instructions', () => {
  function kept(element) {
    const children = []
    for (const child of element.children) {
      const last = children.at(-1)
      if (child.type === 'element') children.push(kept(child))
      else if (child.type === 'text' && last?.type === 'text') last.value += child.value
      else if (child.type === 'text') children.push({...child})
    }
    return {...element, children}
  }
  const mapping = jsonml()
  const property = fc.property(elements(), (element) => {
    const back = mapTree(fromJson(toJson(element, {mapping})), {to: 'markup', mapping})
    expect(bare(back)).toEqual(bare(rootOf(kept(element))))
  })
  fc.assert(property, seeded)
})
