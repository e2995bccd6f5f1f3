import type {Context} from '../contracts/context.ts'
import type {Leaf, Parent} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {copying} from '../tree/copying.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'
import {walk} from '../tree/walk.ts'

/** The element that holds several documents of markup, where there can only be one. */
export const documentsWrapper = 'documents'

/** What is known in advance about the number of documents. */
export type DocumentCount = 'one' | 'several' | 'unknown'

/** Lets a markup writer see at most one document, by wrapping several in one element. */
export function oneDocument(out: Sink, context: Context, count: DocumentCount): Sink {
  if (count === 'one') return new SecondDocumentGuard(out, context)
  return count === 'several' ? new Wrapper(out, context) : new FirstDocumentHolder(out, context)
}

class SecondDocumentGuard implements Sink {
  readonly #out: Sink
  readonly #context: Context
  #documents = 0

  constructor(out: Sink, context: Context) {
    this.#out = out
    this.#context = context
  }

  open(node: Parent): void {
    if (node.type === 'document' && ++this.#documents > 1) {
      const reason =
        'A second document cannot follow one that is already written as markup; read the input as a sequence, such as with `jsonl`'
      this.#context.fail('several-documents', reason, node)
    }
    this.#out.open(node)
  }

  leaf(node: Leaf): void {
    this.#out.leaf(node)
  }

  close(end?: number): void {
    this.#out.close(end)
  }
}

class Wrapper implements Sink {
  readonly #out: Sink
  readonly #context: Context
  #depth = 0
  #isWrapperOpen = false

  constructor(out: Sink, context: Context) {
    this.#out = out
    this.#context = context
  }

  open(node: Parent): void {
    this.#depth++
    if (node.type === 'document') return
    if (node.type === 'element' && !this.#isWrapperOpen) this.#openWrapper(node)
    this.#out.open(node)
    if (node.type === 'root') this.#out.open({type: 'document', children: []})
  }

  leaf(node: Leaf): void {
    if (node.type === 'doctype')
      this.#context.note('doctype-dropped', 'The doctype is dropped', node)
    else if (node.type !== 'declaration') this.#out.leaf(node)
  }

  close(end?: number): void {
    this.#depth--
    if (this.#depth === 0) {
      if (!this.#isWrapperOpen) this.#openWrapper()
      this.#out.close()
      this.#out.close()
    }
    if (this.#depth !== 1) this.#out.close(end)
  }

  #openWrapper(first?: Parent & {type: 'element'}): void {
    this.#isWrapperOpen = true
    this.#context.note(
      'documents-wrapped',
      `The documents are wrapped in \`<${documentsWrapper}>\``
    )
    // With a child in sight, a writer can indent without waiting to see whether text follows.
    const children = first ? [first] : []
    this.#out.open({
      type: 'element',
      name: documentsWrapper,
      namespace: null,
      attributes: [],
      children
    })
  }
}

/** Holds the first document until it is clear whether another follows. */
class FirstDocumentHolder implements Sink {
  readonly #out: Sink
  readonly #context: Context
  readonly #builder: TreeBuilder
  #target: Sink
  #isHolding = true
  #documents = 0

  constructor(out: Sink, context: Context) {
    this.#out = out
    this.#context = context
    this.#builder = new TreeBuilder(context)
    this.#target = copying(this.#builder)
  }

  open(node: Parent): void {
    if (node.type === 'document' && ++this.#documents === 2) this.#release()
    this.#target.open(node)
  }

  leaf(node: Leaf): void {
    this.#target.leaf(node)
  }

  close(end?: number): void {
    if (this.#isHolding && this.#builder.depth === 1) this.#release()
    this.#target.close(end)
  }

  #release(): void {
    this.#builder.close()
    const root = this.#builder.take() as Parent
    this.#isHolding = false
    this.#target = this.#documents === 1 ? this.#out : new Wrapper(this.#out, this.#context)
    this.#target.open(root)
    for (const document of root.children) walk(document, this.#target)
  }
}
