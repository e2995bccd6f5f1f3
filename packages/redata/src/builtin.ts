import {compact, type Mapping} from '@redata/core'
import {jsoncFormat, jsonFormat, jsonlFormat} from '@redata/json'
import {dotnet, items, jsonml, named, w3c} from '@redata/mappings'
import {mixedFormat} from '@redata/mixed'
import {xmlFormat} from '@redata/xml'
import {yamlFormat} from '@redata/yaml'
import {Registry} from './registry.ts'

/** The names of the formats that come with redata. `yml` and `ndjson` are understood too. */
export type FormatName = 'json' | 'jsonc' | 'jsonl' | 'xml' | 'yaml' | 'mixed'

/** The names of the mappings that come with redata. */
export type MappingName = 'compact' | 'dotnet' | 'items' | 'named' | 'w3c' | 'jsonml'

/** Formats are asked in this order whether they recognise a text. */
export const builtin: Registry = new Registry(
  [xmlFormat, jsonlFormat, jsonFormat, jsoncFormat, yamlFormat, mixedFormat],
  [compact(), dotnet(), items(), named(), w3c(), jsonml()]
)

/** Options, with the name of a mapping turned into the mapping. */
export function withMapping<Options extends {mapping?: Mapping | string | undefined}>(
  options: Options
): Omit<Options, 'mapping'> & {mapping: Mapping | undefined} {
  return {...options, mapping: builtin.mapping(options.mapping, 'mapping')}
}
