import {build, type JobOptions, type Root, type Vocabulary} from '@redata/core'
import {badOption, Job, run} from '@redata/core/internal'
import {type StringifyOptions, stringify} from 'redata'
import {builtin} from 'redata/internal'
import type {$ZodType, output} from 'zod/v4/core'
import {checkSchema} from './annotate.ts'
import {planOf} from './plan/plan.ts'
import {attempt, dataOf, errorOf, Failure, source} from './problems.ts'
import {Trail} from './trail.ts'
import {toMarkup} from './write/markup.ts'
import {toValues} from './write/values.ts'
import {Writer} from './write/writer.ts'

/** The options of `unbind`. */
export interface UnbindOptions extends JobOptions {
  /** The vocabulary of the tree: `markup` for XML, and `values` for JSON and YAML. */
  to: Vocabulary
}

/** The options of `unbindText`, with those of `stringify`. */
export interface UnbindTextOptions extends Omit<StringifyOptions, 'mapping' | 'reformat'> {
  /** The format of the text. */
  to: NonNullable<StringifyOptions['to']>
}

/** Makes a tree of what the schema names in a value. For a bad value it throws a `BindError`. */
export function unbind<Schema extends $ZodType>(
  schema: Schema,
  value: output<Schema>,
  options: UnbindOptions
): Root {
  checkSchema(schema)
  const to = options?.to
  if (to !== 'markup' && to !== 'values') throw badOption(source, 'to', to, '`markup` or `values`')
  const job = new Job(options)
  return dataOf(
    attempt(() => {
      const draft = run(new Writer(job).write(planOf(schema), value, new Trail()))
      if (draft instanceof Failure) return {success: false, error: errorOf(draft, job)}
      const content = to === 'markup' ? toMarkup(draft, job.context(source)) : toValues(draft)
      return {success: true, data: build.root([build.document(content)])}
    })
  )
}

/** Like `unbind`, but gives text in a format. */
export function unbindText<Schema extends $ZodType>(
  schema: Schema,
  value: output<Schema>,
  options: UnbindTextOptions
): string {
  const {vocabulary} = builtin.format(options?.to, 'to').definition
  const to = vocabulary === 'markup' ? 'markup' : 'values'
  return stringify(unbind(schema, value, {...options, to}), options)
}
