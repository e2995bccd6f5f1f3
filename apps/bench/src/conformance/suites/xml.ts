import assert from 'node:assert/strict'
import type {Nodes, Root} from '@redata/core'
import {fromXml, toXml, xmlFormat} from '@redata/xml'
import {type FormatCase, formatChecks} from '../format-checks.ts'
import {type Check, readCases} from '../suite.ts'

interface XmlCase extends FormatCase {
  canonical?: string
}

const namedReferences: Record<string, string> = {'&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot'}

/** The W3C XML conformance suite, for a reader that opens nothing external and does not validate. */
export function checks(folder: string): Iterable<Check> {
  return formatChecks(xmlFormat, readCases<XmlCase>(folder, 'xml'), (tree, given) => {
    if (given.canonical !== undefined) assert.equal(canonical(tree), given.canonical)
    checkWrittenAfresh(tree)
  })
}

/** Writing may change layout, so both trees have their space preserved to compare all the rest. */
function checkWrittenAfresh(original: Root): void {
  const tree = structuredClone(original)
  const element = tree.children[0]?.children.find((node) => node.type === 'element')
  assert.ok(element)
  element.attributes = [
    {type: 'attribute', name: 'xml:space', value: 'preserve'},
    ...element.attributes.filter(({name}) => name !== 'xml:space')
  ]
  const again = fromXml(toXml(tree, {reformat: true}), {strict: true})
  assert.equal(canonical(again), canonical(tree), 'changed by writing')

  const minified = toXml(original, {reformat: true, indent: 0})
  const indented = fromXml(toXml(original, {reformat: true}), {strict: true})
  assert.equal(toXml(indented, {reformat: true, indent: 0}), minified, 'changed by indenting')
}

/** James Clark's canonical form. */
function canonical(node: Nodes): string {
  switch (node.type) {
    case 'root':
    case 'document':
      return node.children.map(canonical).join('')
    case 'element': {
      const attributes = node.attributes
        .toSorted((left, right) => Buffer.from(left.name).compare(Buffer.from(right.name)))
        .map(({name, value}) => ` ${name}="${escaped(value)}"`)
      const content = node.children.map(canonical).join('')
      return `<${node.name}${attributes.join('')}>${content}</${node.name}>`
    }
    case 'text':
      return escaped(node.value)
    case 'instruction':
      return `<?${node.name} ${node.value}?>`
    default:
      return ''
  }
}

function escaped(text: string): string {
  return text.replace(
    /[&<>"\t\n\r]/g,
    (character) => `&${namedReferences[character] ?? `#${character.charCodeAt(0)}`};`
  )
}
