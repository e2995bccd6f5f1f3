import type {Nodes, Parent, Range, Value} from '@redata/core'
import {rangeOf} from '@redata/kit'
import {isCollection, Syntax} from '../reprint/syntax.ts'
import {search} from './actions.ts'

/** A member, an item of a block list, or the content of a document. */
export interface Entry extends Range {
  node: Nodes
  value: Value
  /** The column of its key or dash, or -1 for the content of a document. */
  column: number
}

const lineEnd = /[\r\n]|$/g

/** The lines and entries of a YAML text. */
export class Entries {
  readonly text: string
  readonly syntax: Syntax = new Syntax(this)

  constructor(text: string) {
    this.text = text
  }

  /** The entry of a child. It starts at the key or dash. */
  of(parent: Parent, index: number): Entry {
    const node = parent.children[index] as Nodes
    const value = (node.type === 'member' ? node.children[0] : node) as Value
    const start =
      parent.type === 'array' ? this.syntax.dashOf({parent, index}) : rangeOf(node).start
    const column = parent.type === 'document' ? -1 : this.column(start)
    return {node, value, start, end: rangeOf(node).end, column}
  }

  /** Whether a node is a mapping or list whose entries have lines of their own. */
  isBlock(node: Nodes): boolean {
    return isCollection(node) && !this.syntax.isBracketed(node)
  }

  isBlockScalar(node: Nodes): boolean {
    return node.type === 'string' && /[|>]/.test(this.syntax.indicatorOf(node))
  }

  lineStart(offset: number): number {
    let at = offset
    while (at > 0 && this.text[at - 1] !== '\n' && this.text[at - 1] !== '\r') at--
    return at
  }

  lineEnd(offset: number): number {
    return search(lineEnd, this.text, offset)?.index ?? offset
  }

  /** Where the line after that of an offset starts, or else the end of the text. */
  nextLine(offset: number): number {
    const end = this.lineEnd(offset)
    return Math.min(this.text.length, end + (this.text.startsWith('\r\n', end) ? 2 : 1))
  }

  column(offset: number): number {
    return offset - this.lineStart(offset)
  }

  /** What stands before an offset on its line. */
  before(offset: number): string {
    return this.text.slice(this.lineStart(offset), offset)
  }

  /** The end of what a sticky pattern matches at an offset, or that offset. */
  skip(pattern: RegExp, offset: number): number {
    return offset + (search(pattern, this.text, offset)?.[0].length ?? 0)
  }
}
