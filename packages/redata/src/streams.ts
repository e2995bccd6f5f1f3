import * as core from '@redata/core'
import {builtin, withMapping} from './builtin.ts'
import type {ReadEventsOptions, ReadRecordsOptions, WriteEventsOptions} from './options.ts'

/** Reads chunks as events, document by document, without building a tree. */
export function readEvents(
  chunks: core.Chunks,
  options: ReadEventsOptions
): AsyncGenerator<core.Event> {
  const from = builtin.format(options?.from, 'from')
  return core.readEvents(chunks, {...withMapping(options), from})
}

/** Writes events as text, piece by piece. Those of the other vocabulary go through `mapping`. */
export function writeEvents(
  events: AsyncIterable<core.EventToWrite> | Iterable<core.EventToWrite>,
  options: WriteEventsOptions
): AsyncGenerator<string> {
  const to = builtin.format(options?.to, 'to')
  return core.writeEvents(events, {...withMapping(options), to})
}

/** Reads an input of any size as a sequence of small trees, one record at a time. */
export function readRecords(
  chunks: core.Chunks,
  options: ReadRecordsOptions
): AsyncGenerator<core.Root> {
  return core.readRecords(chunks, {...options, from: builtin.format(options?.from, 'from')})
}
