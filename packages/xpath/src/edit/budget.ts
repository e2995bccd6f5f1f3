import type {Context, Nodes} from '@redata/core'
import {eachNode} from '@redata/core/internal'

interface Size {
  nodes: number
  characters: number
}

/** Holds what edits make to `maxNodes` and `maxSize`, before any of it is copied into the tree. */
export class Budget {
  readonly #tree: Nodes
  readonly #context: Context
  readonly #sizes = new WeakMap<Nodes, Size>()
  /** Counting the tree takes time, so that waits until this estimate passes the limit. */
  #estimate: number
  #reserved: Size = {nodes: 0, characters: 0}

  constructor(tree: Nodes, context: Context) {
    this.#tree = tree
    this.#context = context
    this.#estimate = (tree.type === 'root' && tree.origin?.text.length) || 0
  }

  /** Call it once all that was reserved is in the tree, or has been given up. */
  settle(): void {
    this.#reserved = {nodes: 0, characters: 0}
  }

  /** Makes room for one copy of `content`. `extra` is -1 if it takes the place of a node. */
  reserve(content: Nodes, extra: number, place?: Nodes): void {
    const size = this.#sizes.get(content) ?? sizeOf(content)
    if ('children' in content) this.#sizes.set(content, size)
    const {limits, failLimit} = this.#context
    const reserved = this.#reserved
    const growth = size.nodes + extra
    reserved.characters += size.characters
    if (reserved.characters > limits.maxSize) failLimit('maxSize', place)
    reserved.nodes += growth
    this.#estimate += growth
    if (growth === 0 || this.#estimate <= limits.maxNodes) return
    this.#estimate = sizeOf(this.#tree).nodes + reserved.nodes
    if (this.#estimate > limits.maxNodes) failLimit('maxNodes', place)
  }
}

function sizeOf(top: Nodes): Size {
  const size = {nodes: 0, characters: 0}
  eachNode(top, (node) => {
    size.nodes++
    if ('value' in node && typeof node.value === 'string') size.characters += node.value.length
  })
  return size
}
