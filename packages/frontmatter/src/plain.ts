import type {Dump, Load, LoadAll} from '@redata/core'
import {createDump, createLoad, createLoadAll, type Loading, withAliases} from '@redata/kit'
import type {YamlReadOptions} from '@redata/yaml'
import {frontmatterFormat} from './format.ts'

const loading: Loading = {
  ...frontmatterFormat.definition,
  builder: withAliases
}

/** Reads the front matter of a page as plain JavaScript. */
export const load: Load<YamlReadOptions> = createLoad(loading)

/** Like `load`, but gives a list of the documents. */
export const loadAll: LoadAll<YamlReadOptions> = createLoadAll(loading)

/** Writes plain JavaScript as front matter. With `original`, it gives that page, body and all. */
export const dump: Dump<YamlReadOptions> = createDump(frontmatterFormat.definition)
