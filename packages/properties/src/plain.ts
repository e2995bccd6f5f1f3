import type {Dump, Load, LoadAll} from '@redata/core'
import {createDump, createLoad, createLoadAll} from '@redata/kit'
import {propertiesFormat} from './format.ts'

/** Reads a .properties file as plain JavaScript. */
export const load: Load = createLoad(propertiesFormat.definition)

/** Like `load`, but gives a list of the one document. */
export const loadAll: LoadAll = createLoadAll(propertiesFormat.definition)

/** Writes plain JavaScript as a .properties file. With `original`, only what differs from that text changes. */
export const dump: Dump = createDump(propertiesFormat.definition)
