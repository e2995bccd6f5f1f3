import type {Comment, Commented} from '@redata/core'
import {spellComment} from './spell.ts'

/** Spells the comments of jsonc. `newline` is a line break and an indent, or empty when minified. */
export class CommentWriter {
  /** The nodes that have ended since the last line did. Their comments go behind the comma. */
  #ended: Commented[] = []

  ended(node: Commented): void {
    this.#ended.push(node)
  }

  /** The comments that end the current line. */
  trailing(newline: string): string {
    const comments = this.#ended.flatMap((node) => node.comments?.after ?? [])
    this.#ended = []
    const spelt = comments.map((comment) => spellComment(comment, newline !== ''))
    return spelt.length === 0 ? '' : (newline && ' ') + spelt.join(newline)
  }

  /** Comments on lines of their own, each after a `newline`. */
  lines(comments: readonly Comment[] | undefined, newline: string): string {
    return (
      comments?.map((comment) => newline + spellComment(comment, newline !== '')).join('') ?? ''
    )
  }

  /** Comments in the middle of a line. */
  inline(comments: readonly Comment[] | undefined): string {
    return comments?.map((comment) => `${spellComment(comment, false)} `).join('') ?? ''
  }
}
