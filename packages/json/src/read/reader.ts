import type {
  ArrayNode,
  Commented,
  Context,
  Document,
  Member,
  ObjectNode,
  PairSink,
  Sink,
  Value
} from '@redata/core'
import {CommentQueue, KeyStack, noChildren, pairsTo, quote} from '@redata/kit'
import type {Dialect, JsonReadOptions} from '../options.ts'
import {type Expectation, explain, explanationLength, isCutShort} from './mistakes.ts'
import {ScalarReader} from './scalars.ts'
import {endOfComment, endOfSpace, noCodes, quoteMark, unfinished} from './tokens.ts'

const comma = 0x2c
const colon = 0x3a
const slash = 0x2f
const openBrace = 0x7b
const closeBrace = 0x7d
const openBracket = 0x5b
const closeBracket = 0x5d

/** A repeated key is only a warning, for which a huge object should not cost a stream its flat memory. */
const mostWatchedKeys = 250_000

const noComments = 'Strict JSON has no comments; remove it, or read the text as `jsonc`'

// What may come next.
const atDocument = 0
const atKey = 1
const atColon = 2
const atMemberValue = 3
const atEntry = 4
const afterMember = 5
const afterEntry = 6

type Holder = Document | ObjectNode | ArrayNode | Member

/** Reads the three dialects of JSON, a token at a time. Each step gives the index to go on from. */
export class JsonReader {
  readonly #out: Sink
  readonly #pairs: PairSink
  readonly #context: Context<JsonReadOptions>
  readonly #dialect: Dialect
  readonly #isStrict: boolean
  readonly #allowsComments: boolean
  readonly #scalars: ScalarReader
  readonly #keys = new KeyStack(mostWatchedKeys)
  readonly #comments: CommentQueue
  readonly #holders: Holder[] = []
  #state = atDocument
  /** The member, entry or document that ended last, unless a container has opened since. */
  #previous: Commented | undefined
  #text = ''
  #codes: Uint16Array = noCodes
  #offset = 0
  #final = false
  #chunkFollowsBreak = false

  constructor(out: Sink, context: Context<JsonReadOptions>, dialect: Dialect) {
    this.#out = out
    this.#pairs = pairsTo(out)
    this.#context = context
    this.#comments = new CommentQueue(context)
    this.#dialect = dialect
    this.#isStrict = context.options.strict === true
    this.#allowsComments = !this.#isStrict || dialect === 'jsonc'
    this.#scalars = new ScalarReader(context)
  }

  scan(text: string, offset: number, final: boolean, codes: Uint16Array): number {
    this.#codes = codes
    this.#text = text
    this.#offset = offset
    this.#final = final
    this.#scalars.use(text, offset, final, codes)
    let index = endOfSpace(codes, 0)
    while (index < text.length) {
      const next = this.#token(codes[index] as number, index)
      if (next === unfinished) break
      index = endOfSpace(codes, next)
    }
    if (final) this.#finish()
    this.#chunkFollowsBreak = this.#followsBreak(index)
    return index
  }

  #token(code: number, index: number): number {
    if (code === slash && this.#mayStartComment(index)) return this.#comment(index)
    switch (this.#state) {
      case atKey:
        if (code === quoteMark) return this.#members(index)
        return code === closeBrace
          ? this.#closeAfterComma(index)
          : this.#fail('a key in double quotes', index)
      case atColon:
        return code === colon ? this.#expect(atMemberValue, index) : this.#fail('`:`', index)
      case afterMember:
        if (code === comma) return this.#comma(atKey, index)
        return code === closeBrace ? this.#close(index) : this.#fail('`,` or `}`', index)
      case afterEntry:
        if (code === comma) return this.#comma(atEntry, index)
        return code === closeBracket ? this.#close(index) : this.#fail('`,` or `]`', index)
      case atEntry:
        return code === closeBracket ? this.#closeAfterComma(index) : this.#value(code, index)
      case atDocument:
        return this.#mayStartDocument(index)
          ? this.#value(code, index)
          : this.#fail('the end', index)
      default:
        return this.#value(code, index)
    }
  }

