import type {CompactOptions, Load, LoadAll} from '@redata/core'
import {createLoad, createLoadAll, type Loading} from '@redata/kit'
import {asCompact} from '@redata/kit/markup'
import {xmlReader} from './read/reader.ts'
import {source} from './source.ts'

const loading: Loading = {
  name: 'xml',
  source,
  reader: (out, context) => xmlReader(out, context),
  builder: asCompact
}

/** Reads XML as plain JavaScript, by the compact mapping: `<a id="1"/>` is `{a: {'@id': '1'}}`. */
export const load: Load<CompactOptions> = /* @__PURE__ */ createLoad(loading)

/** Like `load`, but gives a list of the one document. */
export const loadAll: LoadAll<CompactOptions> = /* @__PURE__ */ createLoadAll(loading)
