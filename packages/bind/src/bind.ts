import type {Chunks} from '@redata/core'
import {Job, run} from '@redata/core/internal'
import {type ParseOptions, type ReadRecordsOptions, readRecords} from 'redata'
import type {$ZodType, output} from 'zod/v4/core'
import {checkSchema} from './annotate.ts'
import {type BindInput, open} from './input.ts'
import {planOf} from './plan/plan.ts'
import {attempt, type BindResult, dataOf, errorOf, Failure} from './problems.ts'
import {findBreaches} from './read/breaches.ts'
import {type Prior, Reader} from './read/reader.ts'
import {rootOf} from './read/root.ts'

/** The options of `bind` and `update`, with those of `parse`. */
export interface BindOptions extends ParseOptions {
  /** Match names regardless of case. Two names that match one field are an error. Default: `false`. */
  ignoreCase?: boolean | undefined
}

/** The options of `bindRecords`, with those of `readRecords`. */
export interface BindRecordsOptions
  extends Omit<ReadRecordsOptions, 'position'>,
    Pick<BindOptions, 'ignoreCase'> {}

/** Makes a typed value of data in any format. For bad data it throws a `BindError`. */
export function bind<Schema extends $ZodType>(
  schema: Schema,
  input: BindInput,
  options?: BindOptions | null
): output<Schema> {
  return dataOf(safeBind(schema, input, options))
}

/** Like `bind`, but bad data gives a result and throws nothing. */
export function safeBind<Schema extends $ZodType>(
  schema: Schema,
  input: BindInput,
  options?: BindOptions | null
): BindResult<output<Schema>> {
  return read(schema, input, options ?? {})
}

/** A copy of `current` with the changes that the input names. It never touches a protected field. */
export function update<Schema extends $ZodType>(
  schema: Schema,
  current: output<Schema>,
  changes: BindInput,
  options?: BindOptions | null
): output<Schema> {
  return dataOf(safeUpdate(schema, current, changes, options))
}

/** Like `update`, but bad data gives a result and throws nothing. */
export function safeUpdate<Schema extends $ZodType>(
  schema: Schema,
  current: output<Schema>,
  changes: BindInput,
  options?: BindOptions | null
): BindResult<output<Schema>> {
  return read(schema, changes, options ?? {}, {value: current, isMerged: true})
}

/** Binds each record of a stream. It throws a `BindError` at the first bad one. */
export async function* bindRecords<Schema extends $ZodType>(
  schema: Schema,
  chunks: Chunks,
  options: BindRecordsOptions
): AsyncGenerator<output<Schema>> {
  for await (const result of safeBindRecords(schema, chunks, options)) yield dataOf(result)
}

/** Gives a result for each record. Only a fault of syntax, which ends the stream, is thrown. */
export async function* safeBindRecords<Schema extends $ZodType>(
  schema: Schema,
  chunks: Chunks,
  options: BindRecordsOptions
): AsyncGenerator<BindResult<output<Schema>>> {
  for await (const record of readRecords(chunks, {...options, position: true})) {
    yield read(schema, record, options)
  }
}

function read<Schema extends $ZodType>(
  schema: Schema,
  input: BindInput,
  options: BindOptions,
  prior?: Prior
): BindResult<output<Schema>> {
  checkSchema(schema)
  return attempt(() => {
    const plan = planOf(schema)
    const {top, hasOnlyText} = open(input, options)
    const job = new Job(options, top.tree.job.text)
    const {ignoreCase = false} = options
    const start = rootOf(plan, top, ignoreCase)
    if (start instanceof Failure) return {success: false, error: errorOf(start, job)}
    const reader = new Reader(job, ignoreCase, hasOnlyText)
    const data = run(reader.read(plan, start, prior))
    if (data instanceof Failure) return {success: false, error: errorOf(data, job)}
    const breaches = prior && findBreaches(reader, start, {plan, before: prior.value, after: data})
    if (breaches) return {success: false, error: errorOf(breaches, job)}
    return {success: true, data: data as output<Schema>}
  })
}
