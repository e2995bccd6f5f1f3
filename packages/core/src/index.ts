export {expandAliases} from './aliases/expand-aliases.ts'
export {type CompactOptions, compact} from './compact/compact.ts'
export type {
  Charset,
  Context,
  Place,
  Range,
  WriteContext,
  WriterInput
} from './contracts/context.ts'
export type * from './contracts/edit.ts'
export type * from './contracts/format.ts'
export type * from './contracts/mapping.ts'
export type * from './contracts/nodes.ts'
export type {Input, JobOptions, Limits, ReadOptions, WriteOptions} from './contracts/options.ts'
export type {PairSink, Reader, Sink} from './contracts/sink.ts'
export {defineFormat} from './format/define-format.ts'
export {type TidyOptions, tidy} from './format/tidy.ts'
export {applyMapping, asStep} from './format/unified.ts'
export {defineMapping} from './mapping/define-mapping.ts'
export {isMessage, type Message} from './messages/message.ts'
export type {Dump, DumpAll, DumpOptions} from './plain/dump.ts'
export {fromJs} from './plain/from-js.ts'
export type {PlainOptions} from './plain/js-builder.ts'
export type {Load, LoadAll, LoadOptions} from './plain/load.ts'
export {type ToJsOptions, toJs} from './plain/to-js.ts'
export type {Chunks, StreamOptions} from './stream/feed.ts'
export {type Event, type ReadEventsOptions, readEvents} from './stream/read-events.ts'
export {type ReadRecordsOptions, readRecords} from './stream/read-records.ts'
export {
  type EventsToWrite,
  type EventToWrite,
  type WriteEventsOptions,
  writeEvents
} from './stream/write-events.ts'
export * as build from './tree/build.ts'
export {isMarkup, isParent, isScalar, isValue} from './tree/guards.ts'
export {type MapTreeOptions, mapTree} from './write/map-tree.ts'
