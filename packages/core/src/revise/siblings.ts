import type {ElementContent} from '../contracts/nodes.ts'
import {endOfRemarks, ownRemarks, startOfCaption} from '../markup/nearby-comments.ts'

/** Gathers changes to an element's children. A new child goes after the one that was dealt with last. */
export class Siblings {
  readonly #nodes: readonly ElementContent[]
  readonly #indices: ReadonlyMap<unknown, number>
  readonly #kept: Array<ElementContent | undefined>
  /** The new children, by the index of the old one that they go before. */
  readonly #added = new Map<number, ElementContent[]>()
  /** Those that came before there was a place for them. */
  #waiting: ElementContent[] = []
  #place: number | undefined

  constructor(nodes: readonly ElementContent[]) {
    this.#nodes = nodes
    this.#indices = new Map(nodes.map((node, index) => [node, index]))
    this.#kept = [...nodes]
  }

  /** Removes a child, with the comments at the end of its line. */
  remove(node: ElementContent): void {
    for (const each of [node, ...ownRemarks(this.#nodes, this.#indexOf(node))])
      this.#kept[this.#indexOf(each)] = undefined
  }

  replace(node: ElementContent, revised: ElementContent): void {
    this.#kept[this.#indexOf(node)] = revised
    this.#place = endOfRemarks(this.#nodes, this.#indexOf(node))
  }

  /** Lets the next new children go before a child, and before the comments above it. */
  moveBefore(node: ElementContent): void {
    this.#place = startOfCaption(this.#nodes, this.#indexOf(node))
    for (const each of this.#waiting.splice(0)) this.add(each)
  }

  add(node: ElementContent): void {
    if (this.#place === undefined) this.#waiting.push(node)
    else if (!this.#added.get(this.#place)?.push(node)) this.#added.set(this.#place, [node])
  }

  result(): ElementContent[] {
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
