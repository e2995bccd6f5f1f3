import type {Moment} from './atomic.ts'
import {fail} from './error.ts'
import type {XFunction} from './function.ts'
import type {Sequence, XItem} from './sequence.ts'

/** The context item, and where it stands in the sequence that is being worked through. */
export interface Focus {
  readonly item: XItem
  readonly position: number
  /** A function, because finding it makes a lazy sequence run to its end. */
  size(): number
}

/** The switches that change what an expression means. */
export type Mode = Pick<CallContext, 'standard' | 'xpath1'>

/** What a function may know beyond its arguments. */
export interface CallContext {
  readonly focus: Focus | undefined
  /** Whether the conveniences are off. */
  readonly standard: boolean
  readonly xpath1: boolean
  /** For `fn:environment-variable`. */
  readonly environment: ReadonlyMap<string, string>
  /** The name of the input that the run is about. */
  readonly filename: string | undefined
  /** The time at which evaluation began, in the implicit time zone. */
  readonly now: Moment & {readonly timezone: number}
  /** The namespace of a prefix in the expression; `''` gives the default for elements. */
  resolvePrefix(prefix: string): string | undefined
  /** For `fn:function-lookup`. */
  findFunction(namespace: string, local: string, arity: number): XFunction | undefined
  /** For `fn:trace`: reports a note. */
  trace(label: string, value: Sequence): void
  /** Reports a warning, unless the expression has given the same before. */
  warn(ruleId: string, reason: string): void
}

export function focusOf({focus}: Pick<CallContext, 'focus'>): Focus {
  return (
    focus ?? fail('XPDY0002', 'There is no context item here; give a context, or use a variable')
  )
}
