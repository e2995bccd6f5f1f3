import type {Format, ReadOptions} from '@redata/core'
import {grouped} from '@redata/core/internal'
import type {Task} from '../task.ts'
import type {Written} from './download.ts'
import {inputOf} from './formats.ts'
import type {Report} from './messages.ts'
import {changedLines} from './spans.ts'

/** Makes their changes to the base in the source, which is our version. */
export async function runMerge(
  {source, base, theirs}: Task,
  format: Format,
  options: ReadOptions,
  report: Report
): Promise<Written | undefined> {
  if (theirs === '') return undefined
  const {mergeThreeWay} = await import('@redata/diff')
  // Without a filename, a message is named after the version that it is about.
  const unnamed = {...options, format, filename: undefined}
  const merged = mergeThreeWay({base, ours: inputOf(source), theirs}, unnamed)
  for (const {path, reason} of merged.conflicts) {
    report.add({level: 'warning', reason: `Conflict at \`${path}\`: ${reason}`})
  }
  const text = merged.text.replace(/^\ufeff/, '')
  const {removed, added} = changedLines(source.text, text)
  const {length} = merged.conflicts
  return {
    text,
    toBytes: () => merged.bytes,
    format: format.name,
    summary: length === 1 ? '1 conflict' : `${grouped(length)} conflicts`,
    sourceMarks: {removed},
    marks: {added}
  }
}
