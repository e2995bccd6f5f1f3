import type {Format} from '../contracts/format.ts'
import type {Origin, Root} from '../contracts/nodes.ts'
import type {Input, ReadOptions, WriteOptions} from '../contracts/options.ts'
import {jobOn} from '../messages/job.ts'
import {readTree} from '../read/read-tree.ts'
import {tidyText} from '../tidy/tidy-text.ts'
import {targetEncoding} from '../write/target-encoding.ts'
import {definitionOf} from './definition-of.ts'
import {encode, withMark} from './stringify.ts'

/** The options of `tidy`. Those of the format's reader count too. */
export interface TidyOptions
  extends Omit<ReadOptions, 'position'>,
    Pick<WriteOptions, 'indent' | 'sortKeys'> {
  /** The format of the input. */
  from: Format
}

/**
 * Evens out the indentation and spacing of a text, and keeps its comments, spellings and meaning.
 * Bytes give bytes, in the encoding that they had.
 */
export function tidy(input: string, options: TidyOptions): string
export function tidy(input: Uint8Array, options: TidyOptions): Uint8Array
export function tidy(input: Input, options: TidyOptions): Input
export function tidy(input: Input, options: TidyOptions): Input {
  const format = definitionOf(options?.from, 'from')
  return tidyInput(input, readTree(format, input, options), options)
}

/** Like `tidy`, where the input has been read into `tree` already. */
export function tidyInput(input: Input, tree: Root, options: TidyOptions): Input {
  const format = options.from.definition
  const origin = tree.origin as Origin
  const job = jobOn(tree, options)
  const encoding = targetEncoding(tree, format, job.core)
  const tidied = tidyText(format, origin, job, encoding, tree)
  const text = withMark(tidied, origin, encoding)
  if (typeof input !== 'string' && tidied !== origin.text)
    return encode({text, encoding, job, reprinted: tree})
  job.report()
  return typeof input === 'string' ? text : input
}
