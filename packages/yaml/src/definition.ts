import type {FormatDefinition} from '@redata/core'
import {editByLayout} from '@redata/kit/layout'
import {looksLikeYaml} from './detect.ts'
import type {YamlReadOptions, YamlWriteOptions} from './options.ts'
import {createReader} from './read/stream-reader.ts'
import {readTypedText} from './read/typed-text.ts'
import {YamlReprinter} from './reprint/reprinter.ts'
import {flowText} from './write/flow-writer.ts'
import {createWriter} from './write/stream-writer.ts'

export const definition: FormatDefinition<YamlReadOptions, YamlWriteOptions> = {
  name: 'yaml',
  source: '@redata/yaml',
  extensions: ['.yaml', '.yml', '.cff', '.eyaml', '.ksy', '.sublime-syntax'],
  vocabulary: 'values',
  keeps: ['anchors', 'tags', 'keys', 'comments'],
  options: {
    yamlVersion: {
      type: 'string',
      choices: ['1.1', '1.2'],
      description: '1.1 reads yes as true and 0644 as octal (default: 1.2)'
    }
  },
  sequence: true,
  separator,
  supersetOf: ['json'],
  detect: looksLikeYaml,
  reader: (out, context) => createReader(out, context, flowText),
  writer: createWriter,
  readScalar: readTypedText,
  edit: editByLayout((context) => new YamlReprinter(context))
}

/** A text that starts with a marker needs none, and directives need the document before them ended. */
function separator(head: string): string {
  const firstLine = /^[ \t]*[^\s#].*/m.exec(head)?.[0]
  if (firstLine === undefined || /^---(?:\s|$)/.test(firstLine)) return ''
  return firstLine.startsWith('%') ? '...\n' : '---\n'
}
