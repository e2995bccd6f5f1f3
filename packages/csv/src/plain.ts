import type {Dump, Load, LoadAll} from '@redata/core'
import {createDump, createLoad, createLoadAll} from '@redata/kit'
import {csvFormat} from './formats.ts'
import type {CsvReadOptions, CsvWriteOptions} from './options.ts'

/** Reads CSV as plain JavaScript: a list of rows. */
export const load: Load<CsvReadOptions> = createLoad(csvFormat.definition)

/** Like `load`, but gives a list of the one document. */
export const loadAll: LoadAll<CsvReadOptions> = createLoadAll(csvFormat.definition)

/** Writes plain JavaScript as CSV. With `original`, only what differs from that text changes. */
export const dump: Dump<CsvReadOptions & CsvWriteOptions> = createDump(csvFormat.definition)
