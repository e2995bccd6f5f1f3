import {AliasExpander} from '../aliases/alias-expander.ts'
import type {Context} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {
  Document,
  DocumentContent,
  Element,
  Leaf,
  Member,
  Nodes,
  Parent,
  Scalar,
  Text
} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {withInherited} from '../markup/namespaces.ts'
import {badOption} from '../messages/bad-option.ts'
import {coreSource} from '../messages/limits.ts'
import {quote} from '../messages/text.ts'
import {Pattern} from '../pattern/pattern.ts'
import {copying} from '../tree/copying.ts'
import {sendInSteps} from '../tree/plain-pairs.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'
import {Locator} from './locator.ts'

/** A record that is being built, or that waits for the one around it to be delivered first. */
interface Pending {
  builder: TreeBuilder
  sink: Sink
  start: number | undefined
}

/** The options that say what the records of an input are. */
export interface RecordOptions {
  /** A pattern such as `/orders/order`, whose matches are the records. Default: each document, or each row of a table. */
  records?: string | undefined
  /** URIs by prefix, for `records`; `''` is the namespace of element names without a prefix. */
  namespaces?: Readonly<Record<string, string>> | undefined
}

/** Takes the records of a stream. */
export interface RecordTarget {
  record(document: Document): void
  end?(): void
}

/** Cuts a stream into small trees: its documents, or the matches of a pattern. */
export class RecordSplitter implements Sink {
  /** Where the reader's events go. */
  readonly inlet: Sink = this
  readonly #context: Context
  readonly #target: RecordTarget
  readonly #locator: Locator | undefined
  /** Matches may nest, so several records can be open at once. */
  readonly #open: Pending[] = []
  #found: Pending[] = []
  /** The pattern, until something matches it. */
  #unmatched: string | undefined
  #copies = false
  #held = 0
  #depth = 0

  constructor(
    format: FormatDefinition,
    {records: pattern, namespaces = {}}: RecordOptions,
    context: Context,
    target: RecordTarget
  ) {
    this.#context = context
    this.#target = target
    if (pattern === undefined) return
    if (typeof pattern !== 'string') throw badOption(coreSource, 'records', pattern, 'a pattern')
    if (!isNamespaces(namespaces))
      throw badOption(coreSource, 'namespaces', namespaces, 'an object of URIs by prefix')
    this.#locator = new Locator(new Pattern(pattern), namespaces)
    this.#unmatched = pattern
    // A record cannot take along the anchors outside it, which later aliases still need intact.
    this.#copies = format.keeps?.includes('anchors') === true
    if (this.#copies) this.inlet = new AliasExpander(this, context)
  }

  /** Where the outermost open record starts. */
  get heldFrom(): number | undefined {
    return this.#open[0]?.start
  }

  open(node: Parent): void {
    if (this.#depth++ === 0) return
    const isMatch = this.#locator?.open(node) ?? node.type === 'document'
    this.#count(node)
    for (const {sink} of this.#open) sink.open(node)
    if (node.type === 'element') {
      for (const {value, start, end} of this.#locator?.attributes(node) ?? [])
        this.#addLeafRecord({type: 'string', value, start, end})
    }
    if (!isMatch) return
    const record = this.#begin(node)
    const scope = this.#locator?.scope
    record.sink.open(
      scope && node.type === 'element' ? withInherited(node, scope.bindings, this.#context) : node
    )
    this.#open.push(record)
  }

  leaf(node: Leaf): void {
    this.#count(node)
    for (const {sink} of this.#open) sink.leaf(node)
    if (this.#locator?.leaf(node)) this.#addLeafRecord(node)
  }

  close(end?: number): void {
    if (--this.#depth === 0) {
      if (this.#unmatched !== undefined) this.#warnUnmatched(this.#unmatched)
      this.#target.end?.()
      return
    }
    this.#locator?.close()
    for (const {sink} of this.#open) sink.close(end)
    if (this.#open.at(-1)?.builder.depth !== 0) return
    this.#open.pop()
    if (this.#open.length === 0) this.#flush()
  }

  plainPair(parent: Member | Element, leaf: Scalar | Text): void {
    // Without a pattern, the one open record is a document.
    const record = this.#locator ? undefined : this.#open[0]
    if (record) {
      this.#count(parent)
      this.#count(leaf)
      record.builder.plainPair(parent, leaf)
    } else {
      sendInSteps(this, parent, leaf)
    }
  }

  #warnUnmatched(pattern: string): void {
    const remedy = 'a pattern starts at the top, or at any depth with `//`'
    this.#context.warn(
      'no-records',
      `Nothing matches ${quote(pattern)}, so there are no records; ${remedy}`
    )
  }

  #addLeafRecord(node: Leaf): void {
    this.#begin(node).sink.leaf(node)
    if (this.#open.length === 0) this.#flush()
  }

  #count(node: Nodes): void {
    this.#held += this.#open.length
    if (this.#held > this.#context.limits.maxNodes) this.#context.failLimit('maxNodes', node)
  }

  #begin({start}: Nodes): Pending {
    const builder = new TreeBuilder(this.#context)
    const sink = this.#copies || this.#open.length > 0 ? copying(builder) : builder
    const record = {builder, sink, start}
    this.#found.push(record)
    return record
  }

  #flush(): void {
    const found = this.#found
    this.#found = []
    this.#held = 0
    this.#unmatched = undefined
    for (const {builder} of found) {
      const node = builder.take() as Document | DocumentContent
      const {start, end} = node
      this.#target.record(
        node.type === 'document' ? node : {type: 'document', children: [node], start, end}
      )
    }
  }
}

function isNamespaces(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return Object.values(value).every((uri) => typeof uri === 'string')
}
