import type {Change, Document, EditContext, Member, Nodes, Splice} from '@redata/core'
import type {LineFormatDefinition} from './definition.ts'
import {commentsAround} from './flatten.ts'
import {valueStart} from './habits.ts'
import {LineSplices} from './line-splices.ts'
import {sectionMembers} from './normalize.ts'
import {type Block, type Entry, identityOf, Outline, type Section} from './outline.ts'
import {Printer} from './printer.ts'
import {commentLines, type Row, rowsOf} from './rows.ts'
import type {PlacedComment, Statement} from './scanner.ts'
import type {Spelt} from './speller.ts'

/** A member of the changed tree, and the one of the original whose lines it keeps. */
type Pair = [member: Member, old: Member | undefined]

/** Turns the changes of a tree into changes of lines. */
export class LineEdit {
  readonly #format: LineFormatDefinition
  readonly #context: EditContext
  readonly #outline: Outline
  readonly #printer: Printer
  readonly #splices: LineSplices
  /** The members that the changes insert or remove. All others stay, in their order. */
  readonly #unpaired = new Set<Nodes>()

  constructor(format: LineFormatDefinition, changes: readonly Change[], context: EditContext) {
    this.#format = format
    this.#context = context
    this.#outline = new Outline(context.text, format, {...context, warn() {}})
    this.#printer = new Printer(format, context, this.#outline)
    const entryAbove = new Map(this.#outline.entries.map((entry) => [entry.next, entry]))
    this.#splices = new LineSplices(context.text, context.eol, (offset) => {
      const entry = entryAbove.get(offset)
      return entry !== undefined && this.#printer.speller.runsOn(entry)
    })
    for (const change of changes) {
      if (change.type === 'insert') this.#unpaired.add(change.node)
      if (change.type === 'remove') this.#unpaired.add(change.old)
    }
  }

  splices(): Splice[] {
    const {original, tree, text, eol} = this.#context
    const {root, opening, closing, firstStatement} = this.#outline
    const document = tree.children[0] as Document
    const {before, after} = document.comments ?? {}
    const isFirstComment = opening.length === 0 && before?.length && firstStatement
    const top = opening.length > 0 ? this.#splices.nextLine(opening.at(-1)?.end ?? 0) : 0
    this.#changeComments(opening, commentLines(before), top)
    if (isFirstComment) this.#splices.insert(0, eol)
    this.#changeSection(root, original.children[0] as Document, document, [], false)
    this.#changeComments(closing, commentLines(after), text.length)
    return this.#splices.finish()
  }

  #changeSection(
    section: Section,
    old: Member | Document,
    node: Member | Document,
    path: readonly string[],
    isRenamed: boolean
  ): void {
    const [keys, sections] = this.#pairMembers(section, old, node, path.length + 1)
    this.#changeKeys(section, node, keys, path)
    const {blocks, ownBlocks} = section
    let previous: Block | undefined
    const added: string[] = []
    for (const [member, oldMember] of sections) {
      const innerPath = [...path, member.name]
      if (!oldMember) {
        added.push(this.#printer.section(member, innerPath))
        continue
      }
      const inner = this.#sectionOf(section, oldMember, innerPath.length)
      this.#insertSections(added.splice(0), inner.blocks[0])
      const needsHeaders =
        isRenamed || member.name !== oldMember.name || this.#losesFirstHeader(oldMember)
      if (needsHeaders || !this.#context.isSame(oldMember, member)) {
        this.#changeHeaders(inner, member, innerPath, needsHeaders)
        this.#changeSection(inner, oldMember, member, innerPath, needsHeaders)
      }
      previous = inner.blocks.at(-1)
    }
    const last = path.length > 0 ? (previous ?? ownBlocks.at(-1) ?? blocks.at(-1)) : undefined
    this.#insertSections(added, last?.following)
  }

  /** The first header gives a section its name, which later ones may spell in another case. */
  #losesFirstHeader(section: Member): boolean {
    const first = sectionMembers(section)?.find(({start}) => start === section.start)
    return first !== undefined && this.#unpaired.has(first)
  }

  /** Pairs the keys, and the sections, and removes the lines of those that have gone. */
  #pairMembers(
    section: Section,
    old: Member | Document,
    node: Member | Document,
    depth: number
  ): [keys: Pair[], sections: Pair[]] {
    const olds = sectionMembers(old) ?? []
    const staying = olds.filter((member) => !this.#unpaired.has(member))
    const gone = new Set(olds)
    const pairs: [Pair[], Pair[]] = [[], []]
    let index = 0
    for (const member of sectionMembers(node) ?? []) {
      const paired = this.#unpaired.has(member) ? undefined : staying[index++]
      const kept =
        paired && !sectionMembers(paired) === !sectionMembers(member) ? paired : undefined
      if (kept) gone.delete(kept)
      pairs[sectionMembers(member) ? 1 : 0].push([member, kept])
    }
    for (const member of gone) {
      const blocks = sectionMembers(member) && this.#sectionOf(section, member, depth).blocks
      if (blocks) for (const {header, last} of blocks) this.#splices.remove(header.top, last.next)
      else
        for (const {top, next} of this.#entriesOf(section, member)) this.#splices.remove(top, next)
    }
    return pairs
  }

  #changeKeys(
    section: Section,
    node: Member | Document,
    pairs: Pair[],
    path: readonly string[]
  ): void {
    let previous: Entry | undefined
    let opening = ''
    const firstOld = pairs.find(([, old]) => old)?.[1]
    const [someEntries] = firstOld ? [this.#entriesOf(section, firstOld)] : section.keys.values()
    const first = someEntries?.[0]
    for (const [member, old] of pairs) {
      if (old) {
        const entries = this.#entriesOf(section, old)
        if (first && !previous) this.#splices.insert(first.top, opening)
        if (!this.#context.isSame(old, member)) this.#changeKey(entries, old, member, path)
        const last = entries.at(-1) as Entry
        if (!previous || last.start > previous.start) previous = last
        continue
      }
      const rows = rowsOf(member, path).map((row) => this.#printer.row(row, previous ?? first))
      if (previous) this.#splices.insert(previous.next, rows.join(''))
      else opening += rows.join('')
    }
    if (previous || opening === '') return

    const header = section.ownBlocks[0]?.header
    const [block] = section.blocks
    if (first || header) this.#splices.insert(first?.top ?? header?.next ?? 0, opening)
    else if (node.type === 'member')
      this.#insertSections(
        [this.#printer.header({...node, comments: undefined}, path) + opening],
        block
      )
    else if (block) this.#insertSections([opening], block)
    else this.#splices.insert(this.#context.text.length, opening)
  }

  #changeKey(entries: Entry[], old: Member, member: Member, path: readonly string[]): void {
    const rows = rowsOf(member, path)
    const overridden = this.#format.repeatedKeys === 'list' ? [] : entries.slice(0, -1)
    // Left under the old name, an overridden entry would come into force.
    if (member.name !== old.name) {
      const wanted = new Set(commentLines(rows[0]?.before))
      for (const {start, next, comment} of overridden) {
        this.#splices.remove(start, next)
        if (comment && wanted.has(comment.value))
          this.#splices.insert(start, this.#printer.comments([comment.value], ''))
      }
    }

    const olds = entries.slice(overridden.length)
    const owners = pairRows(rows, olds)
    const kept = new Set(owners)
    for (const entry of olds) if (!kept.has(entry)) this.#splices.remove(entry.top, entry.next)
    let previous: Entry | undefined
    for (const [index, row] of rows.entries()) {
      const own = owners[index]
      const neighbor = own ?? previous ?? (olds[0] as Entry)
      if (own) {
        const indent = this.#printer.habits.indentOf(own)
        // Where case does not count, each later line keeps its own.
        const named =
          index > 0 && member.name === old.name ? {...member, name: own.key.value} : member
        this.#replace(own, this.#printer.speller.entry({...row, member: named}, indent, own, own))
        previous = own
      } else {
        this.#splices.insert(previous?.next ?? neighbor.top, this.#printer.row(row, neighbor))
      }
    }
  }

  #changeHeaders(
    section: Section,
    member: Member,
    path: readonly string[],
    isRenamed: boolean
  ): void {
    for (const [index, {header}] of section.ownBlocks.entries()) {
      const names = isRenamed ? path : header.section.names
      this.#replace(header, this.#printer.speller.header(member, names, header, index === 0))
    }
    if (section.ownBlocks.length > 0) return
    const {before, after} = commentsAround(member, member.children[0])
    this.#changeComments([], commentLines(before.concat(after)), section.blocks[0]?.header.top ?? 0)
  }

  /** Adds sections before a block, or else at the end of the text. */
  #insertSections(sections: readonly string[], block: Block | undefined): void {
    const gap = this.#printer.sectionGap
    for (const text of sections) {
      if (block) this.#splices.insert(block.header.top, text + gap)
      else this.#splices.insert(this.#context.text.length, gap + text)
    }
  }

  #replace(statement: Statement, {text, above}: Spelt): void {
    const indent = this.#printer.habits.indentOf(statement)
    this.#changeComments(statement.above, above, statement.start, indent)
    this.#splices.replace(statement, text)
  }

  /** Makes the comments above an offset say `lines`, and leaves those alone that already do. */
  #changeComments(olds: PlacedComment[], lines: string[], offset: number, indent = ''): void {
    const splices = this.#splices
    const shorter = Math.min(olds.length, lines.length)
    let head = 0
    while (head < shorter && olds[head]?.value === lines[head]) head++
    let tail = 0
    while (head + tail < shorter && olds.at(-1 - tail)?.value === lines.at(-1 - tail)) tail++
    for (const comment of olds.slice(head, olds.length - tail)) {
      const start = splices.lineStart(comment.start)
      const code = this.#context.text.slice(start, comment.start).trimEnd()
      if (code === '') splices.remove(start, splices.nextLine(comment.end))
      else splices.replace({start: start + code.length, end: comment.end}, '')
    }
    const below = tail > 0 ? olds.at(-tail) : undefined
    const added = this.#printer.comments(lines.slice(head, lines.length - tail), indent)
    splices.insert(below ? splices.lineStart(below.start) : offset, added)
  }

  #sectionOf(parent: Section, {name}: Member, depth: number): Section {
    return parent.sections.get(identityOf(name, depth, this.#format)) as Section
  }

  #entriesOf(section: Section, {name}: Member): Entry[] {
    return section.keys.get(identityOf(name, 0, this.#format)) as Entry[]
  }
}

/** The entry whose line each row takes: the one that it was read from, or else the next free one. */
function pairRows(rows: readonly Row[], entries: readonly Entry[]): Array<Entry | undefined> {
  const indices = new Map<number | undefined, number>(
    entries.map((entry, index) => [valueStart(entry), index])
  )
  const claimed = new Set(rows.map(({node}) => indices.get(node.start)))
  let next = 0
  return rows.map(({node}) => {
    const index = indices.get(node.start) ?? (claimed.has(next) ? -1 : next)
    if (index < next) return undefined
    next = index + 1
    return entries[index]
  })
}
