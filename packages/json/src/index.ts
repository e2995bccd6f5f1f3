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
export type {JsonReadOptions} from './options.ts'
