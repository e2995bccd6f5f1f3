// The reader refuses a protected field that the input names. An update can also reach one without
// naming it: by clearing its parent, resizing a list, or moving to another option of a union.

import {quote} from '@redata/core/internal'
import {codecsOf, encode, validate} from '../plan/stages.ts'
import type {Plan, Shape, UnionShape} from '../plan/types.ts'
import {Failure, failure} from '../problems.ts'
import {getProperty, isObject, isSame, pairsOf} from '../properties.ts'
import {Trail} from '../trail.ts'
import type {Source} from './content.ts'
import type {Reader} from './reader.ts'
import {sitesIn} from './sites.ts'
import {resembles} from './unions.ts'

/** One place in a value, before and after an update. */
interface Change {
  readonly plan: Plan
  readonly before: unknown
  readonly after: unknown
  readonly trail: Trail
}

/** A failure for each protected value that an update has set, changed or removed. */
export function findBreaches(
  reader: Reader,
  source: Source,
  whole: Omit<Change, 'trail'>
): Failure | undefined {
  const siteAt = sitesIn(whole.plan, source, reader.ignoresCase)
  const failures = new Map<string, Failure>()
  const isNew = newness()
  const pending: Change[] = [{...whole, trail: new Trail()}]
  for (const change of pending) {
    if (Object.is(change.before, change.after)) continue
    if (!change.plan.annotation.protected) {
      if (isNew(change)) for (const inner of changesIn(change)) pending.push(inner)
      continue
    }
    const verb = verbFor(change, reader)
    if (!verb) continue
    const {path, keys} = change.trail
    const reason = `Cannot ${verb} ${quote(path.replace(/^value\./, ''))}, which is protected`
    failures.set(path, failure('protected-field', reason, siteAt(keys)))
  }
  return failures.size > 0 ? new Failure([...failures.values()]) : undefined
}

/** What has been done to a protected value. In a new object it may be null, or its default. */
function verbFor({plan, before, after, trail}: Change, reader: Reader): string | undefined {
  if (isSame(before, after)) return undefined
  if (after === undefined || after === null)
    return before === undefined || before === null ? undefined : 'remove'
  if (before !== undefined) return 'change'
  if (reader.hasSupplied(plan, after)) return undefined
  const preset = plan.hasDefault ? validate(plan.schema, undefined, () => trail) : undefined
  return isSame(preset, after) ? undefined : 'set'
}

function* changesIn(change: Change): Generator<Change> {
  const {plan, trail} = change
  const {shape} = plan
  // A transform has no way back, so what it gave is looked at as it is.
  const codecs = codecsOf(plan).filter(({schema}) => 'reverseTransform' in schema._zod.def)
  const [before, after] = [change.before, change.after].map((value) =>
    value === undefined || value === null ? value : encode(codecs, value, () => trail)
  )
  if (shape.kind === 'union') {
    for (const option of new Set([...optionsFor(shape, before), ...optionsFor(shape, after)]))
      yield {plan: option, before, after, trail}
    return
  }
  const [old, now] = [partsOf(shape, before), partsOf(shape, after)]
  for (const key of new Set([...old.keys(), ...now.keys()])) {
    const inner = planAt(shape, key)
    if (inner) yield {plan: inner, before: old.get(key), after: now.get(key), trail: trail.to(key)}
  }
}

function optionsFor({options}: UnionShape, value: unknown): readonly Plan[] {
  if (value === undefined || value === null) return []
  const alike = options.filter((option) => resembles(option, value))
  return alike.length > 0 ? alike : options
}

function partsOf(shape: Shape, value: unknown): Map<unknown, unknown> {
  if (!isObject(value)) return new Map()
  if (Array.isArray(value) || value instanceof Set) return new Map([...value].entries())
  const parts = new Map(pairsOf(value))
  if (shape.kind === 'object')
    for (const {key} of shape.fields()) parts.set(key, getProperty(value, key))
  return parts
}

function planAt(shape: Shape, key: unknown): Plan | undefined {
  if (shape.kind === 'record') return shape.value()
  if (shape.kind === 'list') return shape.first()[key as number] ?? shape.rest?.()
  if (shape.kind !== 'object') return undefined
  const field = shape.fields().find((each) => each.key === key)
  return field?.plan ?? (typeof shape.rest === 'function' ? shape.rest() : undefined)
}

/** Tells whether a change is met for the first time, as values may be cyclic and options overlap. */
function newness(): (change: Change) => boolean {
  const seen = new Map<Plan, Map<unknown, Set<unknown>>>()
  return ({plan, before, after}) => {
    if (!isObject(before) && !isObject(after)) return true
    const byBefore = seen.get(plan) ?? new Map<unknown, Set<unknown>>()
    const afters = byBefore.get(before) ?? new Set()
    if (afters.has(after)) return false
    seen.set(plan, byBefore.set(before, afters.add(after)))
    return true
  }
}
