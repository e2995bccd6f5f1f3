import type {Nodes} from '../contracts/nodes.ts'
import {endOfRemarks, ownRemarks, startOfCaption} from '../markup/nearby-comments.ts'

/** Gathers changes to the children of one node. A new child goes after the one that was dealt with last. */
export class Siblings<Child extends Nodes> {
  readonly #nodes: readonly Child[]
  readonly #indices: ReadonlyMap<unknown, number>
  readonly #kept: Array<Child | undefined>
  /** The new children, by the index of the old one that they go before. */
  readonly #added = new Map<number, Child[]>()
  /** Those that came before there was a place for them. */
  #waiting: Child[] = []
  #place: number | undefined

  constructor(nodes: readonly Child[]) {
    this.#nodes = nodes
    this.#indices = new Map(nodes.map((node, index) => [node, index]))
    this.#kept = [...nodes]
  }

  /** Removes a child, with the comments at the end of its line. */
  remove(node: Child): void {
    for (const each of [node, ...ownRemarks(this.#nodes, this.#indexOf(node))])
      this.#kept[this.#indexOf(each)] = undefined
  }

  replace(node: Child, revised: Child): void {
    this.#kept[this.#indexOf(node)] = revised
    this.moveAfter(node)
  }

  /** Lets the next new children go after a child, and after the comments that end its line. */
  moveAfter(node: Child): void {
    this.#place = endOfRemarks(this.#nodes, this.#indexOf(node))
  }

  moveToEnd(): void {
    this.#place = this.#nodes.length
  }

  /** Lets the next new children go before a child, and before the comments above it. */
  moveBefore(node: Child): void {
    this.#place = startOfCaption(this.#nodes, this.#indexOf(node))
    for (const each of this.#waiting.splice(0)) this.add(each)
  }

  add(node: Child): void {
    if (this.#place === undefined) this.#waiting.push(node)
    else if (!this.#added.get(this.#place)?.push(node)) this.#added.set(this.#place, [node])
  }

  result(): Child[] {
    const children = [...this.#kept, undefined].flatMap((node, index) => [
      ...(this.#added.get(index) ?? []),
      ...(node ? [node] : [])
    ])
    return [...children, ...this.#waiting]
  }

  #indexOf(node: unknown): number {
    return this.#indices.get(node) as number
  }
}
