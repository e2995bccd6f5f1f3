import type {Commented, Leaf, Member, Parent, Scalar, Sink, WriteContext} from '@redata/core'
import {detach, quote, rememberByName, sendInSteps} from '@redata/kit'
import {CommentWriter} from './comment-writer.ts'
import {needsNoEscapes, spellLeaf, spellString} from './spell.ts'

export interface Layout {
  /** One level of indentation. Empty puts each document on one line. */
  unit: string
  comments: boolean
}

/** A key with its colon: alone, and with the quote that opens a string. */
interface Key {
  bare: string
  beforeString: string
}

/** What starts a line at one depth: for the first entry, and with the comma for any other. */
interface LineStart {
  first: string
  later: string
}

/**
 * Writes values as JSON, one document after another. The pieces go out one by one, since V8 is slow
 * to join short strings.
 */
export class JsonWriter implements Sink {
  readonly #out: (text: string) => void
  readonly #context: WriteContext
  readonly #unit: string
  readonly #comments: CommentWriter | undefined
  readonly #open: Parent[] = []
  readonly #lineStarts: LineStart[]
  readonly #keyOf: (name: string) => Key
  #endedDocument: Commented | undefined
  #depth = 0
  #isFirst = true
  /** Whether the next value follows a key, or starts a document, and so starts no line itself. */
  #isPlaced = false

  constructor(out: (text: string) => void, context: WriteContext, {unit, comments}: Layout) {
    this.#out = out
    this.#context = context
    this.#unit = unit
    this.#comments = comments ? new CommentWriter() : undefined
    this.#lineStarts = [lineStartOf(unit, 0)]
    this.#keyOf = rememberByName((name) => {
      const bare = spellString(name, context) + (unit ? ': ' : ':')
      return {bare, beforeString: `${bare}"`}
    })
  }

  open(node: Parent): void {
    const {type} = node
    if (type === 'member') {
      this.#lead(node)
      this.#out(this.#keyOf(node.name).bare)
      this.#isPlaced = true
    } else if (type === 'object' || type === 'array') {
      this.#lead(node)
      this.#out(type === 'object' ? '{' : '[')
      if (++this.#depth === this.#lineStarts.length)
        this.#lineStarts.push(lineStartOf(this.#unit, this.#depth))
      this.#isFirst = true
    } else if (type === 'document' || type === 'root') {
      this.#topComments(node, 'before')
      this.#isPlaced = true
    } else {
      this.#context.fail('unknown-node', `JSON cannot hold a node of type ${quote(type)}`, node)
    }
    this.#open.push(node)
  }

  leaf(node: Leaf): void {
    this.#lead(node)
    this.#out(spellLeaf(node, this.#context))
    this.#isFirst = false
    this.#comments?.ended(node)
  }

  close(): void {
    const node = this.#open.pop() as Parent
    const {type} = node
    if (type === 'object' || type === 'array') {
      this.#closeContainer(node, type === 'object' ? '}' : ']')
    } else if (type === 'document') {
      this.#out(`${this.#comments?.trailing(this.#lineStart().first) ?? ''}\n`)
      this.#topComments(node, 'inside')
      this.#endedDocument = node
      return
    } else if (type === 'root') {
      this.#topComments(node, 'inside')
      this.#topComments(node, 'after')
    }
    this.#isFirst = false
    this.#comments?.ended(node)
  }

  plainPair(member: Member, value: Scalar): void {
    if (this.#comments) {
      sendInSteps(this, member, value)
      return
    }
    const key = this.#keyOf(member.name)
    this.#lead(member)
    this.#isFirst = false
    if (value.type === 'string' && needsNoEscapes(value.value, this.#context)) {
      this.#out(key.beforeString)
      this.#out(value.value)
      this.#out('"')
    } else {
      this.#out(key.bare)
      this.#out(spellLeaf(value, this.#context))
    }
  }

  /** Writes all that goes before a member or value: the comma, the new line, and any comments. */
  #lead(node: Commented): void {
    const {first, later} = this.#lineStart()
    if (this.#comments) this.#out(this.#leadWithComments(node, this.#comments))
    else if (!this.#isPlaced) this.#out(this.#isFirst ? first : later)
    this.#isPlaced = false
  }

  #leadWithComments(node: Commented, comments: CommentWriter): string {
    if (this.#isPlaced) {
      const holder = this.#open.at(-1)
      const between = holder?.type === 'member' ? holder.comments?.inside : undefined
      return comments.inline(between) + comments.inline(node.comments?.before)
    }
    const comma = this.#isFirst ? '' : ','
    const newline = this.#lineStart().first
    return (
      comma + comments.trailing(newline) + comments.lines(node.comments?.before, newline) + newline
    )
  }

  #closeContainer(node: Commented, closer: string): void {
    const inner = this.#lineStart().first
    const comments = this.#comments
    const last = comments
      ? comments.trailing(inner) + comments.lines(node.comments?.inside, inner)
      : ''
    this.#depth--
    if (!this.#isFirst || last !== '') this.#out(last + this.#lineStart().first)
    this.#out(closer)
  }

  /** Writes comments between documents, after those that the last one may have gained late. */
  #topComments(node: Commented, where: 'before' | 'inside' | 'after'): void {
    if (!this.#comments) return
    const comments = [this.#endedDocument?.comments?.after, node.comments?.[where]]
    this.#endedDocument = undefined
    const lines = this.#comments.lines(
      comments.flatMap((each) => each ?? []),
      '\n'
    )
    if (lines) this.#out(`${lines.slice(1)}\n`)
  }

  #lineStart(): LineStart {
    return this.#lineStarts[this.#depth] as LineStart
  }
}

function lineStartOf(unit: string, depth: number): LineStart {
  const first = unit && `\n${unit.repeat(depth)}`
  // A detached string is flat, and so quicker to copy than one that was added up.
  return {first: detach(first), later: detach(`,${first}`)}
}
