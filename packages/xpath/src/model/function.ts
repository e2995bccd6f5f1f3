import type {QName} from './atomic.ts'
import type {Sequence} from './sequence.ts'
import type {SequenceType} from './sequence-type.ts'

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
