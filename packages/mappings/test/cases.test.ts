import {readFileSync} from 'node:fs'
import {mapTree} from '@redata/core'
import {fromJson, toJson} from '@redata/json'
import {fromXml, toXml} from '@redata/xml'
import {describe, expect, test} from 'vitest'
import {bare, failureOf} from '../../../test/support/trees.ts'
import {dotnet, items, named, w3c} from '../src/index.ts'

/** What a case compares of an element: no prefixes, declarations or order of attributes. */
function meaning(node) {
  if (node.type !== 'element') return node.value
  const attributes = node.attributes
    .filter(({name}) => !/^xmlns(:|$)/.test(name))
    .map(({name, value}) => [name, value])
  const name = `{${node.namespace ?? ''}}${node.name.replace(/.*:/, '')}`
  return [name, Object.fromEntries(attributes), node.children.map(meaning)]
}

const elementOf = (root) => meaning(root.children[0].children.find(({type}) => type === 'element'))

describe.each([dotnet(), items(), named(), w3c()])('$name', (mapping) => {
  const file = new URL(`fixtures/mapping-${mapping.name}.jsonl`, import.meta.url)
  const cases = readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

  test.each(cases)('$id', ({direction, json, xml, error}) => {
    const readJson = () => fromJson(json, {strict: true})
    const convert = () =>
      direction === 'json-to-xml'
        ? toXml(readJson(), {mapping, indent: 0})
        : toJson(fromXml(xml), {mapping})

    if (error) {
      expect(failureOf(convert)).toMatchObject({
        source: expect.stringMatching(/^@redata/),
        fatal: true
      })
    } else if (direction === 'json-to-xml') {
      expect(elementOf(fromXml(convert()))).toEqual(elementOf(fromXml(xml)))
      expect(elementOf(mapTree(readJson(), {to: 'markup', mapping}))).toEqual(
        elementOf(fromXml(xml))
      )
    } else {
      expect(bare(fromJson(convert()))).toEqual(bare(readJson()))
    }
  })
})
