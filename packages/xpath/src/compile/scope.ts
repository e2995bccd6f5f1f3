import type {CallContext, Focus} from '../model/context.ts'
import {checkDeadline} from '../model/deadline.ts'
import {noteEffect} from '../model/effects.ts'
import type {XFunction} from '../model/function.ts'
import {empty, type Sequence, type XItem} from '../model/sequence.ts'
import {declaredPrefixes} from '../nodes/prefixes.ts'
import {functionItem} from './function-items.ts'
import type {Memos} from './memos.ts'
import {findRoutine} from './routines.ts'
import {namespaceOf, type Settings} from './static-context.ts'

/** What an expression is compiled to. */
export type Evaluator = (scope: Scope) => Sequence

/** What a condition is compiled to. */
export type Condition = (scope: Scope) => boolean

/** What stays the same during one run of an expression. */
export interface Run {
  readonly settings: Settings
  /** The caller's variables, by expanded name. */
  readonly variables: ReadonlyMap<string, Sequence>
  readonly memos: Memos
  readonly filename: string | undefined
  now(): CallContext['now']
  warn: CallContext['warn']
  trace: CallContext['trace']
}

interface Bound {
  readonly value: Sequence
  readonly outer: Bound | undefined
}

/** The focus and the variables at one moment. It never changes, so closures can keep it. */
export class Scope implements CallContext {
  readonly run: Run
  readonly focus: Focus | undefined
  readonly bound: Bound | undefined

  constructor(run: Run, focus?: Focus, bound?: Bound) {
    checkDeadline()
    this.run = run
    this.focus = focus
    this.bound = bound
  }

  get standard(): boolean {
    return this.run.settings.standard
  }

  get xpath1(): boolean {
    return this.run.settings.xpath1
  }

  get environment(): CallContext['environment'] {
    return this.run.settings.environment
  }

  get filename(): string | undefined {
    return this.run.filename
  }

  get now(): CallContext['now'] {
    return this.run.now()
  }

  focusOn(item: XItem, position: number, size: () => number): Scope {
    return new Scope(this.run, {item, position, size}, this.bound)
  }

  withoutFocus(): Scope {
    return new Scope(this.run, undefined, this.bound)
  }

  bind(value: Sequence): Scope {
    return new Scope(this.run, this.focus, {value, outer: this.bound})
  }

  /** The value of the variable that was bound `depth` bindings ago. */
  local(depth: number): Sequence {
    let {bound} = this
    for (let left = depth; left > 0; left--) bound = bound?.outer
    return bound?.value ?? empty
  }

  resolvePrefix(prefix: string): string | undefined {
    const item = this.focus?.item
    const known = namespaceOf(prefix, this.run.settings)
    if (known !== undefined || prefix === '' || this.standard || item?.kind !== 'node') return known
    // The answer depends on the focus, though the expression does not seem to read that.
    noteEffect()
    return declaredPrefixes(item.root).get(prefix)
  }

  findFunction(namespace: string, local: string, arity: number): XFunction | undefined {
    const routine = findRoutine({prefix: '', namespace, local}, arity, this.run.settings)
    return routine && functionItem(routine, this)
  }

  warn(ruleId: string, reason: string): void {
    noteEffect()
    this.run.warn(ruleId, reason)
  }

  trace(label: string, value: Sequence): void {
    noteEffect()
    this.run.trace(label, value)
  }
}
