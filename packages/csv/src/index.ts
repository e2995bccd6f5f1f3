export {isMessage, type Message} from '@redata/core'
export {
  csvFormat,
  csvParse,
  csvStringify,
  fromCsv,
  fromTsv,
  toCsv,
  toTsv,
  tsvFormat,
  tsvParse,
  tsvStringify
} from './formats.ts'
export type {CsvReadOptions, CsvWriteOptions} from './options.ts'
export {dump, load, loadAll} from './plain.ts'
