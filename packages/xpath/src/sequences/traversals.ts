// The loops that the higher-order functions on sequences and on arrays have in common.

import type {Atomic} from '../model/atomic.ts'
import {atomize} from '../model/atomize.ts'
import type {Callable} from '../model/function.ts'
import {first, type Sequence} from '../model/sequence.ts'
import {settle} from '../model/sequence-helpers.ts'

/** Asks a function whose signature ensures one boolean. */
export function passes(test: Callable, value: Sequence): boolean {
  const verdict = first(test.call([value]))
  return verdict?.kind === 'atomic' && verdict.value === true
}

export function keyOf(key: Callable | undefined, value: Sequence): Sequence<Atomic> {
  return atomize(key ? key.call([value]) : value)
}

export function foldLeft(values: Iterable<Sequence>, zero: Sequence, step: Callable): Sequence {
  let result = zero
  for (const value of values) result = settle(step.call([result, value]))
  return result
}

export function foldRight(lastFirst: Iterable<Sequence>, zero: Sequence, step: Callable): Sequence {
  let result = zero
  for (const value of lastFirst) result = settle(step.call([value, result]))
  return result
}

/** Calls a function with a value from each side, until either runs out. */
export function* pairwise(
  left: Iterable<Sequence>,
  right: Iterable<Sequence>,
  action: Callable
): Generator<Sequence> {
  const others = right[Symbol.iterator]()
  for (const value of left) {
    const other = others.next()
    if (other.done) return
    yield action.call([value, other.value])
  }
}
