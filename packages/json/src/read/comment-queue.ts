import type {Comment, Commented, Comments} from '@redata/core'
import {addComment} from '@redata/core/internal'

/** Holds comments until the next token shows which node they belong to. */
export class CommentQueue {
  isEmpty = true
  #comments: Comment[] = []
  /** How many of them stand on the line on which the last node ended. */
  #trailing = 0

  get length(): number {
    return this.#comments.length
  }

  /** Whether any of them starts a line. */
  get hasOwnLine(): boolean {
    return this.#trailing < this.#comments.length
  }

  add(comment: Comment, startsLine: boolean): void {
    if (!startsLine && !this.hasOwnLine) this.#trailing++
    this.#comments.push(comment)
    this.isEmpty = false
  }

  /** Gives the trailing comments to `previous`, if there is one, and the rest to `node`. */
  settle(previous: Commented | undefined, node: Commented, where: keyof Comments): void {
    const trailing = this.#trailing
    for (const [index, comment] of this.take().entries()) {
      if (previous && index < trailing) addComment(previous, 'after', comment)
      else addComment(node, where, comment)
    }
  }

  take(): Comment[] {
    const comments = this.#comments
    this.#comments = []
    this.#trailing = 0
    this.isEmpty = true
    return comments
  }
}
