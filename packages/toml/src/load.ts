import type {Load, LoadAll} from '@redata/core'
import {createLoad, createLoadAll, type Loading} from '@redata/kit'
import {tomlReader} from './read/reader.ts'

/** All that `load` needs of the format, so that it bundles no writer. */
const loading: Loading = {name: 'toml', source: '@redata/toml', reader: tomlReader}

/** Reads TOML as plain JavaScript. */
export const load: Load = /* @__PURE__ */ createLoad(loading)

/** Like `load`, but gives a list of the one document. */
export const loadAll: LoadAll = /* @__PURE__ */ createLoadAll(loading)
