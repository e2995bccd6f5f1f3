import {
  defineFormat,
  type FileValue,
  type Format,
  type FormatDescription,
  type Input,
  type Nodes,
  type Root
} from '@redata/core'
import type {Plugin} from 'unified'
import {editTable, normalizeTable} from './edit/edit.ts'
import {type CsvReadOptions, type CsvWriteOptions, type Dialect, source} from './options.ts'
import {csvReader} from './read/reader.ts'
import {CsvWriter} from './write/writer.ts'

const options: FormatDescription['options'] = {
  delimiter: {type: 'string', description: 'the character between the cells of CSV, or `tab`'},
  header: {type: 'boolean', isOn: true, description: 'the table has no row of column names'},
  columnNames: {type: 'list', description: 'the names of the columns of a table without a header'},
  skipRows: {type: 'number', description: 'how many lines stand above the table'},
  inferTypes: {type: 'boolean', description: 'read numbers and booleans where nothing is lost'},
  locale: {type: 'string', description: 'the language whose decimal separator numbers have'},
  nest: {type: 'boolean', description: 'turn columns such as to.city into nested values'},
  columns: {type: 'list', isForWriting: true, description: 'the columns to write, in order'},
  outputDelimiter: {
    type: 'string',
    isForWriting: true,
    description: 'the delimiter to write, where it differs from that of the input'
  },
  rawFormulas: {
    type: 'boolean',
    isForWriting: true,
    description: "put no ' before text that a spreadsheet would run"
  },
  excel: {
    type: 'boolean',
    isForWriting: true,
    description: 'write a table that Excel opens rightly'
  }
}

function defineDialect(
  name: Dialect,
  extensions: string[]
): Format<CsvReadOptions, CsvWriteOptions> {
  return defineFormat<CsvReadOptions, CsvWriteOptions>({
    name,
    extensions,
    source,
    options,
    vocabulary: 'values',
    typed: false,
    ordered: false,
    oneDocument: true,
    itemsAreRecords: true,
    fallbackEncoding: {name: 'windows-1252', warns: true},
    canHold: () => false,
    reader: (out, context) => csvReader(out, context, name),
    writer: (out, context) => new CsvWriter(out, context, name),
    normalize: (_, context) => normalizeTable(context, name),
    edit: editTable
  })
}

/** CSV, with commas, semicolons, tabs or bars between its cells. */
export const csvFormat: Format<CsvReadOptions, CsvWriteOptions> = defineDialect('csv', ['.csv'])

/** TSV, which always has tabs between its cells. */
export const tsvFormat: Format<CsvReadOptions, CsvWriteOptions> = defineDialect('tsv', [
  '.tsv',
  '.tab'
])

/** Reads CSV into a tree: one list, with an object of strings for each row. */
export function fromCsv(input: Input, options?: CsvReadOptions | null): Root {
  return csvFormat.parse(input, options)
}

/** Writes the rows of any tree as CSV. One that was read from CSV keeps its text. */
export function toCsv(tree: Nodes, options?: CsvWriteOptions | null): string {
  return csvFormat.stringify(tree, options)
}

/** The unified plugin that reads CSV. */
export const csvParse: Plugin<[(CsvReadOptions | null)?], string, Root> = csvFormat.parsePlugin

/** The unified plugin that writes CSV. */
export const csvStringify: Plugin<[(CsvWriteOptions | null)?], Root, FileValue> =
  csvFormat.stringifyPlugin

/** Reads TSV into a tree: one list, with an object of strings for each row. */
export function fromTsv(input: Input, options?: CsvReadOptions | null): Root {
  return tsvFormat.parse(input, options)
}

/** Writes the rows of any tree as TSV. One that was read from TSV keeps its text. */
export function toTsv(tree: Nodes, options?: CsvWriteOptions | null): string {
  return tsvFormat.stringify(tree, options)
}

/** The unified plugin that reads TSV. */
export const tsvParse: Plugin<[(CsvReadOptions | null)?], string, Root> = tsvFormat.parsePlugin

/** The unified plugin that writes TSV. */
export const tsvStringify: Plugin<[(CsvWriteOptions | null)?], Root, FileValue> =
  tsvFormat.stringifyPlugin
