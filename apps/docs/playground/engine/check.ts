import type {Format, ReadOptions} from '@redata/core'
import {grouped} from '@redata/core/internal'
import {builtin} from 'redata/internal'
import type {Result, Task} from '../task.ts'
import {inputOf} from './formats.ts'
import type {Report} from './messages.ts'

/** The format of a task's schema, if it has one. */
export function schemaFormatOf({mode, schema}: Task): Format | undefined {
  return mode === 'check' && schema.trim() !== '' ? builtin.detect(schema, undefined) : undefined
}

/** Reads the source as `redata check` does, and reports where it breaks the schema. */
export async function runCheck(
  task: Task,
  from: Format,
  options: ReadOptions,
  report: Report
): Promise<Result> {
  const {source} = task
  const path = source.from ? undefined : source.filename
  const {format = from, strict} = from.definition.checkAs?.(path) ?? {}
  const tree = format.parse(inputOf(source), {...options, strict: task.strict || strict})
  const schemaFormat = schemaFormatOf(task)
  if (!schemaFormat) return {text: '', summary: `Valid ${format.name}`}

  const {compileSchema, validate} = await import('@redata/schema')
  const ofSchema = {filename: 'schema', onMessage: options.onMessage}
  const schema = compileSchema(schemaFormat.parse(task.schema, ofSchema), ofSchema)
  const faults = validate(tree, schema, options)
  for (const fault of faults) report.onMessage(fault)
  const count = faults.length === 1 ? '1 fault' : `${grouped(faults.length)} faults`
  return {text: '', summary: faults.length === 0 ? 'The source fits the schema' : count}
}
