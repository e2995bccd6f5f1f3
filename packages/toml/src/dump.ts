import type {Dump} from '@redata/core'
import {createDump} from '@redata/kit'
import {tomlFormat} from './format.ts'

/** Writes plain JavaScript as TOML. With `original`, only what differs from that text changes. */
export const dump: Dump = /* @__PURE__ */ createDump(tomlFormat.definition)
