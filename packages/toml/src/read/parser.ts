import type {
  ArrayNode,
  Comment,
  Commented,
  Comments,
  Context,
  Document,
  Member,
  ObjectNode,
  Range,
  Value
} from '@redata/core'
import {addComment} from '@redata/kit'
import {type KeyPart, KeyReader} from './keys.ts'
import {readScalar} from './scalars.ts'
import {endOfText, hash, Scanner} from './scanner.ts'
import {Table} from './table.ts'

const comma = 0x2c
const equals = 0x3d
const openBracket = 0x5b
const closeBracket = 0x5d
const openBrace = 0x7b
const closeBrace = 0x7d

/** Hears how the text is arranged, which the tree does not tell. Editing needs that. */
export interface Listener {
  header(key: KeyPart[], range: Range): void
  /** The pair's `end` is that of its last member, once the value has been read. */
  pair(key: KeyPart[], inlineTable: ObjectNode | undefined): void
}

/** An array or inline table whose closing bracket is still to come. */
interface OpenValue {
  node: ArrayNode | ObjectNode
  table: Table | undefined
  /** The entry or member that is being read, or was read last. */
  item: Value | Member | undefined
  /** How many nodes were unfinished when it opened. */
  unfinished: number
}

/** Reads a whole text into a tree: any table may still grow on the last line, so nothing streams. */
export class Parser {
  readonly scanner: Scanner
  readonly #context: Context
  readonly #keys: KeyReader
  readonly #listener: Listener | undefined
  readonly #open: OpenValue[] = []
  /** Comments on lines of their own, until it is clear what they describe. */
  readonly #comments: Comment[] = []
  /** How many of them stand above the first blank line, and above the last. -1 without one. */
  #aboveFirstBlank = -1
  #aboveLastBlank = -1
  #count = 0

  constructor(text: string, context: Context, listener?: Listener) {
    this.scanner = new Scanner(text, context)
    this.#context = context
    this.#keys = new KeyReader(this.scanner, listener !== undefined)
    this.#listener = listener
  }

  document(): Document {
    const {scanner} = this
    const end = scanner.text.length
    const top = new Table({type: 'object', children: [], start: 0, end}, 'header')
    const document: Document = {type: 'document', children: [top.node], start: 0, end}
    let table = top
    let endOfLast = 0
    let code = this.#skipLines()
    // A directive for editors, such as `#:schema`, is about the whole file and has to stay on top.
    const directives = this.#comments.findLastIndex(({value}) => value[0] === ':') + 1
    const aboutFile = Math.max(this.#aboveLastBlank, directives)
    this.#attach(document, 'before', code === endOfText ? undefined : aboutFile)
    for (; code !== endOfText; code = this.#skipLines()) {
      if (code === openBracket) {
        if (endOfLast > 0) this.#attach(table.node, 'inside', this.#aboveFirstBlank)
        this.#keys.finish(0, endOfLast)
        table = this.#header(top)
        endOfLast = scanner.at
        if (table.definition === 'entry') this.#endLine(table.node, 'before')
        else this.#endLine(table.member as Member, 'inside')
      } else {
        const member = this.#pair(table)
        endOfLast = scanner.at
        this.#endLine(member, 'after')
      }
    }
    this.#keys.finish(0, endOfLast)
    this.#attach(
      table.node,
      'inside',
      this.#aboveFirstBlank < 0 ? undefined : this.#aboveFirstBlank
    )
    this.#attach(document, 'after')
    return document
  }

  /** Reads a text that is one value. */
  loneValue(): Value {
    this.#skipLines()
    const value = this.#value()
    if (this.#skipLines() !== endOfText) this.scanner.expected('the end of the value')
    return value
  }

  #header(top: Table): Table {
    const {scanner} = this
    const start = scanner.at
    const isEntry = scanner.peek(start + 1) === openBracket
    scanner.at += isEntry ? 2 : 1
    scanner.skipBlanks()
    const table = this.#keys.header(top, isEntry ? 'entry' : 'header')
    if (
      scanner.peek() !== closeBracket ||
      (isEntry && scanner.peek(scanner.at + 1) !== closeBracket)
    )
      scanner.expected(isEntry ? '`]]`' : '`]`')
    scanner.at += isEntry ? 2 : 1
    this.#countNode()
    this.#attach(isEntry ? table.node : (table.member as Member), 'before')
    this.#listener?.header(this.#keys.parts as KeyPart[], {start, end: scanner.at})
    return table
  }

