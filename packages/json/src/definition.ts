import type {FormatDefinition} from '@redata/core'
import {editByLayout} from '@redata/kit/layout'
import {type Dialect, type JsonReadOptions, readOptions, source} from './options.ts'
import {readerOf} from './read/create-reader.ts'
import {JsonReprinter} from './reprint/reprinter.ts'
import {JsonWriter} from './write/writer.ts'

/** How a dialect is read, written and edited. */
export function definitionOf(name: Dialect): FormatDefinition<JsonReadOptions> {
  return {
    name,
    source,
    extensions: [],
    options: readOptions,
    vocabulary: 'values',
    allowsTabs: name !== 'jsonl',
    reader: readerOf(name),
    edit: editByLayout((context) => new JsonReprinter(context, name)),
    writer: (out, context) =>
      new JsonWriter(out, context, {
        unit: name === 'jsonl' ? '' : context.indentText,
        comments: name === 'jsonc'
      })
  }
}
