import {type Atomic, xsInteger} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import {type LazySequence, mostItems, type Sequence} from '../model/sequence.ts'

/** A range this short is quicker to hold than to generate. */
const longestHeld = 1000n

/** A range too long to hold can be counted and indexed, but only this much can be gone through. */
const longestStart = 1_000_000

type Integer = Atomic<'integer'>

/** The integers from `from` to `to`, both included. */
export function range(from: bigint, to: bigint): Sequence<Integer> {
  if (to - from >= longestHeld) return new Range(from, to)
  const items: Integer[] = []
  for (let value = from; value <= to; value++) items.push(xsInteger(value))
  return items
}

export class Range implements LazySequence<Integer> {
  readonly from: bigint
  readonly to: bigint
  readonly length: number

  constructor(from: bigint, to: bigint) {
    this.from = from
    this.to = to
    this.length = Number(to - from + 1n)
    if (!Number.isSafeInteger(this.length)) {
      fail('XPDY0130', 'A range of more than 2^53 integers is too long to count')
    }
  }

  slice(start: number, end = this.length): Sequence<Integer> {
    const offset = (index: number): bigint => this.from + BigInt(Math.min(index, this.length))
    return range(offset(start), offset(end) - 1n)
  }

  *[Symbol.iterator](): Iterator<Integer> {
    let visited = 0
    for (let value = this.from; value <= this.to; value++) {
      if (++visited > longestStart && this.length > mostItems) {
        fail('XPDY0130', 'A range of more than 10 million integers is too long to go through')
      }
      yield xsInteger(value)
    }
  }
}
