import type {Context} from '../contracts/context.ts'
import type {FormatDescription} from '../contracts/format.ts'
import type {Leaf, ObjectNode, Parent} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {copying} from '../tree/copying.ts'
import {sortAttributes} from '../tree/sort-attributes.ts'
import {sortedTree} from '../tree/sort-keys.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'
import {walk} from '../tree/walk.ts'

/** Sorts members and attributes. It holds one outermost object at a time, so lists still stream. */
export class KeySorter implements Sink {
  readonly #out: Sink
  readonly #context: Context
  readonly #format: FormatDescription
  #held: {object: ObjectNode; builder: TreeBuilder; sink: Sink} | undefined

  constructor(out: Sink, context: Context, format: FormatDescription) {
    this.#out = out
    this.#context = context
    this.#format = format
  }

  open(node: Parent): void {
    if (this.#target() === this.#out && node.type === 'object') {
      const builder = new TreeBuilder(this.#context)
      this.#held = {object: node, builder, sink: copying(builder)}
    }
    const sink = this.#held?.sink ?? this.#out
    sink.open(
      node.type === 'element' ? {...node, attributes: sortAttributes(node.attributes)} : node
    )
  }

  leaf(node: Leaf): void {
    this.#target().leaf(node)
  }

  close(end?: number): void {
    this.#target().close(end)
  }

  /** An object is sent on one call after its end, when it has all its comments. */
  #target(): Sink {
    if (this.#held?.builder.depth === 0) {
      const {object, builder} = this.#held
      const whole = {...(builder.take() as ObjectNode), comments: object.comments}
      this.#held = undefined
      walk(sortedTree(whole, this.#format), this.#out)
    }
    return this.#held?.sink ?? this.#out
  }
}
