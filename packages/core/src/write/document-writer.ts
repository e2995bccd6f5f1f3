import {Aliases} from '../aliases/aliases.ts'
import type {WriterInput} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Document, Vocabulary} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import type {Job} from '../messages/job.ts'
import {vocabularyOf} from '../tree/guards.ts'
import {ShapeCheck} from '../tree/shape-check.ts'
import {walk} from '../tree/walk.ts'
import {writerChain} from './chain.ts'
import {mapRoot} from './map-tree.ts'
import {TextBuffer} from './text-buffer.ts'
import {expandsAliases} from './write-tree.ts'

/** Writes documents that come one at a time as one text, such as the rows of a table. */
export class DocumentWriter {
  readonly #format: FormatDefinition
  readonly #job: Job<WriteOptions>
  readonly #buffer: TextBuffer
  readonly #sink: Sink
  readonly #input: WriterInput & {vocabulary: Vocabulary}

  constructor(
    to: FormatDefinition,
    job: Job<WriteOptions>,
    input: Omit<WriterInput, 'vocabulary'>
  ) {
    this.#format = to
    this.#job = job
    this.#buffer = new TextBuffer(job.core)
    this.#input = {...input, vocabulary: to.vocabulary}
    const route = {from: to.vocabulary, to, documents: 'unknown', input: this.#input} as const
    this.#sink = new ShapeCheck(writerChain(route, job, this.#buffer.write), job.core)
    this.#sink.open({type: 'root', children: []})
  }

  /** Takes more documents, and gives the text that is ready. */
  add(documents: readonly Document[]): string {
    const {vocabulary} = this.#format
    const job = this.#job
    for (const given of documents) {
      this.#input.vocabulary = vocabularyOf(given) ?? vocabulary
      const isMapped = vocabularyOf(given) !== vocabulary
      const root = isMapped && mapRoot({type: 'root', children: [given]}, vocabulary, job)
      for (const document of root ? root.children : [given]) {
        const expands = vocabulary === 'values' && expandsAliases(this.#format)
        walk(document, this.#sink, expands ? new Aliases(job.core, document) : undefined)
      }
    }
    return this.#buffer.take().join('')
  }

  /** Gives the rest of the text. */
  end(): string {
    this.#sink.close()
    this.#job.report()
    return this.#buffer.take().join('')
  }
}
