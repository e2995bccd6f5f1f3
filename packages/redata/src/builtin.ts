import type {Mapping} from '@redata/core'
import {csvFormat, tsvFormat} from '@redata/csv'
import {envFormat} from '@redata/env'
import {frontmatterFormat} from '@redata/frontmatter'
import {hclFormat} from '@redata/hcl'
import {gitconfigFormat, iniFormat} from '@redata/ini'
import {mixedFormat} from '@redata/mixed'
import {propertiesFormat} from '@redata/properties'
import {tomlFormat} from '@redata/toml'
import {yamlTemplateFormat} from '@redata/yaml'
import {basic} from './basic.ts'
import {Registry} from './registry.ts'

/** The names of the formats that come with redata. `yml` and `ndjson` are understood too. */
export type FormatName =
  | 'json'
  | 'jsonc'
  | 'jsonl'
  | 'xml'
  | 'yaml'
  | 'toml'
  | 'csv'
  | 'tsv'
  | 'hcl'
  | 'frontmatter'
  | 'ini'
  | 'gitconfig'
  | 'env'
  | 'properties'
  | 'yaml-template'
  | 'mixed'

/** The names of the mappings that come with redata. */
export type MappingName = 'compact' | 'dotnet' | 'items' | 'named' | 'w3c' | 'jsonml'

/** Every format and mapping that comes with redata. */
export const builtin: Registry = new Registry(
  [
    ...basic.formats,
    tomlFormat,
    csvFormat,
    tsvFormat,
    hclFormat,
    frontmatterFormat,
    iniFormat,
    gitconfigFormat,
    envFormat,
    propertiesFormat,
    yamlTemplateFormat,
    mixedFormat
  ],
  basic.mappings
)

/** Options, with the name of a mapping turned into the mapping. */
export function withMapping<Options extends {mapping?: Mapping | string | undefined}>(
  options: Options
): Omit<Options, 'mapping'> & {mapping: Mapping | undefined} {
  return {...options, mapping: builtin.mapping(options.mapping, 'mapping')}
}
