import type {Member, Nodes, ObjectNode, Value} from '@redata/core'
import type {NewSection} from '../write/tables.ts'
import {addBlock, addSections} from './add-sections.ts'
import {indentsAt, sectionGap} from './habits.ts'
import {type NewLines, ranks} from './line-edits.ts'
import {isInline, type Mention, type Pair, type Section} from './outline.ts'
import type {Tools} from './tools.ts'

/** A new table that would be wider than this on one line gets a header, whatever its neighbours have. */
const widestInlineTable = 100

type Form = 'inline' | 'dotted' | 'header'

/** Adds members to one table of the original. */
export class TableEdits {
  readonly #tools: Tools
  readonly #table: ObjectNode
  /** The nodes from the root down to the table. */
  readonly #line: readonly Nodes[]
  /** Its last pair, if dotted keys made it. */
  readonly #dotted: Mention<Pair> | undefined
  /** The last header that names it. */
  readonly #header: Mention<Section> | undefined
  readonly #lastForms = new Map<string, Form>()
  /** The header that a table gets when it has only been implied so far, with its pairs. */
  #newSection: NewLines | undefined

  constructor(tools: Tools, line: readonly Nodes[]) {
    const {outline} = tools.source
    this.#tools = tools
    this.#line = line
    this.#table = line.at(-1) as ObjectNode
    this.#dotted = outline.lastPair(this.#table)
    this.#header = outline.lastHeader(this.#table)
    for (const {children} of this.#table.children) {
      const value = children[0] as Value
      const isTable = (value.type === 'array' ? value.children[0] : value)?.type === 'object'
      if (isTable) this.#lastForms.set(value.type, this.#formOf(value))
    }
  }

