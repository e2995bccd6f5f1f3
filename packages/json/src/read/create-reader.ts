import type {FormatDefinition} from '@redata/core'
import {chunked} from '@redata/kit'
import type {Dialect, JsonReadOptions} from '../options.ts'
import {JsonReader} from './reader.ts'

export function readerOf(dialect: Dialect): FormatDefinition<JsonReadOptions>['reader'] {
  return (out, context) => {
    const reader = new JsonReader(out, context, dialect)
    return chunked((...chunk) => reader.scan(...chunk))
  }
}
