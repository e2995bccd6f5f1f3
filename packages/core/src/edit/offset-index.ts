import type {Nodes, Root} from '../contracts/nodes.ts'
import {walk} from '../tree/walk.ts'

/** Finds a node of the original by its type and offsets. It costs nothing until it is asked. */
export class OffsetIndex {
  readonly #original: Root
  #byStart: Map<number, Nodes[]> | undefined

  constructor(original: Root) {
    this.#original = original
  }

  find({type, start, end}: Nodes): Nodes | undefined {
    if (start === undefined) return undefined
    this.#byStart ??= indexOf(this.#original)
    return this.#byStart.get(start)?.find((old) => old.type === type && old.end === end)
  }
}

function indexOf(tree: Root): Map<number, Nodes[]> {
  const index = new Map<number, Nodes[]>()
  function add(node: Nodes): void {
    if (node.start === undefined) return
    const known = index.get(node.start)
    if (known) known.push(node)
    else index.set(node.start, [node])
  }
  walk(tree, {open: add, leaf: add, close() {}})
  return index
}
