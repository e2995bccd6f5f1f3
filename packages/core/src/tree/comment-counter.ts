import type {Context} from '../contracts/context.ts'
import type {Commented, Leaf, Parent} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'

/** Holds the comments among values to `maxNodes`. They hang on nodes, so no builder is sent them. */
export class CommentCounter implements Sink {
  readonly #out: Sink
  readonly #context: Context
  readonly #open: Parent[] = []
  /** The node that ended last. It may still get comments until the next call. */
  #ended: Parent | Leaf | undefined
  #count = 0

  constructor(out: Sink, context: Context) {
    this.#out = out
    this.#context = context
  }

  open(node: Parent): void {
    this.#moveOn(undefined)
    this.#open.push(node)
    this.#out.open(node)
  }

  leaf(node: Leaf): void {
    this.#moveOn(node)
    this.#out.leaf(node)
  }

  close(end?: number): void {
    this.#moveOn(this.#open.pop())
    this.#out.close(end)
  }

  /** How many comments there were, once all is sent. */
  total(): number {
    this.#moveOn(undefined)
    return this.#count
  }

  #moveOn(next: Parent | Leaf | undefined): void {
    const comments = (this.#ended as Commented | undefined)?.comments
    if (comments) {
      const {before = [], inside = [], after = []} = comments
      this.#count += before.length + inside.length + after.length
      if (this.#count > this.#context.limits.maxNodes)
        this.#context.failLimit('maxNodes', this.#ended)
    }
    this.#ended = next
  }
}
