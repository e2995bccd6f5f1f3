import type {
  Comment,
  Document,
  Leaf,
  Member,
  PairSink,
  Parent,
  Root,
  Scalar,
  Sink,
  WriteContext
} from '@redata/core'
import {badOption, LossReport, pairsTo} from '@redata/kit'
import type {YamlWriteOptions} from '../options.ts'
import {BlockWriter} from './block-writer.ts'
import {Checker} from './checker.ts'
import {FlowWriter} from './flow-writer.ts'
import {Lines} from './lines.ts'

export function createWriter(out: (text: string) => void, context: WriteContext): Sink {
  const writer = new StreamWriter(out, context)
  // One line for each document leaves no room for comments.
  return context.indent === 0
    ? new LossReport(writer, context, ['anchors', 'tags', 'keys'])
    : writer
}

/** Writes the markers and comments around documents, and has their content written in between. */
class StreamWriter implements Sink {
  readonly #out: (text: string) => void
  readonly #lines: Lines
  readonly #checker: Checker
  readonly #content: BlockWriter | FlowWriter
  readonly #pairs: PairSink
  #root: Root | undefined
  /** The document that is open, or else the one that ended last. */
  #document: Document | undefined
  /** How many parents are open within the document, or -1 outside documents. */
  #depth = -1
  /** The document that ended last. Its `after` comments are complete only at the next call. */
  #ended: Document | undefined

  constructor(out: (text: string) => void, context: WriteContext<YamlWriteOptions>) {
    const {indent, charset} = context
    const {lineWidth} = context.options
    if (lineWidth !== undefined && !(lineWidth > 0))
      throw badOption('@redata/yaml', 'lineWidth', lineWidth, 'a number above 0')
    this.#out = out
    this.#lines = new Lines(out, charset)
    this.#checker = new Checker(context)
    this.#content =
      indent === 0
        ? new FlowWriter(out, charset)
        : new BlockWriter(this.#lines, {...context, lineWidth})
    this.#pairs = pairsTo(this.#content)
  }

  open(node: Parent): void {
    this.#checker.open(node)
    if (node.type === 'root') {
      this.#root = node
    } else if (node.type === 'document') {
      this.#openDocument(node)
    } else {
      this.#depth++
      this.#content.open(node)
    }
  }

  leaf(node: Leaf): void {
    this.#checker.leaf(node)
    if (node.type === 'comment') {
      this.#finishEnded()
      this.#writeComments([node])
    } else {
      this.#content.leaf(node)
    }
  }

  close(): void {
    this.#checker.close()
    if (this.#depth > 0) this.#content.close()
    else if (this.#depth === 0) this.#closeDocument()
    else this.#closeRoot()
    this.#depth--
  }

  plainPair(member: Member, value: Scalar): void {
    this.#checker.keys.add(member)
    this.#pairs.plainPair(member, value)
  }

  #openDocument(document: Document): void {
    const lines = this.#lines
    // Without `...`, comments at the end of one document would be read as the next one's.
    if (this.#finishEnded()) lines.start(0, '...')
    if (!this.#document) this.#writeComments(this.#root?.comments?.before)
    this.#writeComments(document.comments?.before)
    const hasHeader = lines.end()
    if (this.#document) this.#out('---\n')
    else if (hasHeader) this.#out('\n')
    this.#document = document
    this.#depth = 0
  }

  #closeDocument(): void {
    const content = this.#content
    if (content instanceof BlockWriter) content.flush()
    else this.#out('\n')
    this.#lines.end()
    this.#ended = this.#document
  }

  /** Writes the comments below the document that ended last, and says whether it had any. */
  #finishEnded(): boolean {
    const {inside = [], after = []} = this.#ended?.comments ?? {}
    this.#ended = undefined
    return this.#writeComments([...inside, ...after])
  }

  #closeRoot(): void {
    const comments = this.#root?.comments
    this.#finishEnded()
    if (!this.#document) this.#writeComments(comments?.before)
    this.#writeComments(comments?.inside)
    this.#writeComments(comments?.after)
    this.#lines.end()
  }

  /** Says whether it wrote any. */
  #writeComments(comments: Comment[] = []): boolean {
    if (this.#content instanceof FlowWriter) return false
    this.#lines.comments(0, comments)
    return comments.length > 0
  }
}
