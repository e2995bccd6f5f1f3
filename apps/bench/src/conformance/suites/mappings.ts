import assert from 'node:assert/strict'
import type {Element, Mapping, Root} from '@redata/core'
import {dotnet, items, jsonml, mapTree, named, parse, stringify, w3c} from 'redata'
import {realInputs} from '../real-inputs.ts'
import type {Check} from '../suite.ts'

/** Sends each real file through each mapping and back, as text. */
export function* checks(folder: string): Iterable<Check> {
  for (const {filename, read} of realInputs(folder)) {
    for (const mapping of [dotnet(), items(), named(), w3c()]) {
      yield {id: `${filename} ${mapping.name}`, run: () => checkTyped(read(), mapping)}
    }
    yield {id: `${filename} jsonml`, run: () => checkJsonml(read())}
  }
}

/** A file of markup takes part as its JsonML, which is rich in strings of whitespace. */
function checkTyped(tree: Root, mapping: Mapping): void {
  const values = mapTree(tree, {to: 'values', mapping: jsonml()})
  const xml = parse(stringify(values, {to: 'xml', mapping}), {from: 'xml', strict: true})
  const expected = stringify(values, {to: 'jsonl', reformat: true})
  assert.equal(stringify(xml, {to: 'jsonl', mapping}), expected)
}

/** A file of values takes part as its compact XML. */
function checkJsonml(tree: Root): void {
  const mapping = jsonml()
  const markup = mapTree(tree, {to: 'markup'})
  const json = parse(stringify(markup, {to: 'json', mapping}), {from: 'json', strict: true})
  assert.deepEqual(contentOf(mapTree(json, {to: 'markup', mapping})), contentOf(markup))
}

function contentOf(tree: Root): unknown {
  return tree.children.flatMap(({children}) =>
    children.filter((node) => node.type === 'element').map(kept)
  )
}

/** All that jsonml promises to keep of an element. */
function kept({name, namespace, attributes, children}: Element): unknown {
  const content: unknown[] = []
  for (const child of children) {
    if (child.type === 'element') content.push(kept(child))
    if (child.type !== 'text' || child.value === '') continue
    content.push(typeof content.at(-1) === 'string' ? content.pop() + child.value : child.value)
  }
  return [
    name,
    namespace,
    attributes.map((each) => [each.name, each.namespace, each.value]),
    content
  ]
}
