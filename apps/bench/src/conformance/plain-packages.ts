import type {Dump, LoadAll} from '@redata/core'
import * as csv from '@redata/csv'
import * as env from '@redata/env'
import * as frontmatter from '@redata/frontmatter'
import * as hcl from '@redata/hcl'
import * as ini from '@redata/ini'
import * as json from '@redata/json'
import * as properties from '@redata/properties'
import * as toml from '@redata/toml'
import * as xml from '@redata/xml'
import * as yaml from '@redata/yaml'

/** The package that loads and dumps each format. */
export const plainPackages: Readonly<Record<string, {loadAll: LoadAll; dump: Dump}>> = {
  ...{csv, env, frontmatter, hcl, ini, json, properties, toml, xml, yaml},
  jsonc: json,
  jsonl: json
}
