import type {Atomic} from '../model/atomic.ts'
import {atomize} from '../model/atomize.ts'
import {type Sequence, toArray} from '../model/sequence.ts'

/** Below this, comparing with each value is quicker than hashing. */
const leastIndexed = 16

const indexes = new WeakMap<Sequence, ReadonlySet<string | bigint> | undefined>()
const seen = new WeakSet<Sequence>()

/**
 * Whether `values = sequence`, found by hashing, so that a join such as `a[@id = $ids]` is linear.
 * It gives nothing unless the sequence is long, has been seen before, and is all text or all
 * integers, as the values are.
 */
export function findInIndex(values: Sequence, sequence: Sequence): boolean | undefined {
  if (!Array.isArray(sequence) || sequence.length < leastIndexed) return undefined
  if (!seen.has(sequence)) {
    seen.add(sequence)
    return undefined
  }
  if (!indexes.has(sequence)) indexes.set(sequence, indexOf(sequence))
  const index = indexes.get(sequence)
  if (!index) return undefined
  const [sample] = index
  for (const value of atomize(values)) {
    const key = keyOf(value)
    if (key === undefined || typeof key !== typeof sample) return undefined
    if (index.has(key)) return true
  }
  return false
}

function indexOf(sequence: Sequence): ReadonlySet<string | bigint> | undefined {
  const keys = toArray(atomize(sequence)).map(keyOf)
  const kind = typeof keys[0]
  const isOfKind = (key: unknown): key is string | bigint =>
    key !== undefined && typeof key === kind
  return keys.every(isOfKind) ? new Set(keys) : undefined
}

function keyOf({family, value}: Atomic): string | bigint | undefined {
  return family === 'string' || family === 'untypedAtomic' || family === 'integer'
    ? value
    : undefined
}
