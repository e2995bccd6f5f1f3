import * as core from '@redata/core'
import {builtin, withMapping} from './builtin.ts'
import type {
  From,
  ReadEventsOptions,
  ReadRecordsOptions,
  To,
  WriteEventsOptions
} from './options.ts'

/** Reads chunks as events, document by document, without building a tree. */
export function readEvents<Read extends object = object>(
  chunks: core.Chunks,
  options: ReadEventsOptions & From<Read>
): AsyncGenerator<core.Event> {
  const from = builtin.format(options?.from, 'from')
  return core.readEvents(chunks, {...withMapping(options), from})
}

/** Writes events as text, piece by piece. Those of the other vocabulary go through `mapping`. */
export function writeEvents<Write extends object = object>(
  events: core.EventsToWrite,
  options: WriteEventsOptions & To<Write>
): AsyncGenerator<string> {
  const to = builtin.format(options?.to, 'to')
  return core.writeEvents(events, {...withMapping(options), to})
}

/** Reads an input of any size as a sequence of small trees, one record at a time. */
export function readRecords<Read extends object = object>(
  chunks: core.Chunks,
  options: ReadRecordsOptions & From<Read>
): AsyncGenerator<core.Root> {
  return core.readRecords(chunks, {...options, from: builtin.format(options?.from, 'from')})
}
