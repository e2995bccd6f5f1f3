import type {Context} from '../contracts/context.ts'
import type {Element, Leaf, Member, Nodes, Parent, Scalar, Text} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'

/** Builds a tree out of the very nodes that it is sent, so it takes only nodes that are fresh. */
export class TreeBuilder implements Sink {
  readonly #context: Context
  // Children wait on one shared stack, so that each parent gets an array of exactly its size.
  readonly #waiting: Nodes[] = []
  readonly #firstChildren: number[] = []
  #size = 0
  #room: number

  constructor(context: Context) {
    this.#context = context
    this.#room = context.limits.maxNodes
  }

  /** How many parents are open. */
  get depth(): number {
    return this.#firstChildren.length
  }

  open(node: Parent): void {
    if (node.type === 'element') this.#room -= node.attributes.length
    this.#add(node)
    this.#firstChildren.push(this.#size)
  }

  leaf(node: Leaf): void {
    this.#add(node)
  }

  close(end?: number): void {
    const waiting = this.#waiting
    const first = this.#firstChildren.pop() as number
    const parent = waiting[first - 1] as {children: Nodes[]; end?: number | undefined}
    const count = this.#size - first
    parent.children = count === 1 ? [waiting[first] as Nodes] : waiting.slice(first, this.#size)
    if (end !== undefined) parent.end = end
    this.#size = first
  }

  plainPair(parent: Member | Element, leaf: Scalar | Text): void {
    this.#add(parent)
    if (--this.#room < 0) this.#context.failLimit('maxNodes', leaf)
    const holder: {children: Nodes[]} = parent
    holder.children = [leaf]
  }

  /** Takes back the node that ended last. */
  dropLast(): void {
    this.#size--
  }

  /** Gives the finished tree, and starts on another. Both count towards `maxNodes`. */
  take(): Nodes {
    const tree = this.#waiting[0] as Nodes
    this.#waiting.length = 0
    this.#size = 0
    return tree
  }

  #add(node: Nodes): void {
    if (--this.#room < 0) this.#context.failLimit('maxNodes', node)
    this.#waiting[this.#size++] = node
  }
}
