import type {Context, Range} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Leaf, Node, Origin, Parent, Root} from '../contracts/nodes.ts'
import type {Reader, Sink} from '../contracts/sink.ts'
import {Job} from '../messages/job.ts'
import {PartOfText, type SourceText} from '../messages/source-text.ts'
import {CommentCounter} from '../tree/comment-counter.ts'
import {addComment} from '../tree/comments.ts'
import {Nesting} from '../tree/nesting.ts'
import {shiftOffsets} from '../tree/positions.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'

/** Runs a format's reader: puts a root around its documents, and holds it to `maxDepth`. */
export class Frame implements Reader, Sink {
  /** How many documents have been opened. */
  documents = 0
  readonly #root: Root = {type: 'root', children: [], start: 0, end: 0}
  readonly #out: Sink
  readonly #context: Context
  readonly #nesting: Nesting
  readonly #reader: Reader
  #latest: Node = this.#root
  #length = 0

  /** With `origin`, a writer can see the text that the root comes from. */
  constructor(format: FormatDefinition, job: Job, out: Sink, origin?: Origin) {
    if (origin) this.#root.origin = origin
    this.#out = out
    this.#context = job.context(format.source ?? format.name)
    this.#nesting = new Nesting(job.core)
    if (!format.reader) this.#context.fail('no-reader', `The format ${format.name} cannot be read`)
    out.open(this.#root)
    this.#reader = format.reader(this, {
      ...this.#context,
      embed: (inner, range) => ({read: () => readPart(inner.definition, range, job)})
    })
  }

  /** The parents that are open, from the document down. */
  get parents(): readonly Parent[] {
    return this.#nesting.parents
  }

  /** An offset that all nodes still to come lie behind. */
  get offset(): number {
    return this.#latest.start ?? 0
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
    this.#latest = node
    this.#out.open(node)
  }

  leaf(node: Leaf): void {
    this.#latest = node
    if (this.#nesting.parents.length > 0) this.#out.leaf(node)
    else if (node.type === 'comment') addComment(this.#root, 'inside', node)
    else this.#failMisuse(`sent a ${node.type} outside a document`)
  }

  close(end?: number): void {
    if (this.#nesting.pop()) this.#out.close(end)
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
    this.#context.fail('ill-nested', `The format's reader ${what}`, this.#latest)
  }
}

/** Reads text that is already decoded. */
export function buildTree(format: FormatDefinition, text: string, job: Job): Root {
  const builder = new TreeBuilder(job.core)
  // A comment takes two characters at least, so a shorter text is spared the counting.
  const counts = format.vocabulary === 'values' && text.length > 2 * job.core.limits.maxNodes
  const frame = new Frame(format, job, counts ? new CommentCounter(builder, job.core) : builder)
  frame.write(text)
  frame.end()
  return builder.take() as Root
}

/** Reads a part of a job's text in another format. */
export function readPart(format: FormatDefinition, range: Range, job: Job): Root {
  const text = new PartOfText(job.text as SourceText, range)
  const inner = new Job(job.options, text)
  const tree = buildTree(format, text.slice(0, text.length), inner)
  inner.report()
  shiftOffsets(tree, range.start)
  return tree
}
