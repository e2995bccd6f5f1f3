import type {Context} from '../contracts/context.ts'
import type {Labelled, Leaf, Member, ObjectNode, Parent, Scalar} from '../contracts/nodes.ts'
import type {PairSink, Sink} from '../contracts/sink.ts'
import {KeyStack} from '../tree/key-stack.ts'
import {pairsTo} from '../tree/plain-pairs.ts'
import {TreeBuilder} from '../tree/tree-builder.ts'
import {walk} from '../tree/walk.ts'
import {Aliases} from './aliases.ts'

/**
 * Resolves aliases and merges in a stream of fresh nodes. It holds only what it must: anchored
 * values, and the rest of an object from its merge key on, since a later member overrides.
 */
export class AliasExpander implements Sink {
  readonly #out: Sink
  readonly #pairs: PairSink
  readonly #context: Context
  readonly #keys = new KeyStack()
  readonly #isObject: boolean[] = []
  #aliases: Aliases
  #held: TreeBuilder
  #isHoldingRest = false

  constructor(out: Sink, context: Context) {
    this.#out = out
    this.#pairs = pairsTo(out)
    this.#context = context
    this.#aliases = new Aliases(context)
    this.#held = new TreeBuilder(context)
  }

  open(node: Parent): void {
    if (this.#held.depth > 0 || (node as Labelled).anchor !== undefined) {
      this.#held.open(node)
    } else if (node.type === 'member' && node.merge) {
      this.#isHoldingRest = true
      this.#held.open({type: 'object', children: []})
      this.#held.open(node)
    } else {
      this.#pass(node)
    }
  }

  leaf(node: Leaf): void {
    if (this.#held.depth > 0) {
      this.#held.leaf(node)
      return
    }
    if (node.type === 'alias' || (node as Labelled).anchor !== undefined) this.#aliases.add(node)
    if (node.type === 'alias') walk(node, this.#out, this.#aliases)
    else this.#out.leaf(node)
  }

  close(end?: number): void {
    if (this.#held.depth === 0) {
      if (this.#isObject.pop()) this.#keys.leave()
      this.#out.close(end)
      return
    }
    this.#held.close(end)
    if (this.#held.depth > 0) return
    const tree = this.#held.take()
    this.#aliases.add(tree)
    if (this.#isHoldingRest) this.#sendRest(tree as ObjectNode, end)
    else walk(tree, this.#out, this.#aliases)
  }

  plainPair(member: Member, value: Scalar): void {
    if (this.#held.depth > 0) {
      this.#held.plainPair(member, value)
    } else {
      this.#keys.add(member.name)
      this.#pairs.plainPair(member, value)
    }
  }

  #pass(node: Parent): void {
    const {type} = node
    if (type === 'member') {
      this.#keys.add(node.name)
      if (node.key) this.#aliases.add(node.key)
    } else if (type === 'object') {
      this.#keys.enter()
    } else if (type === 'document') {
      this.#aliases = new Aliases(this.#context)
      this.#held = new TreeBuilder(this.#context)
    }
    this.#isObject.push(type === 'object')
    this.#out.open(node)
  }

  #sendRest(rest: ObjectNode, end: number | undefined): void {
    this.#isHoldingRest = false
    const own = new Set(rest.children)
    for (const member of this.#aliases.members(rest)) {
      if (own.has(member) || !this.#keys.has(member.name)) walk(member, this.#out, this.#aliases)
    }
    this.close(end)
  }
}
