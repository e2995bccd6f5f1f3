import type {Context} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Element, Leaf, Member, Origin, Parent, Root, Scalar, Text} from '../contracts/nodes.ts'
import type {PairSink, Reader, Sink} from '../contracts/sink.ts'
import type {Job} from '../messages/job.ts'
import {addComment} from '../tree/comments.ts'
import {Nesting} from '../tree/nesting.ts'
import {pairsTo} from '../tree/plain-pairs.ts'

/** The part of a format's definition that reads. */
export type Reading = Pick<FormatDefinition, 'name' | 'source' | 'reader'>

/** Runs a format's reader: puts a root around its documents, and holds it to `maxDepth`. */
export class Frame implements Reader, Sink {
  /** How many documents have been opened. */
  documents = 0
  /** An offset that all nodes still to come lie behind. */
  offset = 0
  readonly #root: Root = {type: 'root', children: [], start: 0, end: 0}
  readonly #out: Sink
  readonly #pairs: PairSink
  readonly #context: Context
  readonly #nesting: Nesting
  readonly #reader: Reader
  #length = 0

  /** With `origin`, a writer can see the text that the root comes from. */
  constructor(format: Reading, job: Job, out: Sink, origin?: Origin) {
    if (origin) this.#root.origin = origin
    this.#out = out
    this.#pairs = pairsTo(out)
    this.#context = job.context(format.source ?? format.name)
    this.#nesting = new Nesting(job.core)
    if (!format.reader) this.#context.fail('no-reader', `The format ${format.name} cannot be read`)
    out.open(this.#root)
    this.#reader = format.reader(this, {
      ...this.#context,
      embed: (inner, range) => ({read: () => inner.readPart(range, job)})
    })
  }

  /** The parents that are open, from the document down. */
  get parents(): readonly Parent[] {
    return this.#nesting.parents
  }

  write(text: string): void {
    this.#length += text.length
    this.#reader.write(text)
  }

  end(): void {
    this.#reader.end()
    if (this.parents.length > 0) this.#failMisuse(`left a ${this.parents.at(-1)?.type} open`)
    this.#out.close(this.#length)
  }

  open(node: Parent): void {
    if (this.#nesting.parents.length === 0 && !this.#startsDocument(node)) return
    this.#nesting.push(node)
    this.offset = node.start ?? 0
    this.#out.open(node)
  }

  leaf(node: Leaf): void {
    this.offset = node.start ?? 0
    if (this.#nesting.parents.length > 0) this.#out.leaf(node)
    else if (node.type === 'comment') addComment(this.#root, 'inside', node)
    else this.#failMisuse(`sent a ${node.type} outside a document`)
  }

  close(end?: number): void {
    if (this.#nesting.pop()) this.#out.close(end)
  }

  plainPair(parent: Member | Element, leaf: Scalar | Text): void {
    if (this.#nesting.parents.length === 0) this.#startsDocument(parent)
    this.#nesting.check(parent)
    this.offset = leaf.start ?? 0
    this.#pairs.plainPair(parent, leaf)
  }

  #startsDocument(node: Parent): boolean {
    if (node.type === 'document') {
      this.documents++
      return true
    }
    // A reader that walks a tree of its own sends a root too; ours stands in for it.
    if (node.type !== 'root') this.#failMisuse(`sent a ${node.type} outside a document`)
    if (node.comments) this.#root.comments = node.comments
    return false
  }

  #failMisuse(what: string): never {
    this.#context.fail('ill-nested', `The format's reader ${what}`, this.offset)
  }
}