  #pair(table: Table): Member {
    const unfinished = this.#keys.unfinished.length
    const member = this.#beginPair(table, undefined)
    this.#endPair(member, this.#value(), unfinished)
    return member
  }

  #beginPair(table: Table, inlineTable: ObjectNode | undefined): Member {
    const {scanner} = this
    const member = this.#keys.pair(table)
    if (scanner.peek() !== equals) scanner.expected('`=` after the key')
    scanner.at++
    this.#attach(member, 'before')
    this.#listener?.pair(this.#keys.parts as KeyPart[], inlineTable)
    return member
  }

  #endPair(member: Member, value: Value, unfinished: number): void {
    member.children = [value]
    member.end = this.scanner.at
    this.#keys.finish(unfinished, this.scanner.at)
  }

  /** Reads a value with all that is in it, without recursion. */
  #value(): Value {
    const open = this.#open
    for (;;) {
      let value = this.#beginValue()
      for (;;) {
        if (open.length === 0) return value as Value
        const holder = open[open.length - 1] as OpenValue
        if (value && holder.table) this.#endPair(holder.item as Member, value, holder.unfinished)
        if (this.#beginItem(holder)) break
        open.pop()
        value = holder.node
      }
    }
  }

  /** Reads a scalar, or opens an array or inline table and gives nothing. */
  #beginValue(): Value | undefined {
    const {scanner} = this
    const open = this.#open
    const code = scanner.skipBlanks()
    const start = scanner.at
    const type = code === openBracket ? 'array' : code === openBrace ? 'object' : undefined
    const node: Value = type ? {type, children: [], start, end: start} : readScalar(scanner, code)
    this.#countNode()
    const holder = open.length > 0 ? open[open.length - 1] : undefined
    if (holder?.node.type === 'array') {
      holder.node.children.push(node)
      holder.item = node
      this.#attach(node, 'before')
    }
    if (node.type !== 'array' && node.type !== 'object') return node

    if (open.length > this.#context.limits.maxDepth) this.#context.failLimit('maxDepth', start)
    const table = node.type === 'object' ? new Table(node, 'header') : undefined
    open.push({node, table, item: undefined, unfinished: this.#keys.unfinished.length})
    scanner.at++
    return undefined
  }

  /** Goes on to the next value of an array or inline table, or else past its end. */
  #beginItem(holder: OpenValue): boolean {
    const {scanner} = this
    const {node, table, item} = holder
    const closer = table ? closeBrace : closeBracket
    let code = this.#skipGap(holder)
    if (item && code !== closer) {
      if (code !== comma) scanner.expected(table ? '`,` or `}`' : '`,` or `]`', node.start)
      scanner.at++
      code = this.#skipGap(holder)
      if (table && code === closer) scanner.usesVersion11 = true
    }
    if (code === closer) {
      node.end = ++scanner.at
      this.#attach(node, 'inside')
      return false
    }
    if (code === endOfText) scanner.expected(table ? '`}`' : '`]`', node.start)
    if (table) holder.item = this.#beginPair(table, table.node)
    return true
  }

  /** Steps over what stands between brackets, commas and items. */
  #skipGap({item, table}: OpenValue): number {
    const {scanner} = this
    const code = scanner.skipBlanks()
    if (code > hash) return code
    const start = scanner.at
    if (code === hash && item && this.#comments.length === 0)
      addComment(item, 'after', this.#comment())
    const next = this.#skipLines()
    if (table && scanner.at > start) scanner.usesVersion11 = true
    return next
  }

  /** Steps over blank lines and comments, and gives the character behind them. */
  #skipLines(): number {
    const {scanner} = this
    this.#aboveFirstBlank = -1
    this.#aboveLastBlank = -1
    for (;;) {
      const code = scanner.skipBlanks()
      if (code === hash) {
        this.#comments.push(this.#comment())
        scanner.skipLineEnd()
      } else if (scanner.skipLineEnd()) {
        this.#aboveLastBlank = this.#comments.length
        if (this.#aboveFirstBlank < 0) this.#aboveFirstBlank = this.#comments.length
      } else {
        return code
      }
    }
  }

  #endLine(node: Commented, where: keyof Comments): void {
    const {scanner} = this
    if (scanner.skipBlanks() === hash) addComment(node, where, this.#comment())
    if (!scanner.skipLineEnd() && scanner.peek() !== endOfText)
      scanner.expected('the end of the line')
  }

  #comment(): Comment {
    this.#countNode()
    return this.scanner.comment()
  }

  /** Gives a node the first `count` waiting comments, or all. */
  #attach(node: Commented, where: keyof Comments, count = this.#comments.length): void {
    if (count <= 0) return
    for (const comment of this.#comments.splice(0, count)) addComment(node, where, comment)
  }

  /** Core counts only what it is sent, and by then the memory would be spent. */
  #countNode(): void {
    if (++this.#count + this.#keys.count > this.#context.limits.maxNodes)
      this.#context.failLimit('maxNodes', this.scanner.at)
  }
}
