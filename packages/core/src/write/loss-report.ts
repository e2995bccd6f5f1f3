import type {Context} from '../contracts/context.ts'
import type {Feature} from '../contracts/format.ts'
import type {
  Comment,
  Commented,
  Element,
  Labelled,
  Leaf,
  Member,
  Parent,
  Scalar,
  Text
} from '../contracts/nodes.ts'
import type {PairSink, Sink} from '../contracts/sink.ts'
import {quote} from '../messages/text.ts'
import {isScalar} from '../tree/guards.ts'
import {pairsTo} from '../tree/plain-pairs.ts'

/** Reports what values carry that the next step will ignore. */
export class LossReport implements Sink {
  readonly #out: Sink
  readonly #pairs: PairSink
  readonly #context: Context
  readonly #keeps: readonly Feature[]
  readonly #open: Parent[] = []
  #ended: Commented | undefined

  constructor(out: Sink, context: Context, keeps: readonly Feature[]) {
    this.#out = out
    this.#pairs = pairsTo(out)
    this.#context = context
    this.#keeps = keeps
  }

  open(node: Parent): void {
    this.#end(undefined)
    this.#checkComments((node as Commented).comments?.before)
    if (node.type === 'member') this.#checkKey(node)
    else this.#checkLabels(node)
    this.#open.push(node)
    this.#out.open(node)
  }

  leaf(node: Leaf): void {
    this.#end(node)
    this.#checkComments((node as Commented).comments?.before)
    this.#checkLabels(node)
    this.#out.leaf(node)
  }

  close(end?: number): void {
    this.#end(this.#open.pop())
    if (this.#open.length === 0) this.#end(undefined)
    this.#out.close(end)
  }

  plainPair(parent: Member | Element, leaf: Scalar | Text): void {
    this.#end(parent as Member)
    this.#pairs.plainPair(parent, leaf)
  }

  /** Looks at the later comments of the node that ended before this call, now that it has them all. */
  #end(node: Commented | undefined): void {
    const comments = this.#ended?.comments
    this.#ended = node
    if (!comments) return
    this.#checkComments(comments.inside)
    this.#checkComments(comments.after)
  }

  #checkComments(comments: readonly Comment[] | undefined): void {
    if (comments === undefined || this.#keeps.includes('comments')) return
    for (const comment of comments)
      this.#context.note('comment-dropped', 'A comment is dropped', comment)
  }

  #checkLabels(node: Labelled): void {
    if (node.tag !== undefined && !this.#keeps.includes('tags')) reportTag(node, this.#context)
    if (node.anchor !== undefined && !this.#keeps.includes('anchors')) {
      const reason = `The anchor ${quote(`&${node.anchor}`)} is dropped, and its aliases are written out`
      this.#context.note('anchor-dropped', reason, node)
    }
  }

  #checkKey({key, name}: Member): void {
    if (key === undefined || this.#keeps.includes('keys')) return
    this.#checkLabels(key)
    if (key.type === 'string' || key.type === 'alias') return
    const reason = `The ${key.type} key ${quote(name)} becomes a string`
    if (isScalar(key)) this.#context.note('key-as-text', reason, key)
    else this.#context.warn('complex-key', reason, key)
  }
}

/** Reports the scalars that a format with only text cannot tell from strings. */
export function reportingTypes(out: Sink, context: Context): Sink {
  return {
    open: (node) => out.open(node),
    leaf(node) {
      if (node.type === 'null') context.note('null-as-text', 'Null becomes empty text', node)
      else if (node.type === 'number' || node.type === 'boolean')
        context.note('type-dropped', 'A number or boolean becomes text', node)
      out.leaf(node)
    },
    close: (end) => out.close(end)
  }
}

export function reportTag(node: Labelled, context: Context): void {
  const reason = `The tag ${quote(node.tag ?? '')} is dropped; only YAML keeps tags`
  context.warn('tag-dropped', reason, node)
}
