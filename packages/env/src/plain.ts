import type {Dump, Load, LoadAll} from '@redata/core'
import {createDump, createLoad, createLoadAll} from '@redata/kit'
import {envFormat} from './format.ts'

/** Reads a .env file as plain JavaScript. */
export const load: Load = createLoad(envFormat.definition)

/** Like `load`, but gives a list of the one document. */
export const loadAll: LoadAll = createLoadAll(envFormat.definition)

/** Writes plain JavaScript as a .env file. With `original`, only what differs from that text changes. */
export const dump: Dump = createDump(envFormat.definition)
