import type {Dump, Load, LoadAll} from '@redata/core'
import {createDump, createLoad, createLoadAll} from '@redata/kit'
import {hclFormat} from './format.ts'

/** Reads HCL as plain JavaScript. */
export const load: Load = createLoad(hclFormat.definition)

/** Like `load`, but gives a list of the one document. */
export const loadAll: LoadAll = createLoadAll(hclFormat.definition)

/** Writes plain JavaScript as HCL. With `original`, only what differs from that text changes. */
export const dump: Dump = createDump(hclFormat.definition)
