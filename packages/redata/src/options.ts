import type * as core from '@redata/core'
import type {CsvReadOptions, CsvWriteOptions} from '@redata/csv'
import type {JsonReadOptions} from '@redata/json'
import type {YamlReadOptions, YamlWriteOptions} from '@redata/yaml'
import type {FormatName, MappingName} from './builtin.ts'

/** Lets a call take the options of a plugin's format, where that is given as `from`. */
export type From<Read extends object> = NoInfer<Read> & {
  /** The format of the input. */
  from?: core.Format<Read> | FormatName | undefined
}

/** Lets a call take the options of a plugin's format, where that is given as `to`. */
export type To<Write extends object> = NoInfer<Write> & {
  /** The format of the output. */
  to?: core.Format<object, Write> | FormatName | undefined
}

/** The options of `parse`, with those of every built-in reader. */
export interface ParseOptions extends JsonReadOptions, CsvReadOptions, YamlReadOptions {
  /** The format of the input. Default: by the extension of `filename`, else by content. */
  from?: core.Format | FormatName | undefined
}

/** The options of `stringify` and `toBytes`, with those of every built-in writer. */
export interface StringifyOptions extends Omit<CsvWriteOptions & YamlWriteOptions, 'mapping'> {
  /** The format of the output. Default: the tree's own, or else JSON for values and XML for markup. */
  to?: core.Format | FormatName | undefined
  /** How to cross between values and markup, if the tree needs that. Default: `compact`. */
  mapping?: core.Mapping | MappingName | undefined
  /** Start XML with a declaration, even if the tree has none. */
  declaration?: boolean | undefined
}

/** The options of `convert`. */
export interface ConvertOptions
  extends Omit<ParseOptions, 'position'>,
    Omit<StringifyOptions, 'reformat'> {
  /** The format of the output. */
  to: core.Format | FormatName
}

/** The options of `tidy`. */
export interface TidyOptions
  extends Omit<ParseOptions, 'position'>,
    Pick<core.TidyOptions, 'indent' | 'sortKeys'> {}

/** The options of `mapTree`. */
export interface MapTreeOptions extends Omit<core.MapTreeOptions, 'mapping'> {
  /** Default: `compact`. */
  mapping?: core.Mapping | MappingName | undefined
}

/** The options of `readRecords`. */
export interface ReadRecordsOptions
  extends JsonReadOptions,
    CsvReadOptions,
    YamlReadOptions,
    Omit<core.ReadRecordsOptions, 'from'> {
  /** The format of the input. */
  from: core.Format | FormatName
}

/** The options of `readEvents`. */
export interface ReadEventsOptions
  extends Omit<ReadRecordsOptions, 'records' | 'namespaces' | 'position'> {
  /** Gives the events of the other vocabulary: markup for values, and values for markup. */
  mapping?: core.Mapping | MappingName | undefined
}

/** The options of `writeEvents`. */
export interface WriteEventsOptions extends Omit<StringifyOptions, 'reformat'>, core.StreamOptions {
  /** The format of the output. */
  to: core.Format | FormatName
}
