import {build} from '@redata/core'
import {isBlank, quote, type Task} from '@redata/core/internal'
import {anything} from '../plan/plan.ts'
import type {Field, ListShape, ObjectShape, RecordShape} from '../plan/types.ts'
import {Failure, failure} from '../problems.ts'
import {
  getProperty,
  isObject,
  isSame,
  type Properties,
  pairsOf,
  setProperty
} from '../properties.ts'
import {childrenOf, hasNames, isElement, kindOf, type Source, textOf} from './content.ts'
import {unknownKeyText} from './custom-texts.ts'
import {entriesOf} from './entries.ts'
import {Children} from './matching.ts'
import type {Prior, Reader} from './reader.ts'
import {mismatch} from './wording.ts'

export function* readObject(
  reader: Reader,
  shape: ObjectShape,
  source: Source,
  prior?: Prior
): Task<unknown> {
  const fields = shape.fields()
  if (!hasNames(source) || (isBareText(source) && !fields.some(readsText)))
    return mismatch(shape, source)
  const children = new Children(source.view, fields, reader.ignoresCase)
  const before = isObject(prior?.value) ? prior.value : undefined
  const isMerged = before !== undefined && prior?.isMerged === true
  const object: Properties = isMerged ? {...before} : {}
  const failures: Failure[] = []

  function keep(key: string, value: unknown): void {
    if (value instanceof Failure) failures.push(value)
    else if (value === undefined) delete object[key]
    else setProperty(object, key, value)
  }

  for (const field of fields) {
    const {key, name, plan} = field
    const found = children.find(field)
    const old = before && getProperty(before, key)
    let value: unknown = found
    if (!found) value = isMerged ? old : reader.absent(plan, plan.annotation.xpath ?? name, source)
    else if (!(found instanceof Failure))
      value = yield* reader.read(plan, found, before && {value: old, isMerged})
    if (before && plan.annotation.protected && !(value instanceof Failure) && !isSame(value, old)) {
      const {view} = (found as Source | undefined) ?? source
      value = failure('protected-field', `Cannot change ${quote(name)}, which is protected`, view)
    }
    keep(key, value)
  }

  for (const [name, extra] of shape.rest ? children.rest() : []) {
    const old = isMerged ? {value: getProperty(before, name), isMerged} : undefined
    // The key of a field that is read under another name must not be a way round its schema.
    if (typeof shape.rest === 'function' && !fields.some(({key}) => key === name))
      keep(name, yield* reader.read(shape.rest(), extra, old))
    else {
      const reason = unknownKeyText(shape, name, source) ?? `The schema has no field ${quote(name)}`
      keep(name, failure('unknown-field', reason, extra.view))
    }
  }
  return failures.length > 0 ? new Failure(failures) : object
}

export function* readRecord(
  reader: Reader,
  shape: RecordShape,
  source: Source,
  prior?: Prior
): Task<unknown> {
  if (!hasNames(source) || isBareText(source)) return mismatch(shape, source)
  const identify = (key: unknown): unknown => (shape.isMap ? key : String(key))
  const before = new Map(isObject(prior?.value) ? pairsOf(prior.value) : [])
  const pairs = new Map(prior?.isMerged ? before : [])
  const seen = new Set<unknown>()
  const failures: Failure[] = []

  function keep(key: unknown, value: unknown): void {
    if (value instanceof Failure) failures.push(value)
    else pairs.set(identify(key), value)
  }

  for (const [name, entry] of new Children(source.view, [], false).rest()) {
    const {view} = entry
    const key = yield* reader.read(shape.key, {view, scalar: build.string(name)})
    if (key instanceof Failure && shape.isLoose) {
      keep(name, yield* reader.read(anything, entry))
      continue
    }
    if (key instanceof Failure) failures.push(key)
    else if (seen.has(identify(key)))
      failures.push(
        failure('repeated-field', `The key ${quote(name)} repeats an earlier one`, view)
      )
    seen.add(identify(key))
    const old = prior && {...prior, value: before.get(identify(key))}
    keep(key, yield* reader.read(shape.value(), entry, old))
  }
  for (const key of shape.requiredKeys) {
    if (!seen.has(identify(key)) && !pairs.has(identify(key)))
      keep(key, reader.absent(shape.value(), String(key), source))
  }
  if (failures.length > 0) return new Failure(failures)
  return shape.isMap ? pairs : Object.fromEntries(pairs)
}

export function* readList(
  reader: Reader,
  shape: ListShape,
  source: Source,
  prior?: Prior
): Task<unknown> {
  const entries = entriesOf(shape, source, reader.ignoresCase) ?? mismatch(shape, source)
  if (entries instanceof Failure) return entries
  const first = shape.first()
  const before = prior?.value instanceof Set ? [...prior.value] : prior?.value
  const values: unknown[] = []
  for (const [index, entry] of entries.entries()) {
    const plan = first[index] ?? shape.rest?.()
    if (!plan) {
      const reason = `Expected at most ${first.length} entries, found ${entries.length}`
      values.push(failure('invalid-value', reason, entry.view))
      break
    }
    const old = Array.isArray(before) ? {value: before[index], isMerged: false} : undefined
    values.push(yield* reader.read(plan, entry, old))
  }
  for (const plan of first.slice(entries.length))
    values.push(reader.absent(plan, `[${values.length + 1}]`, source))
  while (values.length > entries.length && values.at(-1) === undefined) values.pop()
  const failures = values.filter((value) => value instanceof Failure)
  if (failures.length > 0) return new Failure(failures)
  return shape.isSet ? new Set(values) : values
}

/** Whether an element has text and nothing else, which an object would pass over. */
function isBareText(source: Source): boolean {
  if (!isElement(source) || kindOf(source) !== 'text') return false
  return !isBlank(textOf(source)) && childrenOf(source.view).length === 0
}

function readsText({query, isText}: Field): boolean {
  return query !== undefined || isText
}