  /** Adds a member behind another, or else first. */
  add(member: Member, after: Nodes | undefined): void {
    const {outline} = this.#tools.source
    const form = this.#formFor(member, after)
    if (form === 'header') {
      this.#addSections(member, after)
    } else {
      const anchor = after && (outline.lastPair(after)?.statement ?? this.#lastPair())
      this.#addPairs(member, anchor, form === 'dotted')
    }
  }

  /** Writes a member where an old one stood, or as near to there as TOML allows. */
  rewrite(old: Nodes, member: Member): void {
    const {source, writer} = this.#tools
    const {statement, depth} = source.outline.mentionsOf(old)[0] as Mention
    if (statement.type === 'pair') this.#addPairs(member, statement, false)
    else if (!writer.takesHeader(member.children[0] as Value))
      this.#addPairs(member, this.#lastPair(), false)
    else addSections(this.#tools, this.#sectionsOf(member), depth + 1, statement, 'below')
  }

  #formOf(value: Value): Form {
    const {text, outline} = this.#tools.source
    if (isInline(value, text)) return 'inline'
    return value.type === 'object' && outline.lastPair(value) ? 'dotted' : 'header'
  }

  /** A new table takes the form of its neighbours, as far as its place allows. */
  #formFor(member: Member, after: Nodes | undefined): Form {
    const {source, style, writer} = this.#tools
    const value = member.children[0] as Value
    if (value.type === 'object' && style.wasDotted(value)) return 'dotted'
    if (!writer.takesHeader(value)) return 'inline'
    if (this.#dotted) return 'dotted'
    const neighbour = (after as Member | undefined)?.children[0]
    const form =
      neighbour?.type === 'object' && value.type === 'object'
        ? this.#formOf(neighbour)
        : this.#lastForms.get(value.type)
    if (isInline(this.#table, source.text)) return form === 'dotted' ? form : 'inline'
    // A table that has only moved keeps its header.
    if (form === undefined || value.start !== undefined) return 'header'
    if (form !== 'inline' || value.type === 'array') return form
    return writer.values.inline(value, []).length > widestInlineTable ? 'header' : form
  }

  #lastPair(): Pair | undefined {
    const {outline} = this.#tools.source
    return this.#dotted?.statement ?? outline.holderOf(this.#table)?.pairs.at(-1)
  }

  /** Adds the pair of a member, or one for each value in it, behind `anchor` or else first. */
  #addPairs(member: Member, anchor: Pair | undefined, isDotted: boolean): void {
    const {source, style, writer, keys} = this.#tools
    const dotted = this.#dotted
    const own = source.outline.holderOf(this.#table)
    const neighbour = anchor ?? own?.pairs[0] ?? (dotted && this.#firstDottedPair())
    const prefix = dotted ? `${keys.upTo(dotted)}.` : ''
    const key = prefix + keys.spell(member.name, neighbour?.key[dotted ? dotted.depth + 1 : 0])
    const model = /^['"]/.exec(source.text.charAt(neighbour?.member.children[0]?.start ?? -1))?.[0]
    for (const each of isDotted ? writer.dottedPairs(member, key) : [{key, member}]) {
      const lead = neighbour ? keys.withEquals(each.key, neighbour) : each.key + style.equals
      if (neighbour?.holder.type === 'inline' || isInline(this.#table, source.text)) {
        const after = anchor ?? neighbour?.holder.pairs[neighbour.index - 1]
        this.#addItem(neighbour?.holder.table ?? this.#table, after, each.member, lead, model)
      } else {
        const indent = neighbour ? source.indentAt(neighbour.start) : this.#pairIndent()
        const text = writer.lines(writer.pair(each.member, lead, indent, model), indent)
        this.#addLines(text, anchor, neighbour)
      }
    }
  }

  #firstDottedPair(): Pair | undefined {
    const mentions = this.#tools.source.outline.mentionsOf(this.#table)
    return mentions.find(({statement}) => statement.type === 'pair')?.statement as Pair
  }

  #pairIndent(): string {
    return indentsAt(this.#tools.source, this.#depth()).pair
  }

  /** How many parts its header has, or would have. */
  #depth(): number {
    return this.#header ? this.#header.depth + 1 : 0
  }

  #addItem(
    table: ObjectNode,
    after: Pair | undefined,
    member: Member,
    lead: string,
    model: string | undefined
  ): void {
    const {source, writer, brackets, comments} = this.#tools
    const item = writer.pair(member, lead, undefined, model)
    // TOML 1.0 allows no comment between the braces, and 1.1 needs lines for it.
    const hasLines = after !== undefined && source.startsLine(after.start)
    if (!hasLines) comments.hoist([...item.before, ...item.after], this.#line)
    brackets.add(table, after?.start, {...(hasLines ? item : {}), spell: () => item.text})
  }

  #addLines(text: string, anchor: Pair | undefined, neighbour: Pair | undefined): void {
    const {source, lines, keys} = this.#tools
    const own = source.outline.holderOf(this.#table) as Section | undefined
    if (neighbour) {
      const {start, end} = source.linesOf(neighbour)
      lines.add({at: anchor ? end : start, text, rank: ranks.pairs})
    } else if (own) {
      lines.add({at: source.linesOf(own).end, text, rank: ranks.pairs})
      if (own.index === 0) this.#setApartFromHeaders(own)
    } else {
      const first = source.outline.mentionsOf(this.#table)[0] as Mention<Section>
      const header = `${indentsAt(source, this.#depth()).header}[${keys.upTo(first)}]${source.eol}`
      this.#newSection ??= addBlock(this.#tools, header, 0, first.statement, 'above')
      this.#newSection.text += text
    }
  }

  #setApartFromHeaders(top: Section): void {
    const {source, lines} = this.#tools
    if (source.outline.sections.length === 1) return
    const below = sectionGap(source)
    lines.add({at: source.linesOf(top).end, text: '', rank: ranks.commentsBelow, below})
  }

  #addSections(member: Member, after: Nodes | undefined): void {
    const {outline} = this.#tools.source
    const isLast = after === this.#table.children.at(-1)
    const last = this.#header?.statement ?? outline.sections.at(-1)
    const previous = isLast ? last : after && outline.lastHeader(after)?.statement
    const above = previous ?? (outline.holderOf(this.#table) as Section | undefined)
    const anchor = above ?? (outline.mentionsOf(this.#table)[0]?.statement as Section)
    const sections = this.#sectionsOf(member)
    addSections(this.#tools, sections, this.#depth() + 1, anchor, above ? 'below' : 'above')
  }

  #sectionsOf(member: Member): NewSection[] {
    const {writer, keys} = this.#tools
    return writer.sectionsOf(member, this.#header ? `${keys.upTo(this.#header)}.` : '')
  }
}
