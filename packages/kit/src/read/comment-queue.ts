import type {Comment, Commented, Comments, Context} from '@redata/core'
import {addComment} from '@redata/core/internal'

/** No comment on a line of its own is indented more than this, and all others count as if they were. */
export const anyIndent = 2 ** 30 - 1

interface Waiting {
  comment: Comment
  indent: number
}

/**
 * Comments that have been read, until what follows shows which node they describe. They leave from
 * the front only, so they keep their order, and each leaves once.
 */
export class CommentQueue {
  /** Holds all comments back, as inside a key, which has no place for them. */
  paused = false
  readonly #context: Context
  readonly #waiting: Waiting[] = []
  #size = 0
  /** How many of the waiting comments are set apart from what follows. */
  #setApart = 0
  #lastOnOwnLine = 0

  constructor(context: Context) {
    this.#context = context
  }

  /** `indent` is left out for a comment that shares its line. */
  add(comment: Comment, indent = Infinity): void {
    const {limits} = this.#context
    this.#size += comment.value.length
    if (this.#size > limits.maxSize) this.#context.failLimit('maxSize', comment)
    if (this.#waiting.length >= limits.maxNodes) this.#context.failLimit('maxNodes', comment)
    this.#waiting.push({comment, indent})
    if (indent <= anyIndent) this.#lastOnOwnLine = this.#waiting.length
  }

  /** Whether no comment is waiting. */
  get isEmpty(): boolean {
    return this.#waiting.length === 0
  }

  /** Whether any of the waiting comments starts a line. */
  get hasOwnLine(): boolean {
    return this.#lastOnOwnLine > 0
  }

  /** Sets the waiting comments apart from what follows, as a blank line does. */
  addBlankLine(): void {
    this.#setApart = this.#waiting.length
  }

  /** Attaches all that are waiting. */
  attachAll(node: Commented, where: keyof Comments): void {
    if (this.#waiting.length > 0) this.#attach(node, where, this.#waiting.length)
  }

  /** Attaches those that share a line with something, or are indented more than `indent`. */
  attachIndented(node: Commented, where: keyof Comments, indent: number): void {
    if (this.#waiting.length === 0) return
    let count = 0
    while ((this.#waiting[count]?.indent ?? -1) > indent) count++
    this.#attach(node, where, count)
  }

  /** Gives those that end its line to `previous`, if there is one, and the rest to `node`. */
  settle(previous: Commented | undefined, node: Commented, where: keyof Comments): void {
    if (previous) this.attachIndented(previous, 'after', anyIndent)
    this.attachAll(node, where)
  }

  /** Puts those that stand above an offset before a node. */
  attachAbove(node: Commented, offset: number): void {
    if (this.#waiting.length === 0) return
    let count = 0
    while ((this.#waiting[count]?.comment.start ?? Infinity) < offset) count++
    this.#attach(node, 'before', count)
  }

  /** Puts those that are set apart from what follows before a node. */
  attachHeader(node: Commented): void {
    this.#attach(node, 'before', this.#setApart)
  }

  /** Removes comments from the front: all, unless told how many. */
  take(count = this.#waiting.length): Comment[] {
    const taken = this.#waiting.splice(0, count).map(({comment}) => comment)
    for (const {value} of taken) this.#size -= value.length
    this.#setApart = Math.max(this.#setApart - count, 0)
    this.#lastOnOwnLine = Math.max(this.#lastOnOwnLine - count, 0)
    return taken
  }

  #attach(node: Commented, where: keyof Comments, count: number): void {
    if (this.paused || count === 0) return
    for (const comment of this.take(count)) addComment(node, where, comment)
  }
}
