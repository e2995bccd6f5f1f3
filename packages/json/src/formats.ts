import {
  defineFormat,
  type FileValue,
  type Format,
  type FormatDescription,
  type Input,
  type Nodes,
  type Root,
  type WriteOptions
} from '@redata/core'
import {withSorting} from '@redata/kit'
import type {Plugin} from 'unified'
import {allowsComments} from './commented-files.ts'
import {definitionOf} from './definition.ts'
import {looksLikeJson, looksLikeJsonLines} from './detect.ts'
import type {Dialect, JsonReadOptions} from './options.ts'
import {layOutJson} from './tidy.ts'

function defineDialect(
  name: Dialect,
  own: Omit<FormatDescription, 'name' | 'vocabulary'>
): Format<JsonReadOptions> {
  const tidy = withSorting((text, context) =>
    layOutJson(text, context, name === 'jsonl' || context.indent === 0)
  )
  return defineFormat({...definitionOf(name), ...own, tidy})
}

/** JSON. It reads comments and trailing commas unless `strict`, and writes neither afresh. */
export const jsonFormat: Format<JsonReadOptions> = defineDialect('json', {
  extensions: [
    ...['.json', '.geojson', '.topojson', '.jsonld', '.webmanifest', '.har', '.ipynb', '.avsc'],
    ...['.gltf', '.sarif', '.tfstate', '.arb', '.map']
  ],
  detect: looksLikeJson,
  checkAs: (path) => (allowsComments(path) ? {format: jsoncFormat} : {strict: true})
})

/** JSON with comments and trailing commas. Its writer keeps comments. */
export const jsoncFormat: Format<JsonReadOptions> = defineDialect('jsonc', {
  extensions: ['.jsonc', '.code-workspace', '.code-snippets', '.sublime-settings'],
  keeps: ['comments'],
  supersetOf: ['json']
})

/** JSON Lines: one document on each line. */
export const jsonlFormat: Format<JsonReadOptions> = defineDialect('jsonl', {
  extensions: ['.jsonl', '.ndjson', '.jsonlines', '.ldjson'],
  detect: looksLikeJsonLines,
  sequence: true,
  recordPerLine: true,
  checkAs: () => ({strict: true})
})

/** Reads JSON into a tree. Numbers keep their digits, and members their order. */
export function fromJson(input: Input, options?: JsonReadOptions | null): Root {
  return jsonFormat.parse(input, options)
}

/** Writes any tree as JSON. One that was read from JSON keeps its layout. */
export function toJson(tree: Nodes, options?: WriteOptions | null): string {
  return jsonFormat.stringify(tree, options)
}

/** Reads JSON Lines into a tree with one document for each line. */
export function fromJsonl(input: Input, options?: JsonReadOptions | null): Root {
  return jsonlFormat.parse(input, options)
}

/** Writes each document of any tree as one line of JSON. */
export function toJsonl(tree: Nodes, options?: WriteOptions | null): string {
  return jsonlFormat.stringify(tree, options)
}

/** The unified plugin that reads JSON. */
export const jsonParse: Plugin<[(JsonReadOptions | null)?], string, Root> = jsonFormat.parsePlugin

/** The unified plugin that writes JSON. */
export const jsonStringify: Plugin<[(WriteOptions | null)?], Root, FileValue> =
  jsonFormat.stringifyPlugin

/** The unified plugin that reads JSON Lines. */
export const jsonlParse: Plugin<[(JsonReadOptions | null)?], string, Root> = jsonlFormat.parsePlugin

/** The unified plugin that writes JSON Lines. */
export const jsonlStringify: Plugin<[(WriteOptions | null)?], Root, FileValue> =
  jsonlFormat.stringifyPlugin
