import type {FormatDefinition} from '../contracts/format.ts'
import type {Origin, Root} from '../contracts/nodes.ts'
import type {Input, WriteOptions} from '../contracts/options.ts'
import {editText} from '../edit/edit-text.ts'
import {Job} from '../messages/job.ts'
import {SourceText} from '../messages/source-text.ts'
import {buildTree} from '../read/build-tree.ts'
import {lastingOptions} from '../read/lasting-options.ts'
import {sortedTree} from '../tree/sort-keys.ts'
import {unicode} from '../write/write-context.ts'
import {writeTree} from '../write/write-tree.ts'
import type {PlainOptions} from './js-builder.ts'
import {plainValues, type Trees} from './trees.ts'
import {unicodeText} from './unicode-text.ts'

/** What `dump` takes, beside the options of its format. */
export interface DumpOptions extends Omit<WriteOptions, 'mapping' | 'reformat'>, PlainOptions {
  /** The text that the value was loaded from. Only what differs from it is written anew. */
  original?: Input | undefined
}

type Given<Own> = (Omit<Own, 'encoding' | 'position' | 'mapping' | 'reformat'> & DumpOptions) | null

/**
 * Writes plain JavaScript as a text. It takes {@link DumpOptions} and the format's own.
 * With `original`, give it the options that `load` had.
 */
export type Dump<Own = object> = <Value = unknown>(value: Value, options?: Given<Own>) => string

/** Like `Dump`, with a document for each value. */
export type DumpAll<Own = object> = <Value = unknown>(
  values: readonly Value[],
  options?: Given<Own>
) => string

/** Makes a format's `dump`. A format of markup gives `compactTrees` too. */
export function createDump<Own>(format: FormatDefinition, trees: Trees = plainValues): Dump<Own> {
  return (value, options) =>
    dump(format, trees, options ?? {}, (count) => {
      // What `loadAll` gave goes back into the documents that it came from.
      if (count > 1 && Array.isArray(value)) return value
      return count === 0 && value === undefined ? [] : [value]
    })
}

/** Makes the `dumpAll` of a format whose texts hold several documents. */
export function createDumpAll<Own>(format: FormatDefinition): DumpAll<Own> {
  return (values, options) => dump(format, plainValues, options ?? {}, () => values)
}

/** `documentsFor` gives the values to write, given how many documents the original has. */
function dump(
  format: FormatDefinition,
  trees: Trees,
  {original, ...options}: DumpOptions,
  documentsFor: (count: number) => readonly unknown[]
): string {
  const source = new SourceText()
  const job = new Job(options, source)
  const ordered = (tree: Root): Root =>
    options.sortKeys ? (trees.sort ?? sortedTree)(tree, format) : tree
  let result: string | undefined
  let root: Root
  if (original === undefined) {
    root = ordered(trees.make(documentsFor(1), format, job))
  } else {
    const {text, bom} = unicodeText(original, job.core, source)
    const origin: Origin = {
      format: format.name,
      text,
      encoding: 'utf-8',
      bom,
      ...lastingOptions(options)
    }
    // `load` has said all that there is to say about the original.
    const tree = {...buildTree(format, text, job.quiet()), origin}
    root = ordered(trees.revise(tree, documentsFor(tree.children.length), format, job))
    result = root === tree ? text : editText({format, root, origin, charset: unicode, job})
    if (bom && result !== undefined) result = `\ufeff${result}`
  }
  result ??= writeTree(format, root, job)
  job.report()
  return result
}
