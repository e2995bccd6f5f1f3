import {AliasExpander} from '../aliases/alias-expander.ts'
import type {Format} from '../contracts/format.ts'
import type {Mapping} from '../contracts/mapping.ts'
import type {Leaf, Parent} from '../contracts/nodes.ts'
import type {ReadOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import {definitionOf} from '../format/definition-of.ts'
import {noChildren} from '../tree/no-children.ts'
import {mappingChain} from '../write/chain.ts'
import {isBuffering, mappingOf} from '../write/choose-mapping.ts'
import {type Chunks, feed, oneByOne, type StreamOptions, startOfHeldDocument} from './feed.ts'

/** One step through a tree. The children of a parent come as events, so ignore its `children`. */
export type Event =
  | {
      /** Whether a parent starts or ends, or a node without children comes. */
      type: 'open' | 'close'
      /** The parent or the leaf. */
      node: Parent
    }
  | {type: 'leaf'; node: Leaf}

/** The options of `readEvents`, beside those of its format. */
export interface ReadEventsOptions extends Omit<ReadOptions, 'position'>, StreamOptions {
  /** The format of the input. */
  from: Format
  /** Gives the events of the other vocabulary: markup for values, and values for markup. */
  mapping?: Mapping | undefined
}

/** Reads chunks as events, document by document, without building a tree. */
export function readEvents<Read extends object>(
  chunks: Chunks,
  options: ReadEventsOptions & {from: Format<Read>} & NoInfer<Read>
): AsyncGenerator<Event> {
  const format = definitionOf(options?.from, 'from')
  const batches = feed(chunks, format, options, (job) => {
    const queue = new EventQueue()
    let sink: Sink = queue
    if (options.mapping) {
      const to = format.vocabulary === 'values' ? 'markup' : 'values'
      sink = mappingChain(mappingOf(options), to, job, sink)
      if (format.keeps?.includes('anchors')) sink = new AliasExpander(sink, job.core)
    }
    const holds = options.mapping && isBuffering(mappingOf(options))
    return {sink, take: () => queue.take(), heldFrom: holds ? startOfHeldDocument : undefined}
  })
  return oneByOne(batches, options)
}

class EventQueue implements Sink {
  readonly #open: Parent[] = []
  #events: Event[] = []

  open(node: Parent): void {
    if (node.type === 'root') return
    // The caller may want to collect children here.
    if (node.children === noChildren) node.children = []
    this.#open.push(node)
    this.#events.push({type: 'open', node})
  }

  leaf(node: Leaf): void {
    this.#events.push({type: 'leaf', node})
  }

  close(end?: number): void {
    const node = this.#open.pop()
    if (!node) return
    if (end !== undefined) node.end = end
    this.#events.push({type: 'close', node})
  }

  take(): Event[] {
    const events = this.#events
    this.#events = []
    return events
  }
}
