import {
  defineFormat,
  type Format,
  type Input,
  isMarkup,
  mapTree as mapWith,
  type Nodes,
  type Origin,
  type Root,
  tidy as tidyWith
} from '@redata/core'
import {
  badOption,
  convertText,
  createMessage,
  formatOfOrigin,
  quote,
  vocabularyOf
} from '@redata/core/internal'
import {jsonFormat} from '@redata/json'
import {xmlFormat} from '@redata/xml'
import {builtin, withMapping} from './builtin.ts'
import type {
  ConvertOptions,
  From,
  MapTreeOptions,
  ParseOptions,
  StringifyOptions,
  TidyOptions,
  To
} from './options.ts'

/** Reads text or bytes in any format into a tree. */
export function parse<Read extends object = object>(
  input: Input,
  options?: (ParseOptions & From<Read>) | null
): Root {
  return formatOfInput(input, options ?? {}).parse(input, options)
}

/** Writes a tree. In the format that it was read from, whatever did not change keeps its text. */
export function stringify<Write extends object = object>(
  tree: Nodes,
  options?: (StringifyOptions & To<Write>) | null
): string {
  return formatOfOutput(tree, options ?? {}).stringify(tree, withMapping(options ?? {}))
}

/** Writes like `stringify`, in the encoding that the text was read in or declares. */
export function toBytes<Write extends object = object>(
  tree: Nodes,
  options?: (StringifyOptions & To<Write>) | null
): Uint8Array {
  return formatOfOutput(tree, options ?? {}).toBytes(tree, withMapping(options ?? {}))
}

/** Reads one format and writes another, or the same, always afresh. */
export function convert<Read extends object = object, Write extends object = object>(
  input: Input,
  options: ConvertOptions & From<Read> & To<Write>
): string {
  const to = builtin.format(options?.to, 'to')
  return convertText(input, {...withMapping(options), from: formatOfInput(input, options), to})
}

/**
 * Evens out the indentation and spacing of a text, as `redata fmt` does, and keeps its comments,
 * spellings and meaning. Bytes give bytes, in the encoding that they had.
 */
export function tidy(input: string, options?: TidyOptions | null): string
export function tidy(input: Uint8Array, options?: TidyOptions | null): Uint8Array
export function tidy(input: Input, options?: TidyOptions | null): Input
export function tidy(input: Input, options?: TidyOptions | null): Input {
  return tidyWith(input, {...options, from: formatOfInput(input, options ?? {})})
}

/** Turns values into markup, or markup into values. A tree that is there already is returned. */
export function mapTree(tree: Nodes, options: MapTreeOptions): Root {
  return mapWith(tree, withMapping(options ?? {}))
}

function formatOfInput(input: Input, {from, filename, onMessage}: ParseOptions): Format {
  if (from !== undefined) return builtin.format(from, 'from')
  // Any reader will refuse what is neither text nor bytes.
  const isInput = typeof input === 'string' || ArrayBuffer.isView(input)
  if (!isInput) return jsonFormat
  return builtin.detect(input, filename, (cause) => {
    const reason = `${cause}; name the format with \`from\``
    onMessage?.(
      createMessage({
        source: 'redata',
        level: 'warning',
        ruleId: 'unknown-format',
        reason,
        filename
      })
    )
  })
}

export function formatOfOutput(tree: Nodes, {to}: StringifyOptions): Format {
  if (to !== undefined) return builtin.format(to, 'to')
  if (tree?.type === 'root' && tree.origin) {
    const own = ownFormat(tree.origin)
    if (own.definition.writer) return own
  }
  const first = tree?.type === 'root' ? tree.children[0] : tree
  const isXml =
    first?.type === 'document' ? vocabularyOf(first) === 'markup' : first && isMarkup(first)
  return isXml ? xmlFormat : jsonFormat
}

function ownFormat(origin: Origin): Format {
  const definition = formatOfOrigin(origin)
  const known = builtin.formats.find((format) =>
    definition ? format.definition === definition : format.name === origin.format
  )
  if (known) return known
  if (definition) return defineFormat(definition)
  const expected = `a format, since this copy of a tree knows its own, ${quote(origin.format)}, only by name`
  throw badOption('redata', 'to', undefined, expected)
}
