import type {Load, LoadAll} from '@redata/core'
import {createLoad, createLoadAll} from '@redata/kit'
import {type JsonReadOptions, source} from './options.ts'
import {readerOf} from './read/create-reader.ts'

/** Reads JSON as plain JavaScript. It takes comments and trailing commas unless `strict`. */
export const load: Load<JsonReadOptions> = /* @__PURE__ */ createLoad({
  name: 'json',
  source,
  reader: /* @__PURE__ */ readerOf('json')
})

/** Reads JSON Lines, or any values that each start on a new line, as plain JavaScript. */
export const loadAll: LoadAll<JsonReadOptions> = /* @__PURE__ */ createLoadAll({
  name: 'jsonl',
  source,
  reader: /* @__PURE__ */ readerOf('jsonl')
})
