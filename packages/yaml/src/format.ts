import type {Format, Input, Nodes, Root, WriteOptions} from '@redata/core'
import {defineFormat} from '@redata/core'
import {editByLayout} from '@redata/kit/layout'
import {looksLikeYaml} from './detect.ts'
import type {YamlReadOptions} from './options.ts'
import {createReader} from './read/stream-reader.ts'
import {readTypedText} from './read/typed-text.ts'
import {YamlReprinter} from './reprint/reprinter.ts'
import {createWriter} from './write/stream-writer.ts'

/** YAML 1.2 with the core schema and merge keys. */
export const yamlFormat: Format<YamlReadOptions> = defineFormat<YamlReadOptions>({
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
  reader: createReader,
  writer: createWriter,
  readScalar: readTypedText,
  edit: editByLayout((context) => new YamlReprinter(context))
})

/**
 * Reads YAML into a tree with one document for each in the stream. Comments, anchors, tags and the
 * digits of numbers are kept. Throws a `VFileMessage` if the input is not YAML.
 */
export function fromYaml(input: Input, options?: YamlReadOptions | null): Root {
  return yamlFormat.parse(input, options)
}

/**
 * Writes any tree, or part of one, as YAML that readers of 1.1 and 1.2 both read the same. Markup
 * goes through `options.mapping`.
 */
export function toYaml(tree: Nodes, options?: WriteOptions | null): string {
  return yamlFormat.stringify(tree, options)
}

/** The unified plugin that reads YAML. It takes the options of `fromYaml`. */
export const yamlParse: Format<YamlReadOptions>['parsePlugin'] = yamlFormat.parsePlugin

/** The unified plugin that writes YAML. It takes the options of `toYaml`. */
export const yamlStringify: Format['stringifyPlugin'] = yamlFormat.stringifyPlugin

/** A text that starts with a marker needs none, and directives need the document before them ended. */
function separator(head: string): string {
  const firstLine = /^[ \t]*[^\s#].*/m.exec(head)?.[0]
  if (firstLine === undefined || /^---(?:\s|$)/.test(firstLine)) return ''
  return firstLine.startsWith('%') ? '...\n' : '---\n'
}
