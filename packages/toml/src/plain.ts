import type {Dump, Load, LoadAll} from '@redata/core'
import {createDump, createLoad, createLoadAll} from '@redata/kit'
import {tomlFormat} from './format.ts'

/** Reads TOML as plain JavaScript. */
export const load: Load = createLoad(tomlFormat.definition)

/** Like `load`, but gives a list of the one document. */
export const loadAll: LoadAll = createLoadAll(tomlFormat.definition)

/** Writes plain JavaScript as TOML. With `original`, only what differs from that text changes. */
export const dump: Dump = createDump(tomlFormat.definition)
