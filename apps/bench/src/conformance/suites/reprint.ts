import assert from 'node:assert/strict'
import {type Format, isScalar, type ObjectNode, type Root} from '@redata/core'
import {eachNode} from '@redata/core/internal'
import {jsonFormat} from '@redata/json'
import {xmlFormat} from '@redata/xml'
import {yamlFormat} from '@redata/yaml'
import {builtin} from 'redata/internal'
import {checkRandomEdits} from '../../edits/check-edit.ts'
import type {FormatCase} from '../format-checks.ts'
import {realInputs} from '../real-inputs.ts'
import {type Check, readCases} from '../suite.ts'

const editsPerCase = Number(process.env.EDITS ?? 4)
const editsPerFile = 8 * editsPerCase

export function* checks(folder: string): Iterable<Check> {
  for (const {filename: name, bytes} of realInputs(folder)) {
    const format = builtin.detect(bytes, name)
    yield {id: `${name} untouched`, run: () => checkUntouched(format, bytes, false)}
    yield {id: `${name} each scalar`, run: () => checkEachScalar(format, format.parse(bytes))}
    for (let seed = 0; seed < editsPerFile; seed++) {
      yield {id: `${name} edit ${seed}`, run: () => checkRandomEdits(format, bytes, seed)}
    }
  }
  yield {id: 'helm-values.yaml sorted', run: () => checkSorting(folder)}
  let seed = 0
  for (const format of [jsonFormat, yamlFormat, xmlFormat]) {
    for (const {id, base64, verdict} of readCases<FormatCase>(folder, format.name)) {
      if (verdict !== 'accept') continue
      const bytes = Buffer.from(base64, 'base64')
      yield {id: `${format.name} ${id} untouched`, run: () => checkUntouched(format, bytes, true)}
      for (let round = 0; round < editsPerCase; round++) {
        const own = seed++
        yield {
          id: `${format.name} ${id} edit`,
          run: () => checkRandomEdits(format, bytes, own, true)
        }
      }
    }
  }
}

function checkUntouched(format: Format, bytes: Buffer, strict: boolean): void {
  assert.ok(bytes.equals(format.toBytes(format.parse(bytes, {strict}))), 'the bytes differ')
}

/** Setting a scalar that stands on one line changes that line alone. */
function checkEachScalar(format: Format, tree: Root): void {
  const text = tree.origin?.text ?? ''
  const lines = format.stringify(tree).split('\n')
  // A member goes by its `name`, whatever its key says.
  const keys = new Set<unknown>()
  eachNode(tree, (node) => {
    if (node.type === 'member') keys.add(node.key)
    if (keys.has(node)) return
    const isText =
      node.type === 'attribute'
        ? !node.name.startsWith('xml')
        : node.type === 'text' && node.value.trim() !== ''
    if (
      !(isText || isScalar(node)) ||
      node.start === undefined ||
      text.slice(node.start, node.end).includes('\n')
    )
      return
    const before = {...node}
    Object.assign(node, isText ? {value: 'changed'} : {type: 'string', value: 'changed'})
    const after = format.stringify(tree).split('\n')
    Object.assign(node, before)
    const changed = after.flatMap((line, index) => (line === lines[index] ? [] : index))
    assert.deepEqual(changed, [text.slice(0, node.start).split('\n').length - 1])
  })
}

function checkSorting(folder: string): void {
  const tree = yamlFormat.parse(
    realInputs(folder).find(({filename}) => filename === 'helm-values.yaml')?.bytes ?? ''
  )
  eachNode(tree, (node) => {
    if (node.type === 'object')
      node.children.sort((left, right) => left.name.localeCompare(right.name))
  })
  const again = yamlFormat.parse(yamlFormat.stringify(tree))
  assert.deepEqual(commentsByKey(again), commentsByKey(tree))
}

/** What is set apart above the first key reads as the document's header, so it counts as that key's. */
function commentsByKey({children: [document]}: Root): string[] {
  const top = document?.children[0] as ObjectNode
  const found: string[] = []
  eachNode(top, (node) => {
    if (node.type !== 'member') return
    const header = node === top.children[0] ? (document?.comments?.before ?? []) : []
    const {before = [], inside = [], after = []} = node.comments ?? {}
    found.push(
      [node.name, ...[...header, ...before, ...inside, ...after].map(({value}) => value)].join('|')
    )
  })
  return found
}
