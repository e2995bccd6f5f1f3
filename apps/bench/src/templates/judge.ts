import assert from 'node:assert/strict'
import {parseAllDocuments} from 'yaml'
import {marker, type TemplateEdit} from './edits.ts'

/** A scalar or an empty collection, and the keys that lead to it. */
interface Leaf {
  path: string[]
  value: unknown
}

/** Throws unless what a template renders has changed in the place of an edit, and only there. */
export function judgeEdit({kind, path}: TemplateEdit, before: string, after: string): void {
  const [olds, news] = [leavesOf(before), leavesOf(after)]
  const [lost, gained] = [without(olds, news), without(news, olds)]
  const isMarked = (leaf: Leaf): boolean => JSON.stringify(leaf).includes(marker)
  const isBelow = (leaf: Leaf): boolean => startsWith(leaf.path, path)
  const isAbove = (leaf: Leaf): boolean =>
    isEmpty(leaf) && startsWith(leaf.path, path.slice(0, leaf.path.length))
  const parent = path.slice(0, -1)

  const mayLose = (leaf: Leaf): boolean => isAbove(leaf) || (kind !== 'add' && isBelow(leaf))
  const mayGain = {
    set: (leaf: Leaf) => isBelow(leaf) && isMarked(leaf),
    add: (leaf: Leaf) => isBelow(leaf) && isMarked(leaf),
    remove: isAbove,
    rename: (leaf: Leaf) => startsWith(leaf.path, [...parent, marker])
  }[kind]
  assert.deepEqual(
    lost.filter((leaf) => !mayLose(leaf)),
    [],
    'Other data is lost'
  )
  assert.deepEqual(
    gained.filter((leaf) => !mayGain(leaf)),
    [],
    'Other data appears'
  )
}

/** An action in a key stands for any text. */
function startsWith(keys: readonly string[], path: readonly string[]): boolean {
  return path.every((name, index) => keys[index] === name || (name.includes('{{') && index in keys))
}

function isEmpty({value}: Leaf): boolean {
  return typeof value === 'object'
}

function leavesOf(text: string): Leaf[] {
  return parseAllDocuments(text, {uniqueKeys: false}).flatMap((document) => {
    assert.deepEqual(document.errors.map(String), [], 'What is rendered is no YAML')
    return leavesIn(document.toJS(), [])
  })
}

function leavesIn(value: unknown, path: string[]): Leaf[] {
  const entries = typeof value === 'object' && value !== null ? Object.entries(value) : []
  if (entries.length === 0) return [{path, value}]
  return entries.flatMap(([key, each]) =>
    leavesIn(each, Array.isArray(value) ? path : [...path, key])
  )
}

function without(leaves: readonly Leaf[], others: readonly Leaf[]): Leaf[] {
  const left = others.map((leaf) => JSON.stringify(leaf))
  return leaves.filter((leaf) => {
    const index = left.indexOf(JSON.stringify(leaf))
    if (index !== -1) left.splice(index, 1)
    return index === -1
  })
}
