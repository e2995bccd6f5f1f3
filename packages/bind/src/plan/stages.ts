import {
  $ZodAsyncError,
  type $ZodCatch,
  $ZodEncodeError,
  $ZodObject,
  type $ZodType,
  safeEncode,
  safeParse
} from 'zod/v4/core'
import {badSchema, Failure, findingsOf, type Site} from '../problems.ts'
import type {Properties} from '../properties.ts'
import type {Plan, Stage} from './types.ts'

const actingTypes: readonly string[] = ['pipe', 'transform', 'readonly']
const owners = new WeakMap<Plan, $ZodType>()

/** Where the path of one of Zod's issues leads. */
export type SiteAt = (path: readonly PropertyKey[]) => Site

/**
 * Checks a value of a plan's shape, and takes it through the plan's codecs and transforms. A failure
 * passes them by, up to a `.catch()`, whose function is shown what `given` gives.
 */
export function decode(
  stages: readonly Stage[],
  input: unknown,
  siteAt: SiteAt,
  given: () => unknown = () => input
): unknown {
  let value = input
  for (const {schema} of stages) {
    if (value instanceof Failure && schema._zod.def.type === 'catch')
      value = fallback(schema as $ZodCatch, value, given)
    if (!(value instanceof Failure)) value = validate(schema, value, siteAt)
  }
  return value
}

function fallback(schema: $ZodCatch, failed: Failure, given: () => unknown): unknown {
  const findings = findingsOf(failed)
  // An update that is refused must not pass for one that was made.
  if (findings.some(({ruleId}) => ruleId === 'protected-field')) return failed
  const input = given()
  const issues = findings.map(({reason: message}) => ({
    code: 'custom' as const,
    message,
    path: [],
    input
  }))
  return schema._zod.def.catchValue({value: input, input, issues, error: {issues}})
}

/** What Zod makes of a key that is missing, which is not always what it makes of `undefined`. */
export function decodeMissing(plan: Plan, siteAt: SiteAt): unknown {
  if (!plan.schema._zod.optin) return validate(plan.schema, undefined, siteAt)
  const owner = owners.get(plan) ?? new $ZodObject({type: 'object', shape: {field: plan.schema}})
  owners.set(plan, owner)
  const object = validate(owner, {}, siteAt)
  return object instanceof Failure ? object : (object as Properties).field
}

/** The reverse of `decode`. */
export function encode(stages: readonly Stage[], output: unknown, siteAt: SiteAt): unknown {
  let value = output
  for (const {schema, isNullable, isOptional} of stages.toReversed()) {
    if (value instanceof Failure) break
    if ((value === null && isNullable) || (value === undefined && isOptional)) break
    // Encoding runs a schema twice, which only those that act on a value need.
    const acts = actingTypes.includes(schema._zod.def.type)
    value = validate(schema, value, siteAt, acts ? safeEncode : safeParse)
  }
  return value
}

/** The stages that change a value, without those that only check it. */
export function codecsOf({stages}: Plan): Stage[] {
  return stages.filter(({schema}) => schema._zod.def.type === 'pipe')
}

/** What Zod makes of a value, or a failure. */
export function validate(
  schema: $ZodType,
  value: unknown,
  siteAt: SiteAt,
  apply: typeof safeParse | typeof safeEncode = safeParse
): unknown {
  try {
    const result = apply(schema, value)
    if (result.success) return result.data
    return new Failure(
      result.error.issues.map(({message, path}) => ({
        ruleId: 'invalid-value',
        reason: message,
        site: siteAt(path)
      }))
    )
  } catch (error) {
    if (error instanceof $ZodEncodeError)
      throw badSchema('Cannot go back through a transform; use `z.codec`, which goes both ways')
    if (error instanceof $ZodAsyncError)
      throw badSchema('Cannot wait for an asynchronous check; run it on the bound value')
    throw error
  }
}
