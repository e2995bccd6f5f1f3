export {isMessage, type Message} from '@redata/core'
export {dump, dumpAll} from './dump.ts'
export {
  fromJson,
  fromJsonl,
  jsoncFormat,
  jsonFormat,
  jsonlFormat,
  jsonlParse,
  jsonlStringify,
  jsonParse,
  jsonStringify,
  toJson,
  toJsonl
} from './formats.ts'
export {load, loadAll} from './load.ts'
export type {JsonReadOptions} from './options.ts'
