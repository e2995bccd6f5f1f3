import {AliasExpander} from '../aliases/alias-expander.ts'
import type {Format, FormatDefinition} from '../contracts/format.ts'
import type {Document, Leaf, Nodes, Parent, Vocabulary} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import {definitionOf} from '../format/definition-of.ts'
import {Job} from '../messages/job.ts'
import {quote} from '../messages/text.ts'
import {copying} from '../tree/copying.ts'
import {isMarkup} from '../tree/guards.ts'
import {ShapeCheck} from '../tree/shape-check.ts'
import {walk} from '../tree/walk.ts'
import {writerChain} from '../write/chain.ts'
import {mappingBetween} from '../write/choose-mapping.ts'
import {TextBuffer} from '../write/text-buffer.ts'
import {expandsAliases} from '../write/write-tree.ts'
import type {StreamOptions} from './feed.ts'
import {isSource, pull, type Source} from './pull.ts'

/** An event to write. A `close` need not name its node, and a `leaf` may be a whole subtree. */
export type EventToWrite =
  | {
      type: 'open'
      /** The parent that starts or ends, or the node to write whole. */
      node: Parent
    }
  | {type: 'leaf'; node: Nodes}
  | {type: 'close'; node?: Parent | undefined}

/** Events from any iterable or web stream. */
export type EventsToWrite = Source<EventToWrite>

/** The options of `writeEvents`, beside those of its format. */
export interface WriteEventsOptions extends Omit<WriteOptions, 'reformat'>, StreamOptions {
  /** The format of the output. */
  to: Format
}

/**
 * Writes events as text, piece by piece. Those of the other vocabulary go through `mapping`.
 * Content that stands in no document is given one.
 */
export async function* writeEvents<Write extends object>(
  events: EventsToWrite,
  options: WriteEventsOptions & {to: Format<object, Write>} & NoInfer<Write>
): AsyncGenerator<string> {
  const format = definitionOf(options?.to, 'to')
  const job = new Job<WriteOptions>(options)
  if (!isSource(events))
    job.core.fail('invalid-input', 'Expected events in an iterable or a stream')
  const buffer = new TextBuffer(job.core)
  const writer = new EventWriter(format, job, buffer.write)
  for await (const event of pull(events, options.signal)) {
    writer.write(event)
    for (const piece of buffer.take()) yield piece
  }
  writer.end()
  yield* buffer.take()
  job.report()
}

class EventWriter {
  readonly #format: FormatDefinition
  readonly #job: Job<WriteOptions>
  readonly #out: (text: string) => void
  readonly #open: Parent[] = []
  /** The steps depend on the vocabulary, so they are joined when the first content shows it. */
  #chain: {sink: Sink; from: Vocabulary} | undefined
  #waitingDocument: Document | undefined
  #implied: 'none' | 'open' | 'filled' = 'none'

  constructor(format: FormatDefinition, job: Job<WriteOptions>, out: (text: string) => void) {
    this.#format = format
    this.#job = job
    this.#out = out
  }

  write(event: EventToWrite): void {
    if (event?.type === 'close') {
      this.#close(event.node)
    } else if (!['open', 'leaf'].includes(event?.type) || typeof event.node?.type !== 'string') {
      this.#fail('Expected an event: `{type: "open" | "leaf" | "close", node}`')
    } else if (event.type === 'open') {
      this.#openParent(event.node)
    } else {
      walk(event.node, {
        open: (node) => this.#openParent(node),
        leaf: (node) => this.#leaf(node),
        close: () => this.#close(undefined)
      })
    }
  }

  end(): void {
    const unclosed = this.#open.at(-1)
    if (unclosed) this.#fail(`The events end before ${describe(unclosed)} is closed`)
    this.#closeImplied()
    this.#sinkFor(this.#chain?.from ?? 'values').close()
  }

  #openParent(node: Parent): void {
    const isFrame = (node.type === 'root' || node.type === 'document') && this.#isAtTop()
    if (!isFrame) this.#prepare(node).open(node)
    else if (node.type === 'document') this.#waitingDocument = node
    if (isFrame) this.#closeImplied()
    this.#open.push(node)
  }

  #leaf(node: Leaf): void {
    this.#prepare(node).leaf(node)
    if (this.#isAtTop() && !isMarkup(node)) this.#closeImplied()
  }

  #close(named: Parent | undefined): void {
    const node = this.#open.pop()
    if (!node) this.#fail('A `close` event has nothing to close')
    if (named && describe(named) !== describe(node)) {
      this.#fail(`A \`close\` event for ${describe(named)} comes while ${describe(node)} is open`)
    }
    if (node === this.#waitingDocument) this.#fail('A document closes without content')
    if (node.type === 'root') return
    this.#chain?.sink.close()
    if (this.#isAtTop() && !isMarkup(node)) this.#closeImplied()
  }

  /** Opens what has to come before some content, and gives the sink to send it to. */
  #prepare(node: Nodes): Sink {
    const sink = this.#sinkFor(isMarkup(node) ? 'markup' : 'values')
    if (this.#waitingDocument) {
      sink.open(this.#waitingDocument)
      this.#waitingDocument = undefined
    } else if (this.#isAtTop()) {
      if (this.#implied === 'filled' && node.type === 'element') this.#closeImplied()
      if (this.#implied === 'none') sink.open({type: 'document', children: []})
      this.#implied = node.type === 'element' || this.#implied === 'filled' ? 'filled' : 'open'
    }
    return sink
  }

  #closeImplied(): void {
    if (this.#implied !== 'none') this.#chain?.sink.close()
    this.#implied = 'none'
  }

  #isAtTop(): boolean {
    return (this.#open.at(-1)?.type ?? 'root') === 'root'
  }

  #sinkFor(from: Vocabulary): Sink {
    if (this.#chain && this.#chain.from !== from)
      this.#fail('Events of values and of markup are mixed')
    if (this.#chain) return this.#chain.sink
    const {core} = this.#job
    const input = {vocabulary: from, isRecords: false, isStream: true}
    const to = this.#format
    const mapping = mappingBetween(from, to, this.#job.options)
    let sink = writerChain({from, to, mapping, documents: 'one', input}, this.#job, this.#out)
    if (from === 'values' && expandsAliases(this.#format)) sink = new AliasExpander(sink, core)
    this.#chain = {sink: new ShapeCheck(copying(sink), core), from}
    this.#chain.sink.open({type: 'root', children: []})
    return this.#chain.sink
  }

  #fail(reason: string): never {
    return this.#job.core.fail('ill-nested', reason)
  }
}

function describe(node: Parent): string {
  return 'name' in node ? `the ${node.type} ${quote(node.name)}` : `the ${node.type}`
}
