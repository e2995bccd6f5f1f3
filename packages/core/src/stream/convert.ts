import {AliasExpander} from '../aliases/alias-expander.ts'
import type {Format, FormatDefinition} from '../contracts/format.ts'
import type {Input, ReadOptions, WriteOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import {definitionOf} from '../format/definition-of.ts'
import {Job} from '../messages/job.ts'
import {SourceText} from '../messages/source-text.ts'
import {decodeWhole} from '../read/decode-whole.ts'
import {Frame} from '../read/frame.ts'
import {walk} from '../tree/walk.ts'
import {writerChain} from '../write/chain.ts'
import {isBuffering, mappingBetween, mappingOf} from '../write/choose-mapping.ts'
import type {DocumentCount} from '../write/one-document.ts'
import {TextBuffer} from '../write/text-buffer.ts'
import {expandsAliases} from '../write/write-tree.ts'
import {type Chunks, feed, type Outlet, type StreamOptions, startOfHeldDocument} from './feed.ts'
import {itemsAsDocuments} from './items-as-documents.ts'
import {type RecordOptions, RecordSplitter} from './record-splitter.ts'

export interface ConvertOptions extends ReadOptions, WriteOptions, RecordOptions, StreamOptions {
  from: Format
  to: Format
}

/** Converts a whole input afresh, from reader to writer with no tree between them. */
export function convertText(input: Input, options: ConvertOptions): string {
  const from = definitionOf(options.from, 'from')
  const job = new Job(options, new SourceText())
  const origin = decodeWhole(input, from, job)
  const count = from.vocabulary === 'markup' && !from.sequence ? 'one' : 'unknown'
  const outlet = connect(job, count, false)
  const frame = new Frame(from, job, outlet.sink, origin)
  frame.write(origin.text)
  frame.end()
  job.report()
  return outlet.take().join('')
}

/** Converts chunks afresh, and gives the text that each one completes. */
export function convertChunks(chunks: Chunks, options: ConvertOptions): AsyncGenerator<string[]> {
  const from = definitionOf(options.from, 'from')
  return feed(chunks, from, options, (job) => connect(job, from.sequence ? 'unknown' : 'one', true))
}

/** Whether a conversion has to hold each document, or record, whole. */
export function holdsDocuments(options: ConvertOptions): boolean {
  const from = definitionOf(options.from, 'from')
  const to = definitionOf(options.to, 'to')
  if (from.read || to.write) return true
  if (from.vocabulary === to.vocabulary) return false
  return isBuffering(mappingOf(options)) || (from.sequence === true && to.vocabulary === 'markup')
}

function connect(
  job: Job<ConvertOptions>,
  count: DocumentCount,
  isStream: boolean
): Outlet<string> {
  const {options} = job
  const from = definitionOf(options.from, 'from')
  const to = definitionOf(options.to, 'to')
  const buffer = new TextBuffer(job.core)
  const documents = options.records === undefined ? count : 'several'
  const isRecords = options.records !== undefined || from.sequence === true
  const input = {vocabulary: from.vocabulary, isRecords, isStream}
  const mapping = mappingBetween(from.vocabulary, to, options)
  const chain = writerChain(
    {from: from.vocabulary, to, mapping, documents, input},
    job,
    buffer.write
  )
  const take = (): string[] => buffer.take()
  if (options.records !== undefined) return {...byRecord(from, job, chain), take}

  const expands = from.keeps?.includes('anchors') && expandsAliases(to)
  const holds = holdsDocuments(options)
  const sink = from.itemsAreRecords && to.recordPerLine ? itemsAsDocuments(chain) : chain
  return {
    sink: expands ? new AliasExpander(sink, job.core) : sink,
    take,
    heldFrom: holds ? startOfHeldDocument : undefined
  }
}

function byRecord(
  from: FormatDefinition,
  job: Job<ConvertOptions>,
  chain: Sink
): Omit<Outlet<string>, 'take'> {
  const splitter = new RecordSplitter(from, job.options, job.core, {
    record: (document) => walk(document, chain),
    end: () => chain.close()
  })
  chain.open({type: 'root', children: []})
  return {sink: splitter.inlet, heldFrom: () => splitter.heldFrom}
}
