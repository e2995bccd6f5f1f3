import type {EditContext, Node, Nodes, Parent, Range, Root, Splice} from '@redata/core'
import {isParent} from '@redata/core'
import type {OldChild} from './rules.ts'

/** How many nodes are searched for an example of the author's style. */
const mostSampled = 5000

const shortLine = 100

/** The offsets of a node that is known to stand in the original. */
export function rangeOf(node: Node): Range {
  return node as Range
}

/** The text that a tree was read from, with what it takes to look around in it. */
export class Original {
  /** The text before any change. */
  readonly text: string
  /** The tree of `text`. */
  readonly tree: Root
  /** The line end that the text uses. */
  readonly eol: string
  /** The changes in force, which `slice` applies to whatever it copies. */
  readonly splices: Splice[] = []
  readonly #context: EditContext
  readonly #habits = new Map<string, unknown>()

  constructor(context: EditContext) {
    this.text = context.text
    this.tree = context.original
    this.eol = context.eol
    this.#context = context
  }

  /** A part of the text, with `splices` made in it. */
  slice(start: number, end: number): string {
    if (this.splices.length === 0) return this.text.slice(start, end)
    let text = ''
    let at = start
    const within = this.splices.filter((splice) => splice.start < end && splice.end > start)
    for (const splice of within.sort((left, right) => left.start - right.start)) {
      if (splice.start >= at) text += this.text.slice(at, splice.start) + splice.text
      at = Math.max(at, splice.end)
    }
    return text + this.text.slice(at, end)
  }

  /** The text of a node of the original. */
  textOf(node: Node): string {
    return this.text.slice(node.start, node.end)
  }

  /** The column of an offset, counted from 0. */
  column(offset: number): number {
    // Most lines are short, and looking back along one spares a large text the index of them all.
    for (let at = offset - 1; offset - at < shortLine; at--) {
      if (at < 0 || this.text[at] === '\n') return offset - at - 1
      if (this.text[at] === '\r') break
    }
    return (this.#context.locate(offset)?.column ?? 1) - 1
  }

  /** Where the line of an offset starts. */
  lineStart(offset: number): number {
    return offset - this.column(offset)
  }

  /** Whether no line ends between two offsets. */
  isOneLine(start: number, end: number): boolean {
    return this.column(end) >= end - start
  }

  /** The spaces and tabs that start the line of an offset. */
  indentAt(offset: number): string {
    const lineStart = this.lineStart(offset)
    return this.text.slice(lineStart, Math.min(offset, this.skipBlanks(lineStart)))
  }

  /** Whether only its indent stands before an offset on its line. */
  startsLine(offset: number): boolean {
    return this.indentAt(offset).length === this.column(offset)
  }

  /** The next offset at which there is no space or tab. */
  skipBlanks(offset: number): number {
    let at = offset
    while (this.text[at] === ' ' || this.text[at] === '\t') at++
    return at
  }

  /** Where the spaces and tabs right before an offset start. */
  skipBlanksBack(offset: number): number {
    let at = offset
    while (this.text[at - 1] === ' ' || this.text[at - 1] === '\t') at--
    return at
  }

  /** The end of what a sticky pattern matches at an offset, or that offset. */
  skip(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset
    return pattern.test(this.text) ? pattern.lastIndex : offset
  }

  /** What `find` says of the author's style. It is asked once for each name. */
  habit<T>(name: string, find: () => T): T {
    if (!this.#habits.has(name)) this.#habits.set(name, find())
    return this.#habits.get(name) as T
  }

  /** The first answer that `examine` gives for the nodes near the start of the text. */
  sample<T>(examine: (node: Nodes, parent: Parent) => T | undefined): T | undefined {
    const queue: Parent[] = [this.tree]
    let room = mostSampled
    for (const parent of queue) {
      for (const node of parent.children.slice(0, 50)) {
        const answer = node.start === undefined ? undefined : examine(node, parent)
        if (answer !== undefined || --room === 0) return answer
        if (isParent(node)) queue.push(node)
      }
    }
    return undefined
  }

  /** The node of the original that has the same type and offsets as `node`. */
  find({type, start, end}: Nodes): OldChild | undefined {
    if (start === undefined) return undefined
    for (let parent: Nodes = this.tree; isParent(parent); ) {
      const index = lastStartingBy(parent.children, start)
      const node: Nodes | undefined = parent.children[index]
      if (!node) return undefined
      if (node.type === type && node.start === start && node.end === end)
        return {node, parent, index}
      parent = node
    }
    return undefined
  }
}

function lastStartingBy(children: readonly Node[], offset: number): number {
  let low = -1
  let high = children.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((children[middle]?.start ?? Number.POSITIVE_INFINITY) <= offset) low = middle
    else high = middle - 1
  }
  return low
}
