import type {Commented, Leaf, Parent, Sink, WriteContext} from '@redata/core'
import {quote} from '@redata/kit'
import {CommentWriter} from './comment-writer.ts'
import {spellLeaf, spellString} from './spell.ts'

export interface Layout {
  /** One level of indentation. Empty puts each document on one line. */
  unit: string
  comments: boolean
}

const mostKeysRemembered = 1024

/** Writes values as JSON, one document after another. */
export class JsonWriter implements Sink {
  readonly #out: (text: string) => void
  readonly #context: WriteContext
  readonly #unit: string
  readonly #comments: CommentWriter | undefined
  readonly #open: Parent[] = []
  /** For each depth, what starts a line there. */
  readonly #newlines: string[]
  readonly #spelledKeys = new Map<string, string>()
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
    this.#newlines = [unit && '\n']
  }

  open(node: Parent): void {
    const {type} = node
    if (type === 'member') {
      this.#out(this.#lead(node) + this.#key(node.name))
      this.#isPlaced = true
    } else if (type === 'object' || type === 'array') {
      this.#out(this.#lead(node) + (type === 'object' ? '{' : '['))
      this.#newlines[this.#depth + 1] ??= this.#newline() + this.#unit
      this.#depth++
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
    this.#out(this.#lead(node) + spellLeaf(node, this.#context))
    this.#isFirst = false
    this.#comments?.ended(node)
  }

  close(): void {
    const node = this.#open.pop() as Parent
    const {type} = node
    if (type === 'object' || type === 'array') {
      this.#closeContainer(node, type === 'object' ? '}' : ']')
    } else if (type === 'document') {
      this.#out(`${this.#comments?.trailing(this.#newline()) ?? ''}\n`)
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

  /** All that goes before a member or value: the comma, the new line, and any comments. */
  #lead(node: Commented): string {
    const comments = this.#comments
    if (this.#isPlaced) {
      this.#isPlaced = false
      if (!comments) return ''
      const holder = this.#open.at(-1)
      const between = holder?.type === 'member' ? holder.comments?.inside : undefined
      return comments.inline(between) + comments.inline(node.comments?.before)
    }
    const comma = this.#isFirst ? '' : ','
    const newline = this.#newline()
    if (!comments) return comma + newline
    return (
      comma + comments.trailing(newline) + comments.lines(node.comments?.before, newline) + newline
    )
  }

  #closeContainer(node: Commented, closer: string): void {
    const inner = this.#newline()
    const comments = this.#comments
    const last = comments
      ? comments.trailing(inner) + comments.lines(node.comments?.inside, inner)
      : ''
    this.#depth--
    this.#out(this.#isFirst && last === '' ? closer : last + this.#newline() + closer)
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

  #key(name: string): string {
    let spelt = this.#spelledKeys.get(name)
    if (spelt === undefined) {
      spelt = spellString(name, this.#context) + (this.#unit ? ': ' : ':')
      if (this.#spelledKeys.size === mostKeysRemembered) this.#spelledKeys.clear()
      this.#spelledKeys.set(name, spelt)
    }
    return spelt
  }

  #newline(): string {
    return this.#newlines[this.#depth] as string
  }
}
