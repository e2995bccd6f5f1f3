import type {Plugin} from 'unified'
import {badOption} from '../messages/bad-option.ts'
import {coreSource} from '../messages/limits.ts'
import {readTree} from '../read/read-tree.ts'
import type {Nodes, Root, Vocabulary} from '../tree/nodes.ts'
import {writeBytes, writeText} from '../write/write-tree.ts'
import {checkDirections} from './directions.ts'
import type {FormatDefinition} from './format-definition.ts'
import type {Input, ReadOptions, WriteOptions} from './options.ts'
import {parsePlugin, stringifyPlugin} from './unified.ts'
import {bufferedReader, bufferedWriter} from './whole-tree.ts'

/** A file format, made by `defineFormat`, with the functions and plugins that core derives for it. */
export class Format<Read extends object = object, Write extends object = object> {
  /** The name that `from`, `to` and the `-f` and `-t` flags know it by. */
  readonly name: string
  /** Its file extensions, in lower case and with their dots. */
  readonly extensions: readonly string[]
  /** The nodes that it is made of. */
  readonly vocabulary: Vocabulary
  /** The unified plugin that reads it. */
  readonly parsePlugin: Plugin<[((Read & ReadOptions) | null)?], string, Root>
  /** The unified plugin that writes it: to bytes if the encoding is not UTF-8. */
  readonly stringifyPlugin: Plugin<[((Write & WriteOptions) | null)?], Root, string | Uint8Array>
  /** @internal */
  readonly definition: FormatDefinition

  /** @internal */
  constructor(given: FormatDefinition<Read, Write>) {
    check(given)
    const {read, write} = given
    const definition = {
      ...given,
      reader: given.reader ?? (read && bufferedReader(read)),
      writer: given.writer ?? (write && bufferedWriter(write))
    } as FormatDefinition
    this.name = given.name
    this.extensions = given.extensions.map((each) => each.toLowerCase().replace(/^\.?/, '.'))
    this.vocabulary = given.vocabulary
    this.definition = definition
    this.parsePlugin = parsePlugin(definition)
    this.stringifyPlugin = stringifyPlugin(definition)
  }

  /** Reads text or bytes into a tree. */
  parse(input: Input, options?: (Read & ReadOptions) | null): Root {
    return readTree(this.definition, input, options ?? {})
  }

  /** Writes any tree, or part of one. What was read in this format keeps its layout. */
  stringify(tree: Nodes, options?: (Write & WriteOptions) | null): string {
    return writeText(this.definition, tree, options ?? {})
  }

  /** Writes like `stringify`, in the encoding that the text was read in or declares. */
  toBytes(tree: Nodes, options?: (Write & WriteOptions) | null): Uint8Array {
    return writeBytes(this.definition, tree, options ?? {})
  }
}

/** Makes a format. The built-in ones are made the same way. */
export function defineFormat<Read extends object = object, Write extends object = object>(
  definition: FormatDefinition<Read, Write>
): Format<Read, Write> {
  return new Format(definition)
}

function check(definition: Pick<Format, 'name' | 'extensions' | 'vocabulary'>): void {
  const {name, extensions, vocabulary} = definition
  if (typeof name !== 'string' || name === '') throw badOption(coreSource, 'name', name, 'a name')
  if (!Array.isArray(extensions)) {
    throw badOption(coreSource, 'extensions', extensions, 'a list such as `[".csv"]`')
  }
  if (vocabulary !== 'values' && vocabulary !== 'markup') {
    throw badOption(coreSource, 'vocabulary', vocabulary, '`values` or `markup`')
  }
  checkDirections(definition, ['read', 'write', 'reader', 'writer'])
}
