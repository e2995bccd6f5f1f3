import type {EditContext, Member, Nodes, ObjectNode, Range} from '@redata/core'
import {isScalar} from '@redata/core'
import type {KeyPart} from '../read/keys.ts'
import {Parser} from '../read/parser.ts'

/** A header and the pairs below it. Those above the first header are a section with an empty key. */
export interface Section extends Range {
  type: 'section'
  key: KeyPart[]
  table: ObjectNode
  pairs: Pair[]
  index: number
}

export interface InlineTable {
  type: 'inline'
  table: ObjectNode
  pairs: Pair[]
}

/** `key = value`. */
export interface Pair {
  type: 'pair'
  key: KeyPart[]
  start: number
  /** The member that the last part of the key names. */
  member: Member
  holder: Section | InlineTable
  /** Its place among the pairs of `holder`. */
  index: number
}

export type Statement = Section | Pair

/** A statement whose key names a member or a table, in its part number `depth`. */
export interface Mention<S extends Statement = Statement> {
  statement: S
  depth: number
}

/** All mentions of one node, and the last of each kind. */
interface Mentions {
  all: Mention[]
  pair?: Mention<Pair>
  header?: Mention<Section>
}

/** Whether a value stands in one piece, as all do but tables made by headers or dotted keys. */
export function isInline(node: Nodes, text: string): boolean {
  const first = text[node.start as number]
  if (node.type === 'object') return first === '{'
  return node.type === 'array' ? first === '[' : isScalar(node)
}

/**
 * The order of the text, which the tree does not tell: one table may be spread over the whole file.
 * It has nodes of its own, so those of the original are looked up by their offsets.
 */
export class Outline {
  readonly sections: Section[] = []
  readonly usesVersion11: boolean
  readonly #top: Nodes | undefined
  readonly #memberMentions = new Map<number | undefined, Mentions>()
  readonly #tableMentions = new Map<number | undefined, Mentions>()
  readonly #holders = new Map<number | undefined, Section | InlineTable>()

  constructor(context: EditContext) {
    const parser = new Parser(context.text, context, {
      header: (key, range) => this.#addSection(key, range),
      pair: (key, table) => {
        const holder = table ? this.#inlineTable(table) : (this.sections.at(-1) as Section)
        const {start} = key[0] as KeyPart
        const {member} = key.at(-1) as KeyPart
        const pair: Pair = {type: 'pair', key, start, member, holder, index: holder.pairs.length}
        holder.pairs.push(pair)
        this.#mention(pair)
      }
    })
    this.#top = context.original.children[0]?.children[0]
    const table = this.#top as ObjectNode
    this.sections.push({type: 'section', key: [], start: 0, end: 0, table, pairs: [], index: 0})
    parser.document()
    this.usesVersion11 = parser.scanner.usesVersion11
  }

  /** The statements that name a member or a table, in the order of the text. */
  mentionsOf(node: Nodes): readonly Mention[] {
    return this.#find(node)?.all ?? []
  }

  /** The section or the braces that are a table's own. A dotted or implied table has neither. */
  holderOf(table: Nodes): Section | InlineTable | undefined {
    return table === this.#top ? this.sections[0] : this.#holders.get(table.start)
  }

  /** The last pair that names a member or a table. */
  lastPair(node: Nodes): Mention<Pair> | undefined {
    return this.#find(node)?.pair
  }

  /** The last header that names a member or a table. */
  lastHeader(node: Nodes): Mention<Section> | undefined {
    return this.#find(node)?.header
  }

  #find(node: Nodes): Mentions | undefined {
    if (node === this.#top) return undefined
    return (node.type === 'member' ? this.#memberMentions : this.#tableMentions).get(node.start)
  }

  #addSection(key: KeyPart[], {start, end}: Range): void {
    const table = key.at(-1)?.table as ObjectNode
    const index = this.sections.length
    const section: Section = {type: 'section', key, start, end, table, pairs: [], index}
    this.sections.push(section)
    this.#holders.set(table.start, section)
    this.#mention(section)
  }

  #inlineTable(table: ObjectNode): Section | InlineTable {
    const holder = this.#holders.get(table.start) ?? {type: 'inline', table, pairs: []}
    this.#holders.set(table.start, holder)
    return holder
  }

  #mention(statement: Statement): void {
    for (const [depth, {member, table}] of statement.key.entries()) {
      const mention = {statement, depth}
      record(this.#memberMentions, member.start, mention)
      if (table) record(this.#tableMentions, table.start, mention)
    }
  }
}

function record(known: Map<unknown, Mentions>, start: number | undefined, mention: Mention): void {
  const mentions = known.get(start) ?? {all: []}
  known.set(start, mentions)
  mentions.all.push(mention)
  if (mention.statement.type === 'pair') mentions.pair = mention as Mention<Pair>
  else mentions.header = mention as Mention<Section>
}
