import type {Load, LoadAll} from '@redata/core'
import {createLoad, createLoadAll, type Loading, withAliases} from '@redata/kit'
import type {YamlReadOptions} from './options.ts'
import {createReader} from './read/stream-reader.ts'

const noCollectionKeys = 'A plain object has no key that is a collection; use `fromYaml`'

const loading: Loading = {
  name: 'yaml',
  source: '@redata/yaml',
  reader: (out, context) =>
    createReader(out, context, {
      builder: () => ({open() {}, leaf() {}, close() {}}),
      nameOf: (key) => context.fail('complex-key', noCollectionKeys, key)
    }),
  builder: withAliases
}

/** Reads one YAML document as plain JavaScript. Each alias gives a copy of its anchor's value. */
export const load: Load<YamlReadOptions> = /* @__PURE__ */ createLoad(loading)

/** Reads each document of a YAML stream as plain JavaScript. */
export const loadAll: LoadAll<YamlReadOptions> = /* @__PURE__ */ createLoadAll(loading)
