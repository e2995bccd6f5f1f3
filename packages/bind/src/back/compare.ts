import {build, type Value} from '@redata/core'
import {call, Differ, pairEntries, run, type Task} from '@redata/core/internal'
import type {Failure} from '../problems.ts'
import {isSame} from '../properties.ts'
import {Trail} from '../trail.ts'
import type {Draft, Part} from '../write/draft.ts'

/** A place where two drafts hold other data. */
export interface Difference {
  readonly trail: Trail
  /** Why what is wanted there cannot be written, if that is known. */
  readonly cause: Failure | undefined
}

type Given = Draft | undefined

/** The outermost difference between two drafts. */
export function differenceOf(first: Given, second: Given): Difference | undefined {
  return differences(first, second).next().value
}

/** The places where two drafts differ, from the outside in. The order of keys is no difference. */
export function* differences(first: Given, second: Given): Generator<Difference, undefined> {
  const pending: Array<[Given, Given, Trail]> = [[first, second, new Trail()]]
  for (const [old, wanted, trail] of pending) {
    if (old?.kind === 'object' && wanted?.kind === 'object') {
      const [olds, news] = [partsByKey(old.parts), partsByKey(wanted.parts)]
      for (const key of new Set([...news.keys(), ...olds.keys()]))
        pending.push([olds.get(key), news.get(key), trail.to(key)])
    } else if (old?.kind === 'list' && wanted?.kind === 'list') {
      const {length} = old.entries.length > wanted.entries.length ? old.entries : wanted.entries
      for (let index = 0; index < length; index++)
        pending.push([old.entries[index], wanted.entries[index], trail.to(index)])
    } else if (!isSameLeaf(old, wanted)) {
      yield {trail, cause: wanted?.unwritable?.failure}
    }
  }
}

/** For each entry of a changed list, the index that it had before, as `dump` finds it. */
export function pairDrafts(olds: readonly Draft[], news: readonly Draft[]): number[] {
  if (olds.length === 1 && news.length === 1) return [0]
  const [before, after] = [olds, news].map((drafts) => drafts.map((each) => run(outlineOf(each))))
  return pairEntries(before as Value[], after as Value[], new Differ())
}

function partsByKey(parts: readonly Part[]): Map<string, Draft> {
  return new Map(parts.map(({name, field, draft}) => [field?.key ?? name, draft]))
}

function isSameLeaf(old: Given, wanted: Given): boolean {
  if (old?.kind === 'scalar' && wanted?.kind === 'scalar')
    return old.node.type === wanted.node.type && old.node.value === wanted.node.value
  const areAbsent = [old, wanted].every((draft) => !draft || draft.kind === 'absent')
  return areAbsent && isSame(old?.unwritable?.value, wanted?.unwritable?.value)
}

/** The data of a draft under the keys of its fields, which unlike an `xpath` can always be written. */
function* outlineOf(draft: Draft): Task<Value> {
  if (draft.kind === 'scalar') return draft.node
  if (draft.kind === 'absent') {
    const value = draft.unwritable?.value
    return typeof value === 'object' ? build.null() : build.string(String(value))
  }
  const parts = draft.kind === 'list' ? draft.entries.entries() : partsByKey(draft.parts)
  const object = build.object()
  for (const [key, inner] of parts)
    object.children.push(build.member(String(key), yield* call(outlineOf(inner))))
  return object
}
