import type {FormatDefinition} from '@redata/core'
import {editByLayout} from '@redata/kit/layout'
import type {YamlReadOptions, YamlWriteOptions} from './options.ts'
import {collectionKeys} from './read/collection-keys.ts'
import {createReader} from './read/stream-reader.ts'
import {readTypedText} from './read/typed-text.ts'
import {YamlReprinter} from './reprint/reprinter.ts'
import {createWriter} from './write/stream-writer.ts'

export const definition: FormatDefinition<YamlReadOptions, YamlWriteOptions> = {
  name: 'yaml',
  source: '@redata/yaml',
  extensions: [],
  vocabulary: 'values',
  keeps: ['anchors', 'tags', 'keys', 'comments'],
  sequence: true,
  reader: (out, context) => createReader(out, context, collectionKeys),
  writer: createWriter,
  readScalar: readTypedText,
  edit: editByLayout((context) => new YamlReprinter(context))
}
