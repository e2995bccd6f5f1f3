import type {Comment, Member, ObjectNode, Value} from '@redata/core'
import {spellComments, spellKey} from './spell.ts'
import {gather, type Style, ValueWriter} from './values.ts'

/** A table that gets a header. */
export interface NewSection {
  /** The header's dotted key, as it is written. */
  key: string
  table: ObjectNode
  isEntry: boolean
  /** The comments above the header, and behind it. */
  above: Comment[]
  after: Comment[]
}

/** The indents of headers and of the pairs below them. */
export interface Indents {
  header: string
  pair: string
}

export const noIndents: Indents = {header: '', pair: ''}

/** A pair or an entry of an array, with the comments above and behind it. */
export interface Item {
  text: string
  before: string[]
  after: string[]
}

/** A member, and the whole key that it is written with. */
interface KeyedMember {
  key: string
  member: Member
}

/** Writes pairs and headers. */
export class TableWriter {
  readonly values: ValueWriter
  readonly #style: Style

  constructor(style: Style) {
    this.#style = style
    this.values = new ValueWriter(style)
  }

  /** Whether a value is written under headers: a table, or a list of nothing but tables. */
  takesHeader(value: Value): boolean {
    const isTable =
      value.type === 'array'
        ? value.children.length > 0 && value.children.every(({type}) => type === 'object')
        : value.type === 'object'
    return isTable && this.#style.textOf(value) === undefined && !this.#staysDotted(value)
  }

  #staysDotted(value: Value): boolean {
    return value.type === 'object' && this.#style.wasDotted(value)
  }

  /** The members that stand for a member when its tables are written as dotted keys. */
  dottedPairs(member: Member, key: string): KeyedMember[] {
    const {charset, textOf} = this.#style
    const pairs: KeyedMember[] = []
    const pending = [{key, member}]
    let above: Comment[] = []
    for (let next = pending.pop(); next; next = pending.pop()) {
      const value = next.member.children[0] as Value
      if (value.type === 'object' && value.children.length > 0 && textOf(value) === undefined) {
        for (const node of [next.member, value]) gather(above, node, 'before', 'inside', 'after')
        for (const inner of value.children.toReversed())
          pending.push({key: `${next.key}.${spellKey(inner.name, charset)}`, member: inner})
      } else {
        const comments = {...next.member.comments, before: gather(above, next.member, 'before')}
        pairs.push({key: next.key, member: {...next.member, comments}})
        above = []
      }
    }
    return pairs
  }

  /** `lead` is all that stands before the value. Without an `indent`, the pair stays on one line. */
  pair(member: Member, lead: string, indent: string | undefined, model?: string): Item {
    const value = member.children[0] as Value
    const above = gather(gather([], member, 'before', 'inside'), value, 'before')
    const text =
      indent === undefined
        ? this.values.inline(value, above, model)
        : this.values.value(value, indent, above, model)
    const after = gather(gather([], value, 'after'), member, 'after')
    return {text: lead + text, before: spellComments(above), after: spellComments(after)}
  }

  /** An item as whole lines. */
  lines({text, before, after}: Item, indent: string): string {
    const line = after.length > 0 ? `${text} ${after.join(' ')}` : text
    return this.indented(before, indent) + indent + line + this.#style.eol
  }

  indented(lines: readonly string[], indent: string): string {
    return lines.map((line) => indent + line + this.#style.eol).join('')
  }

  /** The lines of a table's pairs. */
  pairs(table: ObjectNode, indent: string): string {
    const {charset, equals, aligns} = this.#style
    const pairs = table.children.flatMap((member) => {
      const value = member.children[0] as Value
      if (this.takesHeader(value)) return []
      const key = spellKey(member.name, charset)
      return this.#staysDotted(value) ? this.dottedPairs(member, key) : {key, member}
    })
    const width = aligns() ? pairs.reduce((most, {key}) => Math.max(most, key.length), 0) : 0
    let text = ''
    for (const {key, member} of pairs)
      text += this.lines(this.pair(member, key.padEnd(width) + equals, indent), indent)
    return text
  }

  /** The sections that a member makes. `prefix` is its parent's key and a dot, or empty. */
  sectionsOf(member: Member, prefix: string): NewSection[] {
    const value = member.children[0] as Value
    if (!this.takesHeader(value)) return []
    const key = prefix + spellKey(member.name, this.#style.charset)
    const sections =
      value.type === 'array'
        ? value.children.map((entry) => entrySection(entry as ObjectNode, key))
        : [{key, table: value as ObjectNode, isEntry: false, above: [], after: []}]
    const first = sections[0] as NewSection
    first.above = [...gather(gather([], member, 'before'), value, 'before'), ...first.above]
    gather(gather(first.after, member, 'inside', 'after'), value, 'after')
    if (value.type === 'array') gather(first.above, value, 'inside')
    return sections
  }

  /** The text of each section, and of all below it. One that holds only others needs no header. */
  blocks(sections: readonly NewSection[], indents: Indents): string[] {
    const blocks: string[] = []
    const pending = sections.toReversed()
    for (let section = pending.pop(); section; section = pending.pop()) {
      const {key, table, isEntry, above, after} = section
      const inner = table.children.flatMap((member) => this.sectionsOf(member, `${key}.`))
      const inside = this.indented(spellComments(table.comments?.inside), indents.pair)
      const body = this.#style.bodyOf(table) ?? this.pairs(table, indents.pair) + inside
      if (isEntry || body !== '' || inner.length === 0 || above.length + after.length > 0) {
        const text = isEntry ? `[[${key}]]` : `[${key}]`
        const header = {text, before: spellComments(above), after: spellComments(after)}
        blocks.push(this.lines(header, indents.header) + body)
      }
      for (const each of inner.reverse()) pending.push(each)
    }
    return blocks
  }
}

export function entrySection(table: ObjectNode, key: string): NewSection {
  const [above, after] = [gather([], table, 'before'), gather([], table, 'after')]
  return {key, table, isEntry: true, above, after}
}
