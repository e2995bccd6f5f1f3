import assert from 'node:assert/strict'
import type {Root} from '@redata/core'
import {createPatch, diff, patch} from '@redata/diff'
import {select} from '@redata/xpath'
import {parse, stringify} from 'redata'
import {type RealInput, realInputs} from '../real-inputs.ts'
import type {Check} from '../suite.ts'

/** Each real file equals its own conversions, and can be patched into each other of its kind. */
export function* checks(folder: string): Iterable<Check> {
  const inputs = realInputs(folder)
  for (const input of inputs) {
    for (const to of ['json', 'jsonl', 'xml', 'yaml'] as const) {
      yield {id: `${input.filename} as ${to}`, run: () => checkConversion(input.read(), to)}
    }
    yield {id: `${input.filename} patched`, run: () => checkPatches(input, inputs)}
  }
}

/** A conversion that warns has changed the meaning, and only has to be comparable. */
function checkConversion(tree: Root, to: 'json' | 'jsonl' | 'xml' | 'yaml'): void {
  let hasWarned = false
  const text = stringify(tree, {
    to,
    reformat: true,
    onMessage({fatal}) {
      hasWarned ||= fatal === false
    }
  })
  const converted = parse(text, {from: to})
  const changes = [...diff(tree, converted), ...diff(converted, tree)]
  if (!hasWarned)
    assert.deepEqual(
      changes.map(({path}) => path),
      []
    )
}

function checkPatches(input: RealInput, inputs: readonly RealInput[]): void {
  for (const other of inputs) {
    const [tree, target] = [input.read(), other.read()]
    if (isXml(tree) !== isXml(target)) continue
    checkPaths(tree, target)
    patch(tree, createPatch(tree, target))
    const changes = diff(parse(stringify(tree, {to: isXml(tree) ? 'xml' : 'yaml'})), target)
    // JSON Patch has no way to say a processing instruction.
    const left = changes.filter(({before, after}) => (before ?? after)?.node.type !== 'instruction')
    assert.deepEqual(
      left.map(({path}) => `${other.filename} ${path}`),
      []
    )
  }
}

function checkPaths(before: Root, after: Root): void {
  for (const change of diff(before, after)) {
    const {node} = change.before ?? change.after ?? {}
    // XPath sees a list as its entries, so an empty one is nothing to select.
    if (node?.type === 'array' && node.children.length === 0) continue
    const context = (change.before ? before : after).children[change.document]
    assert.ok(context && select(change.path, context), `nothing at ${change.path}`)
  }
}

function isXml(tree: Root): boolean {
  return tree.origin?.format === 'xml'
}
