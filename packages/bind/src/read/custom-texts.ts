// Zod words the failures of its own checks. Where we find a fault before Zod sees the value, the
// schema's `error` is asked for its text with the issue that Zod would have raised.

import {type $ZodRawIssue, config, util} from 'zod/v4/core'
import {schemaOf} from '../plan/plan.ts'
import type {Shape} from '../plan/types.ts'
import {Failure, type Finding, failure, findingsOf} from '../problems.ts'
import {plainOf, type Source} from './content.ts'

const wrongTypes: readonly string[] = ['invalid-type', 'missing-field', 'unknown-option']

/** A failure in the words of the schema, if it has any. Without a source, the value is missing. */
export function withCustomText(shape: Shape, failed: Failure, source?: Source): Failure {
  if (!hasCustomText(shape)) return failed
  const finding = faultOf(shape, failed, source)
  const text = finding && customText(shape, issueOf(shape), source)
  return finding && text !== undefined ? failure(finding.ruleId, text, finding.site) : failed
}

/** What a strict object says about a key that it does not know. */
export function unknownKeyText(shape: Shape, key: string, source: Source): string | undefined {
  if (!hasCustomText(shape)) return undefined
  return customText(shape, {code: 'unrecognized_keys', keys: [key]}, source)
}

function hasCustomText(shape: Shape): boolean {
  return Boolean(schemaOf(shape)?._zod.def.error ?? config().customError)
}

/** The finding that is about this very shape, and not about something in it. */
function faultOf(shape: Shape, failed: Failure, source?: Source): Finding | undefined {
  if (source && shape.kind === 'union' && shape.discriminator === undefined) {
    // An option of the right type that fails a check speaks for itself.
    const fault = findingsOf(failed).find(({ruleId}) => wrongTypes.includes(ruleId))
    return fault && {...fault, ruleId: 'invalid-type', site: source.view}
  }
  const [first] = failed.parts
  return first instanceof Failure || !wrongTypes.includes(first?.ruleId ?? '') ? undefined : first
}

function issueOf(shape: Shape): object {
  if (shape.kind === 'union') return {code: 'invalid_union', errors: []}
  const expected = schemaOf(shape)?._zod.def.type
  const isChoice = shape.kind === 'choice' && (expected === 'enum' || expected === 'literal')
  return isChoice
    ? {code: 'invalid_value', values: [...shape.values]}
    : {code: 'invalid_type', expected}
}

function customText(shape: Shape, fields: object, source?: Source): string | undefined {
  const inst = schemaOf(shape)
  const issue = {...fields, inst, input: source && plainOf(source)} as $ZodRawIssue
  const own = util.unwrapMessage(inst?._zod.def.error?.(issue as never))
  return own ?? util.unwrapMessage(config().customError?.(issue))
}
