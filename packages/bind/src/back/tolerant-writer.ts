import type {Task} from '@redata/core/internal'
import type {$ZodType, $ZodTypes} from 'zod/v4/core'
import {encode} from '../plan/stages.ts'
import type {Plan, Stage} from '../plan/types.ts'
import {Failure, failure} from '../problems.ts'
import type {Trail} from '../trail.ts'
import type {Draft} from '../write/draft.ts'
import {Writer} from '../write/writer.ts'

/**
 * Also takes what can be bound but not written: the result of a transform, and a default or fallback
 * that fails its own checks. Such a value does no harm for as long as nobody changes it.
 */
export class TolerantWriter extends Writer {
  override *write(plan: Plan, given: unknown, trail: Trail): Task<Draft | Failure> {
    const {stages, target, annotation} = plan
    const isNothing =
      given === null ? plan.isNullable : given === undefined && plan.isOptional && !plan.hasDefault
    // The first two stages of `z.preprocess` are its function and its target.
    const outer = target ? stages.slice(2) : stages
    if (!isNothing && outer.some(isOneWay)) {
      const reason = 'Cannot go back through a transform; use `z.codec`, which goes both ways'
      return unwritable(plan, given, failure('unwritable-value', reason, trail))
    }
    let outcome: Draft | Failure
    if (target && !isNothing) {
      const value = encode(outer, given, () => trail)
      outcome = value instanceof Failure ? value : yield* this.write(target(), value, trail)
      if (!(outcome instanceof Failure)) outcome = {...outcome, annotation}
    } else {
      outcome = yield* super.write(plan, given, trail)
    }
    const hasFallback =
      plan.hasDefault || stages.some(({schema}) => schema._zod.def.type === 'catch')
    return outcome instanceof Failure && hasFallback ? unwritable(plan, given, outcome) : outcome
  }
}

function unwritable({annotation}: Plan, value: unknown, failure: Failure): Draft {
  return {kind: 'absent', annotation, mayBeNothing: false, size: 0, unwritable: {value, failure}}
}

function isOneWay({schema}: Pick<Stage, 'schema'>): boolean {
  const {def} = (schema as $ZodTypes)._zod
  const sides: $ZodType[] = def.type === 'pipe' ? [def.in, def.out] : []
  return def.type === 'transform' || sides.some((side) => isOneWay({schema: side}))
}
