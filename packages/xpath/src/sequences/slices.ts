import {
  checkCount,
  empty,
  keptItems,
  type LazySequence,
  type Sequence,
  toArray,
  type XItem
} from '../model/sequence.ts'

type Sliceable = Required<Omit<LazySequence, 'items'>>

/** The bounds for `slice` that a position and a length stand for, rounded as XPath has it. */
export function boundsOf(position: number, length: number | undefined): [number, number] {
  const first = Math.round(position) - 1
  const start = Math.max(first, 0)
  const end = length === undefined ? Number.POSITIVE_INFINITY : first + Math.round(length)
  return start < end ? [start, end] : [0, 0]
}

/** A part of a sequence, counted from 0. Nothing past its end is worked out. */
export function slice<T extends XItem>(
  sequence: Sequence<T>,
  start: number,
  end: number = Number.POSITIVE_INFINITY
): Sequence<T> {
  const stop = Math.min(end, sequence.length ?? end)
  if (start >= stop) return empty
  return (keptItems(sequence) ?? sequence).slice?.(start, stop) ?? window(sequence, start, stop)
}

/** A slice of a window is a window on the same source, so that repeated tails do not nest. */
export function window<T extends XItem>(
  source: Sequence<T>,
  start: number,
  end: number
): LazySequence<T> {
  return {
    slice: (from, to = end) => slice(source, start + from, Math.min(start + to, end)),
    *[Symbol.iterator](): Iterator<T> {
      let index = 0
      for (const item of source) {
        if (index++ >= start) yield item
        if (index >= end) return
      }
    }
  }
}

export function reverse(sequence: Sequence): Sequence {
  return isRange(sequence) ? backwards(sequence) : toArray(sequence).toReversed()
}

const chunkLength = 1024

function backwards(source: Sliceable): Sliceable {
  const {length} = source
  return {
    length,
    slice: (start, end = length) =>
      reverse(slice(source, Math.max(length - end, 0), length - start)),
    *[Symbol.iterator](): Iterator<XItem> {
      for (let end = length; end > 0; end -= chunkLength) {
        // Going by chunks would otherwise escape the limit on going through a range.
        checkCount(length - end)
        yield* toArray(slice(source, Math.max(end - chunkLength, 0), end)).toReversed()
      }
    }
  }
}

/** Whether a sequence is lazy, yet gives any part of itself at once. */
function isRange(sequence: Sequence): sequence is Sliceable {
  return !Array.isArray(sequence) && sequence.length !== undefined && sequence.slice !== undefined
}
