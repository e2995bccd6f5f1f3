import type {Point} from 'unist'
import type {Node} from '../contracts/nodes.ts'
import {excerptReach, SourceText} from '../messages/source-text.ts'

/** Releasing costs as much as the stream is deep, so it waits until there is this much to gain. */
const leastReleased = 4096

/** Lets go of the input that a stream is done with, so that places stay true while memory stays flat. */
export class StreamedText extends SourceText {
  #start = 0
  #pinned = new Map<number, Point>()

  /** Forgets the text before `offset`, but not the lines and columns of the nodes to `pin`. */
  release(offset: number, pin: readonly Node[]): void {
    let cut = offset - excerptReach
    if (cut - this.#start < leastReleased) return
    if (this.slice(cut, cut + 1) === '\n') cut++
    const pinned = new Map<number, Point>()
    for (const {start = 0} of pin) {
      const point = this.point(start)
      if (point) pinned.set(start, point)
    }
    this.cut(cut)
    this.#start = cut
    this.#pinned = pinned
  }

  override point(offset: number): Point | undefined {
    return super.point(offset) ?? this.#pinned.get(offset)
  }
}
