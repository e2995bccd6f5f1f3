import type {Context} from '../contracts/context.ts'
import type {Input, ReadOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import {Job} from '../messages/job.ts'
import {SourceText} from '../messages/source-text.ts'
import {Frame, type Reading} from '../read/frame.ts'
import {JsBuilder, type PlainOptions} from './js-builder.ts'
import {unicodeText} from './unicode-text.ts'

/** What `load` and `loadAll` take, beside the options of their format. */
export interface LoadOptions extends Omit<ReadOptions, 'encoding' | 'position'>, PlainOptions {}

type Given<Own> = (Omit<Own, 'encoding' | 'position'> & LoadOptions) | null

/**
 * Reads the one document of a text as plain JavaScript. It takes {@link LoadOptions} and the
 * format's own. `Value` is taken on trust.
 */
export type Load<Own = object> = <Value = unknown>(text: Input, options?: Given<Own>) => Value

/** Like `Load`, with a value for each document of the text. */
export type LoadAll<Own = object> = <Value = unknown>(text: Input, options?: Given<Own>) => Value[]

/** Makes the sink for a text, and the list that it fills. */
export type Builder = (context: Context, text: string) => {sink: Sink; documents: unknown[]}

/** What it takes to load a format. Whatever else its definition has is left out of a bundle. */
export interface Loading extends Reading {
  /** For a reader that sends more than plain values: `withAliases`, or `asCompact` for markup. */
  builder?: Builder | undefined
}

/** Makes a format's `load`. */
export function createLoad<Own>(format: Loading): Load<Own> {
  return <Value>(text: Input, options?: Given<Own>) => {
    const {documents, job} = load(format, text, options ?? {})
    if (documents.length > 1) {
      const reason = `The text has ${documents.length} documents, expected one; use \`loadAll\``
      job.core.fail('several-documents', reason)
    }
    return documents[0] as Value
  }
}

/** Makes a format's `loadAll`. */
export function createLoadAll<Own>(format: Loading): LoadAll<Own> {
  return <Value>(text: Input, options?: Given<Own>) =>
    load(format, text, options ?? {}).documents as Value[]
}

function load(
  format: Loading,
  input: Input,
  options: LoadOptions
): {documents: unknown[]; job: Job} {
  const source = new SourceText()
  const job = new Job(options, source)
  const {text} = unicodeText(input, job.core, source)
  const {sink, documents} = (format.builder ?? plain)(job.core, text)
  const frame = new Frame(format, job, sink)
  frame.write(text)
  frame.end()
  job.report()
  return {documents, job}
}

function plain(context: Context): ReturnType<Builder> {
  const builder = new JsBuilder(context)
  return {sink: builder, documents: builder.documents}
}
