import type {Context} from '@redata/core'
import {quote} from '@redata/core/internal'
import type {LineFormatDefinition} from './definition.ts'
import {type PlacedComment, Scanner, type Span, type Statement} from './scanner.ts'

/** A statement with a key. */
export type Entry = Statement & {key: Span}

/** A section header, and the entries up to the next one. */
export interface Block {
  header: Statement & {section: object}
  last: Statement
  following: Block | undefined
}

/** All that a text says under one section name, wherever it says it. */
export interface Section {
  name: string
  /** The entries of each key, in the order of the tree. */
  keys: Map<string, Entry[]>
  sections: Map<string, Section>
  /** The blocks whose header names this section. */
  ownBlocks: Block[]
  /** Those, and the blocks of the sections within it. */
  blocks: Block[]
}

/** The name by which a key or section is told from others. `depth` is 0 for a key. */
export function identityOf(name: string, depth: number, format: LineFormatDefinition): string {
  return format.ignoreCase && depth <= 1 ? name.toLowerCase() : name
}

/** The statements of a text, grouped by section and key. */
export class Outline {
  readonly text: string
  readonly root: Section = newSection('')
  /** Every entry, in the order of the text. */
  readonly entries: Entry[] = []
  /** The comments at the start that a blank line sets apart. */
  opening: PlacedComment[] = []
  /** The comments below the last statement. */
  closing: PlacedComment[] = []
  /** The offsets of the comments that a blank line sets apart from what they describe. */
  readonly detached: Set<number> = new Set()
  firstComment: PlacedComment | undefined
  firstStatement: Statement | undefined
  readonly #format: LineFormatDefinition
  readonly #context: Context
  #section = this.root

  constructor(text: string, format: LineFormatDefinition, context: Context) {
    this.text = text
    this.#format = format
    this.#context = context
    const scanner = new Scanner(format, text, context)
    let top = 0
    let count = 0
    for (let offset = 0; offset < text.length; ) {
      const statement = scanner.read(offset)
      const {key, section, comment} = statement
      offset = statement.next
      if ((key || section || comment) && ++count > context.limits.maxNodes)
        context.failLimit('maxNodes', statement.start)
      if (key || section) {
        this.#add(statement, top)
      } else if (comment) {
        this.closing.push(comment)
        this.firstComment ??= comment
        const isShebang = comment.start === 0 && text.startsWith('#!')
        if (!isShebang) continue
      }
      top = offset
    }
  }

  #add(statement: Statement, top: number): void {
    statement.top = top
    if (!this.firstStatement) {
      this.firstStatement = statement
      this.opening = this.closing.filter(({start}) => start < top)
      this.closing = this.closing.slice(this.opening.length)
    }
    if (statement.section && !this.#open(statement as Block['header'])) {
      // A section has one place for comments in the tree, so later ones go to what follows.
      if (statement.comment) this.closing.push(statement.comment)
      return
    }
    for (const {start} of this.closing) if (start < top) this.detached.add(start)
    if (this.closing.length > 0) [statement.above, this.closing] = [this.closing, []]
    if (!statement.section) this.#addEntry(statement as Entry)
  }

  /** Enters a section, and says whether this is its first header. */
  #open(header: Block['header']): boolean {
    const block: Block = {header, last: header, following: undefined}
    const previous = this.root.blocks.at(-1)
    if (previous) previous.following = block
    let section = this.root
    section.blocks.push(block)
    for (const [index, name] of header.section.names.entries()) {
      const identity = identityOf(name, index + 1, this.#format)
      const inner = section.sections.get(identity) ?? newSection(name)
      section.sections.set(identity, inner)
      inner.blocks.push(block)
      section = inner
    }
    this.#section = section
    return section.ownBlocks.push(block) === 1
  }

  #addEntry(entry: Entry): void {
    const {keys, ownBlocks} = this.#section
    const {key} = entry
    const block = ownBlocks.at(-1)
    if (block) block.last = entry
    else if (this.#format.needsSection)
      this.#context.fail('missing-section', `The key ${quote(key.value)} is in no section`, key)
    this.entries.push(entry)

    const identity = identityOf(key.value, 0, this.#format)
    const earlier = keys.get(identity)
    if (earlier && this.#format.repeatedKeys !== 'list') {
      const reason = `The key ${quote(key.value)} is repeated, and only its last value counts`
      this.#context.warn('duplicate-key', reason, key)
      inheritComments(entry, earlier.at(-1) as Entry)
      keys.delete(identity)
    }
    earlier?.push(entry)
    keys.set(identity, earlier ?? [entry])
  }
}

/** Gives an entry the comments of one that it overrides, which has no node to hold them. */
function inheritComments(entry: Entry, overridden: Entry): void {
  const {above, comment} = overridden
  if (comment) above.push(comment)
  for (const own of entry.above) above.push(own)
  entry.above = above
}

function newSection(name: string): Section {
  return {name, keys: new Map(), sections: new Map(), ownBlocks: [], blocks: []}
}
