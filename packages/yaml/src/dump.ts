import type {Dump, DumpAll} from '@redata/core'
import {createDump, createDumpAll} from '@redata/kit'
import {definition} from './definition.ts'
import type {YamlReadOptions, YamlWriteOptions} from './options.ts'

/** Writes plain JavaScript as YAML. With `original`, only what differs from that text changes. */
export const dump: Dump<YamlReadOptions & YamlWriteOptions> = /* @__PURE__ */ createDump(definition)

/** Like `dump`, with a document for each value. */
export const dumpAll: DumpAll<YamlReadOptions & YamlWriteOptions> =
  /* @__PURE__ */ createDumpAll(definition)
