import type {Load, LoadAll} from '@redata/core'
import {createLoad, createLoadAll, type Loading, withAliases} from '@redata/kit'

import {mixedFormat} from './format.ts'

const loading: Loading = {
  ...mixedFormat.definition,
  builder: withAliases
}

/** Reads the mixed syntax as plain JavaScript. */
export const load: Load = createLoad(loading)

/** Like `load`, but gives a list of the documents. */
export const loadAll: LoadAll = createLoadAll(loading)
