import type {SourceText} from '../messages/source-text.ts'
import {isParent} from '../tree/guards.ts'
import type {Node, Nodes, Origin, Parent, Root} from '../tree/nodes.ts'
import type {Seat, Splice} from './reprinter.ts'

/** How many nodes are searched for an example of the author's style. */
const mostSampled = 5000

/** The offsets of a node that is known to stand in the original. */
export function rangeOf(node: Node): {start: number; end: number} {
  return node as {start: number; end: number}
}

/** The text that a tree was read from, and that text read again. */
export class Original {
  readonly text: string
  readonly options: Origin['options']
  readonly tree: Root
  /** The line end that the text uses. */
  readonly eol: string
  /** The changes in force, which `slice` applies to whatever it copies. */
  readonly splices: Splice[] = []
  readonly #lines: SourceText

  constructor(origin: Origin, tree: Root, lines: SourceText) {
    this.text = origin.text
    this.options = origin.options
    this.tree = tree
    this.eol = /\r\n?|\n/.exec(origin.text)?.[0] ?? '\n'
    this.#lines = lines
  }

  slice(start: number, end: number): string {
    let text = ''
    let at = start
    const within = this.splices.filter((splice) => splice.start < end && splice.end > start)
    for (const splice of within.sort((left, right) => left.start - right.start)) {
      if (splice.start >= at) text += this.text.slice(at, splice.start) + splice.text
      at = Math.max(at, splice.end)
    }
    return text + this.text.slice(at, end)
  }

  textOf(node: Node): string {
    return this.text.slice(node.start, node.end)
  }

  /** Counted from 0. */
  column(offset: number): number {
    return (this.#lines.point(offset)?.column ?? 1) - 1
  }

  isOneLine(start: number, end: number): boolean {
    return this.column(end) >= end - start
  }

  /** The spaces and tabs that start the line of an offset. */
  indentAt(offset: number): string {
    const lineStart = offset - this.column(offset)
    return this.text.slice(lineStart, Math.min(offset, this.skipBlanks(lineStart)))
  }

  startsLine(offset: number): boolean {
    return this.indentAt(offset).length === this.column(offset)
  }

  /** The next offset at which there is no space or tab. */
  skipBlanks(offset: number): number {
    let at = offset
    while (this.text[at] === ' ' || this.text[at] === '\t') at++
    return at
  }

  /** The end of what a sticky pattern matches at an offset, or that offset. */
  skip(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset
    return pattern.test(this.text) ? pattern.lastIndex : offset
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

  /** The seat of the node that has the same type and offsets as `node`. */
  find({type, start, end}: Nodes): Seat | undefined {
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
