import type {Dump, DumpAll} from '@redata/core'
import {createDump, createDumpAll} from '@redata/kit'
import {definitionOf} from './definition.ts'
import type {JsonReadOptions} from './options.ts'

/** Writes plain JavaScript as JSON. With `original`, only what differs from that text changes. */
export const dump: Dump<JsonReadOptions> = /* @__PURE__ */ createDump(definitionOf('json'))

/** Like `dump`, but writes JSON Lines: a line for each value. */
export const dumpAll: DumpAll<JsonReadOptions> = /* @__PURE__ */ createDumpAll(
  definitionOf('jsonl')
)
