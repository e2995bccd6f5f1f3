import type {Dump, Load, LoadAll} from '@redata/core'
import {createDump, createLoad, createLoadAll} from '@redata/kit'
import {iniFormat} from './format.ts'

/** Reads INI as plain JavaScript. */
export const load: Load = createLoad(iniFormat.definition)

/** Like `load`, but gives a list of the one document. */
export const loadAll: LoadAll = createLoadAll(iniFormat.definition)

/** Writes plain JavaScript as INI. With `original`, only what differs from that text changes. */
export const dump: Dump = createDump(iniFormat.definition)
