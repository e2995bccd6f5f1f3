export {type CompactOptions, compact} from './compact/compact.ts'
export type {Charset, Context, Place, WriteContext} from './plugin/context.ts'
export {defineFormat, type Format} from './plugin/format.ts'
export type {Feature, FormatDefinition} from './plugin/format-definition.ts'
export {defineMapping, type Mapping, type MappingDefinition} from './plugin/mapping.ts'
export type {Input, JobOptions, Limits, ReadOptions, WriteOptions} from './plugin/options.ts'
export type {Reader, Sink} from './plugin/sink.ts'
export {applyMapping} from './plugin/unified.ts'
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
export {fromJs} from './tree/from-js.ts'
export {isMarkup, isParent, isScalar, isValue} from './tree/guards.ts'
export type * from './tree/nodes.ts'
export {type ToJsOptions, toJs} from './tree/to-js.ts'
export {type MapTreeOptions, mapTree} from './write/map-tree.ts'
