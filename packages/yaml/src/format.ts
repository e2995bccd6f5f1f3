import type {Format, Input, Nodes, Root} from '@redata/core'
import {defineFormat} from '@redata/core'
import {definition} from './definition.ts'
import {looksLikeYaml} from './detect.ts'
import {readOptions, type YamlReadOptions, type YamlWriteOptions} from './options.ts'
import {separator} from './separator.ts'
import {tidyYaml} from './tidy/tidy.ts'

/** YAML 1.2 with the core schema and merge keys. */
export const yamlFormat: Format<YamlReadOptions, YamlWriteOptions> = defineFormat({
  ...definition,
  // What only the command and `tidy` need is added here, so that `dump` does not bundle it.
  extensions: ['.yaml', '.yml', '.cff', '.eyaml', '.ksy', '.sublime-syntax'],
  supersetOf: ['json'],
  detect: looksLikeYaml,
  separator,
  tidy: tidyYaml,
  options: {
    ...readOptions,
    lineWidth: {
      type: 'number',
      description: 'fold long text in YAML at this column',
      isForWriting: true
    }
  }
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
export function toYaml(tree: Nodes, options?: YamlWriteOptions | null): string {
  return yamlFormat.stringify(tree, options)
}

/** The unified plugin that reads YAML. It takes the options of `fromYaml`. */
export const yamlParse: Format<YamlReadOptions>['parsePlugin'] = yamlFormat.parsePlugin

/** The unified plugin that writes YAML. It takes the options of `toYaml`. */
export const yamlStringify: Format<object, YamlWriteOptions>['stringifyPlugin'] =
  yamlFormat.stringifyPlugin
