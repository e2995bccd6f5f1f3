import type {ArrayNode, Member, Nodes, ObjectNode} from '@redata/core'
import {type Original, rangeOf} from '@redata/kit'
import type {OldChild} from '@redata/kit/layout'

export type Collection = ObjectNode | ArrayNode

interface Key {
  start: number
  end: number
  colon: number | undefined
}

const spaceOrComment = /[ \t\r\n]+|#[^\r\n]*/y
const property = /!<[^>]*>|[&!][^ \t\r\n,[\]{}]*/y
const quotedKey = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'/sy
const endOfPlainKey = /[ \t\r\n]#|:(?=[ \t\r\n]|$)/
const endOfPlainFlowKey = /[ \t\r\n]#|:(?=[ \t\r\n,[\]{}]|$)/
const restOfLine = /[ \t]+#[^\r\n]*/y

export function isCollection(node: Nodes | undefined): node is Collection {
  return node?.type === 'object' || node?.type === 'array'
}

type Text = Pick<Original, 'text' | 'skip' | 'column'>

/** Finds in the original what its tree has no offsets for. */
export class Syntax {
  readonly #original: Text

  constructor(original: Text) {
    this.#original = original
  }

  /** The offset of the next token, past space and comments. */
  skip(offset: number): number {
    for (let at = offset; ; ) {
      const next = this.#original.skip(spaceOrComment, at)
      if (next === at) return at
      at = next
    }
  }

  /** Where a node's anchor and tag end, which is its start if it has neither. */
  endOfProperties(node: Nodes): number {
    const {start, end} = rangeOf(node)
    // Properties at the start of a block mapping's first member are that key's.
    const limit = node.type === 'object' ? (node.children[0]?.start ?? end) : end
    let at = start
    for (let next = start; next < limit; next = this.skip(at)) {
      const after = this.#original.skip(property, next)
      if (after === next) break
      at = after
    }
    return at
  }

  startOfContent(node: Nodes): number {
    return Math.min(rangeOf(node).end, this.skip(this.endOfProperties(node)))
  }

  /** The first character of a node's content, which tells its style. */
  indicatorOf(node: Nodes): string {
    const start = this.startOfContent(node)
    return start < rangeOf(node).end ? this.#original.text.charAt(start) : ''
  }

  isBracketed(node: Collection): boolean {
    const isFirstKey = this.startOfContent(node) === node.children[0]?.start
    return !isFirstKey && '[{'.includes(this.indicatorOf(node))
  }

  /** The dash of an entry in a block sequence. */
  dashOf({parent, index}: Pick<OldChild, 'parent' | 'index'>): number {
    const previous = parent.children[index - 1]
    return previous ? this.skip(rangeOf(previous).end) : this.startOfContent(parent)
  }

  /** The column of the keys or dashes of a block collection. */
  columnOf(node: Collection): number {
    return this.#original.column(this.startOfContent(node))
  }

  /** The text of a key without its `?`, and the colon behind it if there is one. */
  keyOf(member: Member, inFlow: boolean): Key {
    const {text} = this.#original
    const first = rangeOf(member).start
    const start =
      member.key?.start ??
      (/^\?\s/.test(text.slice(first, first + 2)) ? this.skip(first + 1) : first)
    if (!member.key && this.hasBlockKey(member)) return this.#blockKeyOf(member, start)
    let end = member.key?.end ?? this.#original.skip(quotedKey, start)
    if (end === start && !member.key) {
      const plain = text.slice(start, member.end)
      const stop = plain.search(inFlow ? endOfPlainFlowKey : endOfPlainKey)
      end =
        start +
        (stop === -1 ? plain : plain.slice(0, stop)).replace(/(?<![ \t\r\n])[ \t\r\n]+$/, '').length
    }
    const next = this.skip(end)
    const hasColon = text[next] === ':' && next < rangeOf(member).end
    return {start, end, colon: hasColon ? next : undefined}
  }

  /** Whether a key is a block scalar, as in `? |`. */
  hasBlockKey(member: Member): boolean {
    const {text} = this.#original
    const {start, end} = rangeOf(member)
    if (!/^\?\s/.test(text.slice(start, start + 2))) return false
    const content = member.key ? this.startOfContent(member.key) : this.skip(start + 1)
    return content < end && /[|>]/.test(text.charAt(content))
  }

  /** Such a key may hold anything, and goes on until a colon stands below its `?`. */
  #blockKeyOf(member: Member, start: number): Key {
    const {text} = this.#original
    const column = this.#original.column(rangeOf(member).start)
    const found = text.slice(start, member.end).search(new RegExp(`[\\r\\n] {${column}}:`))
    if (found === -1) return {start, end: rangeOf(member).end, colon: undefined}
    return {start, end: start + found, colon: start + found + 1 + column}
  }

  /** The end of the comment that follows a node on its line, or else that of the node. */
  endOfRemark(node: Nodes): number {
    return this.#original.skip(restOfLine, rangeOf(node).end)
  }
}
