import type {Context} from '@redata/core'
import type {XArray} from './array.ts'
import type {Atomic} from './atomic.ts'
import {fail} from './error.ts'
import type {XFunction} from './function.ts'
import type {XMap} from './map.ts'
import type {XNode} from './node.ts'

/** An item inside the engine. Testing `kind` narrows it. */
export type XItem = Atomic | XNode | XMap | XArray | XFunction

/** An array, or something lazy that can be iterated any number of times. Never change one. */
export type Sequence<T extends XItem = XItem> = readonly T[] | LazySequence<T>

export interface LazySequence<T extends XItem = XItem> extends Iterable<T> {
  /** Present where it is known without iterating, as for a range. */
  readonly length?: number
  /** Present once all its items have been worked out and kept. */
  readonly items?: readonly T[] | undefined
  /** Present where a part can be had without iterating. Counts from 0, like `Array#slice`. */
  slice?(start: number, end?: number): Sequence<T>
}

export const empty: readonly never[] = []

/** No sequence is held with more items than this. */
export const mostItems = 10_000_000

const longestString = 2 ** 28

/** A sequence that runs a generator anew each time it is iterated. */
export function lazy<T extends XItem>(generate: () => Iterator<T>): Sequence<T> {
  return {[Symbol.iterator]: generate}
}

export function toArray<T extends XItem>(sequence: Sequence<T>): readonly T[] {
  if (Array.isArray(sequence)) return sequence
  const kept = keptItems(sequence)
  if (kept) return kept
  checkLength(sequence.length ?? 0)
  const items: T[] = []
  for (const item of sequence) checkLength(items.push(item))
  return items
}

export function keptItems<T extends XItem>(sequence: LazySequence<T>): readonly T[] | undefined {
  return sequence.items
}

export function first<T extends XItem>(sequence: Sequence<T>): T | undefined {
  if (Array.isArray(sequence)) return sequence[0]
  for (const item of sequence) return item
  return undefined
}

export function count(sequence: Sequence): number {
  const known = sequence.length ?? keptItems(sequence)?.length
  if (known !== undefined) return known
  let length = 0
  for (const _ of sequence) length++
  return length
}

/** Evaluation is synchronous, so the limit of the one in progress need not be handed to each function. */
let limiter: Context | undefined

/** Holds each sequence that `run` builds to the `maxNodes` of a context. */
export function withNodeLimit<Result>(context: Context, run: () => Result): Result {
  const outer = limiter
  limiter = context
  try {
    return run()
  } finally {
    limiter = outer
  }
}

/** For items that are held at once. */
export function checkLength(length: number): void {
  if (limiter && length > limiter.limits.maxNodes && limiter.limits.maxNodes <= mostItems)
    limiter.failLimit('maxNodes')
  checkCount(length)
}

/** Whether `checkLength` would pass. */
export function canHold(length: number): boolean {
  return length <= Math.min(limiter?.limits.maxNodes ?? mostItems, mostItems)
}

/** For items that are only gone through. */
export function checkCount(length: number): void {
  if (length > mostItems)
    fail('XPDY0130', 'A sequence of more than 10 million items is too long to hold')
}

export function checkStringLength(length: number): void {
  if (length > longestString)
    fail('XPDY0130', 'A string of more than 268 million characters is too long to hold')
}