  #expect(state: number, index: number): number {
    this.#state = state
    return index + 1
  }

  #comma(state: number, index: number): number {
    if (!this.#comments.isEmpty)
      this.#comments.settle(undefined, this.#previous as Commented, 'after')
    return this.#expect(state, index)
  }

  /** Reads members for as long as each holds a scalar, and then the key of the next. */
  #members(from: number): number {
    const codes = this.#codes
    for (let index = from; ; ) {
      const next = this.#key(index)
      if (next === unfinished) return index === from ? next : index
      index = endOfSpace(codes, next)
      if (this.#state !== atKey || codes[index] !== quoteMark) return index
    }
  }

  #key(index: number): number {
    const name = this.#scalars.key(index)
    const {end} = this.#scalars
    if (end === unfinished) return end
    const offset = this.#offset
    const member: Member = {
      type: 'member',
      name,
      children: noChildren,
      start: offset + index,
      end: offset + end
    }
    if (!this.#keys.add(name)) {
      const reason = `The key ${quote(name)} is repeated; both members are kept, but most readers take the last`
      this.#context.warn('duplicate-key', reason, member)
    }
    const hasColon = this.#codes[end] === colon
    if (!this.#comments.isEmpty) this.#commentsBefore(member, index)
    else if (hasColon && this.#sendWithScalar(member, end + 1)) return this.#afterMember()
    this.#holders.push(member)
    this.#out.open(member)
    this.#state = hasColon ? atMemberValue : atColon
    return hasColon ? end + 1 : end
  }

  /** Sends a member whole, if a scalar comes next and all of it is here. */
  #sendWithScalar(member: Member, from: number): boolean {
    const index = endOfSpace(this.#codes, from)
    const code = this.#codes[index]
    const value = code === openBrace || code === openBracket ? undefined : this.#scalars.read(index)
    if (!value) return false
    member.end = value.end
    this.#previous = member
    this.#pairs.plainPair(member, value)
    return true
  }

  #afterMember(): number {
    const {end} = this.#scalars
    const hasComma = this.#codes[end] === comma
    this.#state = hasComma ? atKey : afterMember
    return hasComma ? end + 1 : end
  }

  #value(code: number, index: number): number {
    const start = this.#offset + index
    if (code === openBrace)
      return this.#open({type: 'object', children: noChildren, start, end: start}, index)
    if (code === openBracket)
      return this.#open({type: 'array', children: noChildren, start, end: start}, index)

    const node = this.#scalars.read(index)
    const {end} = this.#scalars
    if (end === unfinished) return end
    if (!node) return this.#fail('a value', index)
    this.#beginValue(node, index)
    this.#out.leaf(node)
    this.#endValue(node, this.#offset + end)
    return end
  }

  #open(node: ObjectNode | ArrayNode, index: number): number {
    this.#beginValue(node, index)
    this.#out.open(node)
    this.#holders.push(node)
    this.#previous = undefined
    if (node.type === 'array') return this.#expect(atEntry, index)
    this.#keys.enter()
    return this.#expect(atKey, index)
  }

  #closeAfterComma(index: number): number {
    if (this.#previous && this.#dialect !== 'jsonc') {
      const reason =
        'Strict JSON has no comma after the last entry; remove it, or read the text as `jsonc`'
      if (this.#isStrict) this.#context.fail('trailing-comma', reason, this.#offset + index)
      this.#forgive(reason, index, index + 1)
    }
    return this.#close(index)
  }

  #close(index: number): number {
    const node = this.#holders.pop() as ObjectNode | ArrayNode
    const end = this.#offset + index + 1
    if (node.type === 'object') this.#keys.leave()
    if (!this.#comments.isEmpty) this.#comments.settle(this.#previous, node, 'inside')
    this.#out.close(end)
    this.#endValue(node, end)
    return index + 1
  }

  #beginValue(node: Value, index: number): void {
    if (this.#state === atDocument) {
      if (this.#previous && this.#dialect !== 'jsonl') {
        this.#forgive('Strict JSON has one document; read several as `jsonl`', index, index + 1)
      }
      const document: Document = {
        type: 'document',
        children: noChildren,
        start: node.start,
        end: node.start
      }
      if (!this.#comments.isEmpty) this.#commentsBefore(document, index)
      this.#holders.push(document)
      this.#out.open(document)
    } else if (!this.#comments.isEmpty) {
      if (this.#state === atEntry) this.#commentsBefore(node, index)
      else this.#comments.settle(undefined, this.#holders.at(-1) as Member, 'inside')
    }
  }

  #endValue(node: Value, end: number): void {
    const holder = this.#holders[this.#holders.length - 1] as Holder
    const {type} = holder
    if (type === 'array') {
      this.#previous = node
      this.#state = afterEntry
      return
    }
    if (type === 'document' && this.#isStrict && this.#dialect === 'jsonl')
      this.#checkOneLine(holder, end)
    this.#holders.pop()
    this.#previous = holder
    this.#state = type === 'member' ? afterMember : atDocument
    this.#out.close(end)
  }

  #mayStartDocument(index: number): boolean {
    if (!this.#previous) return true
    return (
      (!this.#isStrict || this.#dialect === 'jsonl') &&
      (this.#followsBreak(index) || this.#comments.hasOwnLine)
    )
  }

  #checkOneLine({start = 0}: Holder, end: number): void {
    if (this.#context.locate(start)?.line === this.#context.locate(end)?.line) return
    this.#context.fail(
      'multiline-record',
      'In strict JSON Lines, each value stands on one line',
      start
    )
  }

  #mayStartComment(index: number): boolean {
    const next = this.#text[index + 1]
    return next === '/' || next === '*' || (next === undefined && !this.#final)
  }

  #comment(index: number): number {
    const text = this.#text
    const start = this.#offset + index
    if (index + 1 === text.length) return unfinished
    if (!this.#allowsComments) this.#context.fail('comment', noComments, start)
    const end = endOfComment(text, index, this.#final)
    if (end === unfinished) {
      const reason = 'The input ends inside a comment, expected `*/`'
      return this.#final ? this.#context.fail('unexpected-end', reason, start) : end
    }
    if (this.#dialect !== 'jsonc') this.#forgive(noComments, index, end)
    const value = text.slice(index + 2, text[index + 1] === '*' ? end - 2 : end)
    this.#comments.add(
      {type: 'comment', value, start, end: this.#offset + end},
      this.#followsBreak(index) ? 0 : undefined
    )
    return end
  }

  /** A comment between two nodes on one line is about the second. */
  #commentsBefore(node: Commented, index: number): void {
    const isOnNewLine = this.#followsBreak(index) || this.#comments.hasOwnLine
    this.#comments.settle(isOnNewLine ? this.#previous : undefined, node, 'before')
  }

  /** Whether there is nothing but space between a line break and an index. */
  #followsBreak(index: number): boolean {
    for (let at = index - 1; at >= 0; at--) {
      const character = this.#text[at]
      if (character !== ' ' && character !== '\t') return character === '\n' || character === '\r'
    }
    return this.#chunkFollowsBreak
  }

  #finish(): void {
    const end = this.#offset + this.#text.length
    const unclosed = this.#holders.findLast(({type}) => type !== 'member')
    if (unclosed) {
      const reason = `The input ends before the ${unclosed.type} is closed; it may be truncated`
      this.#context.fail('unexpected-end', reason, end, unclosed.start)
    }
    if (this.#previous) {
      this.#comments.settle(undefined, this.#previous, 'after')
    } else if (this.#comments.isEmpty ? this.#dialect !== 'jsonl' : this.#isStrict) {
      this.#context.fail('empty-input', 'The input is empty, expected a JSON value', end)
    } else {
      for (const comment of this.#comments.take()) this.#out.leaf(comment)
    }
  }

  #forgive(reason: string, from: number, to: number): void {
    this.#context.options.onForgiven?.(reason, {start: this.#offset + from, end: this.#offset + to})
  }

  /** Throws, once enough has arrived to explain the mistake. */
  #fail(expected: Expectation, index: number): number {
    const ahead = this.#text.slice(index, index + explanationLength)
    if (!this.#final && ahead.length < explanationLength && !/[\r\n]/.test(ahead)) return unfinished
    const isLast = this.#final && index + ahead.length === this.#text.length
    if (isLast && this.#holders.length > 0 && expected === 'a value' && isCutShort(ahead))
      this.#finish()
    const {ruleId, reason, length} = explain(ahead, expected)
    const start = this.#offset + index
    const place = {start, end: start + length}
    // A line of JSON Lines that is cut short shows only on a later one.
    const record = this.#dialect === 'jsonl' ? this.#holders[0]?.start : undefined
    const line = record === undefined ? undefined : this.#context.locate(record)?.line
    if (line === undefined || line === this.#context.locate(start)?.line)
      return this.#context.fail(ruleId, reason, place)
    const cause = `${reason}; the record began on line ${line}, which may be truncated`
    return this.#context.fail(ruleId, cause, place, record)
  }
}
