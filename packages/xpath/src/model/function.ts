import type {QName} from './atomic.ts'
import type {Sequence} from './sequence.ts'
import {anySequence, type SequenceType} from './sequence-type.ts'

/** What functions, maps and arrays have in common: each can be called. */
export interface Callable {
  readonly arity: number
  /** Takes its arguments as they are, and converts them to its own parameter types. */
  call(args: readonly Sequence[]): Sequence
}

/** A function as an item. */
export interface XFunction extends Callable {
  readonly kind: 'function'
  readonly name: QName | undefined
  readonly parameters: readonly SequenceType[]
  readonly result: SequenceType
}

/** An anonymous function that takes and gives anything. */
export function createFunction(arity: number, call: Callable['call']): XFunction {
  const parameters = Array.from({length: arity}, () => anySequence)
  return {kind: 'function', name: undefined, arity, parameters, result: anySequence, call}
}
