import {type ArrayNode, fromJs} from '@redata/core'
import {
  badOption,
  call,
  Differ,
  longestRising,
  pairEntries,
  run,
  type Task,
  unpaired
} from '@redata/core/internal'
import {type Content, contentOf, contentOfItems} from '@redata/xpath/internal'
import {append, insert, remove, write} from './changes.ts'
import {type Cursor, placeOf} from './cursor.ts'
import {source} from './open.ts'
import type {Place} from './place.ts'
import {asData} from './proxy.ts'

/**
 * Hands what is at a cursor to `change` as plain JavaScript, and then makes the same changes in the
 * tree: all of them, or none. `Shape` is taken on trust, but its numbers and arrays are real ones.
 */
export function update<Shape = unknown>(cursor: Cursor, change: (data: Shape) => void): void {
  const before = cursor.toJs()
  const after = structuredClone(before)
  if (typeof after !== 'object' || after === null)
    throw badOption(source, 'cursor', after, 'an object or a list; for anything else, use `set`')
  const result: unknown = change(after as Shape)
  if (result instanceof Promise)
    throw badOption(source, 'change', change, 'a function that is not async')
  const place = placeOf(cursor)
  place.workspace.atomically(() => run(revise(place, before, after)))
}

function* revise(place: Place, before: unknown, after: unknown): Task<void> {
  if (Object.is(before, after)) return
  if (after === undefined) remove(place)
  else if (Array.isArray(before) && Array.isArray(after)) yield* reviseList(place, before, after)
  else if (isRecord(before) && isRecord(after)) {
    const [olds, news] = [new Map(Object.entries(before)), new Map(Object.entries(after))]
    for (const [key, value] of news) yield* call(revise(place.child(key), olds.get(key), value))
    for (const key of olds.keys()) if (!news.has(key)) remove(place.child(key))
  } else write(place, newContent(place, after))
}

/** An entry is known by what it holds, as in `dump`, so that its comments and spelling follow it. */
function* reviseList(place: Place, before: unknown[], after: unknown[]): Task<void> {
  const {workspace, key, spot} = place
  const entries = spot?.entries
  if (!entries) return
  const olds = before.map((_, index) => place.entry(entries, index))
  const pairs = pairEntries(nodesOf(before), nodesOf(after), new Differ())
  const kept = pairs.filter((old) => old !== unpaired)
  const staying = new Set(longestRising(kept).map((index) => kept[index]))
  const stayers = olds.filter((_, old) => staying.has(old))

  for (const [index, old] of pairs.entries()) {
    const entry = olds[old]
    if (entry) yield* call(revise(entry, before[old], after[index] ?? null))
  }
  let passed = 0
  for (const [index, old] of pairs.entries()) {
    if (staying.has(old)) {
      passed++
      continue
    }
    const moved = olds[old]?.spot
    const content = moved
      ? contentOfItems([moved.first], key, workspace)
      : newContent(place, after[index] ?? null)
    const next = stayers[passed]
    if (next) insert(place, next, content)
    else append(place, content)
  }
  for (const [old, entry] of olds.entries()) if (!staying.has(old)) remove(entry)
}

function newContent({workspace}: Place, value: unknown): Content {
  const content = contentOf(asData(value), workspace)
  workspace.budget.reserve(content, 0)
  return content
}

function nodesOf(list: unknown[]): ArrayNode['children'] {
  return (fromJs(list) as ArrayNode).children
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && Object.getPrototypeOf(value ?? 0) === Object.prototype
}
