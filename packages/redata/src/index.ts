export type {
  Alias,
  ArrayNode,
  Attribute,
  BooleanNode,
  Chunks,
  Comment,
  CompactOptions,
  Declaration,
  Doctype,
  Document,
  Element,
  Event,
  EventsToWrite,
  EventToWrite,
  Format,
  Input,
  Instruction,
  Mapping,
  Member,
  Message,
  Nodes,
  NullNode,
  NumberNode,
  ObjectNode,
  Root,
  StringNode,
  Text,
  Value
} from '@redata/core'
export {
  build,
  compact,
  defineFormat,
  defineMapping,
  expandAliases,
  fromJs,
  isMessage,
  toJs
} from '@redata/core'
export {dotnet, items, jsonml, named, w3c} from '@redata/mappings'
export type {FormatName, MappingName} from './builtin.ts'
export type {
  ConvertOptions,
  From,
  MapTreeOptions,
  ParseOptions,
  ReadEventsOptions,
  ReadRecordsOptions,
  StringifyOptions,
  TidyOptions,
  To,
  WriteEventsOptions
} from './options.ts'
export {readEvents, readRecords, writeEvents} from './streams.ts'
export {convert, mapTree, parse, stringify, tidy, toBytes} from './trees.ts'
