import type {Change, Comment, Commented, Comments, Nodes, Range, Splice} from '@redata/core'
import {rangeOf} from '@redata/kit'
import {spellComments} from '../write/spell.ts'
import {type LineEdits, type NewLines, ranks} from './line-edits.ts'
import {isInline, type Statement} from './outline.ts'
import type {TomlText} from './toml-text.ts'

type CommentChange = Extract<Change, {type: 'comments'}>
type Side = keyof Comments

/** Where new comments go: on lines of their own, or at the end of the line of `behind`. */
type Slot = (Omit<NewLines, 'text'> & {indent: string}) | {behind: number}

/** Changes, adds and removes comments. */
export class CommentEdits {
  /** The changes within lines. */
  readonly splices: Splice[] = []
  readonly #source: TomlText
  readonly #lines: LineEdits
  readonly #isRemoved: (statement: Statement) => boolean

  constructor(source: TomlText, lines: LineEdits, isRemoved: (statement: Statement) => boolean) {
    this.#source = source
    this.#lines = lines
    this.#isRemoved = isRemoved
  }

  /** A value that is replaced is written with the comments inside it. */
  change(change: CommentChange, isReplaced: boolean): void {
    for (const side of ['before', 'inside', 'after'] as const) {
      if (isReplaced && side === 'inside') continue
      const olds = (change.old as Commented).comments?.[side] ?? []
      const texts = spellComments(change.comments[side])
      const isAt = (old: Comment | undefined, text: string | undefined): boolean =>
        old !== undefined && `#${old.value}` === text
      let head = 0
      while (isAt(olds[head], texts[head])) head++
      let tail = 0
      const most = Math.min(olds.length, texts.length) - head
      while (tail < most && isAt(olds.at(-1 - tail), texts.at(-1 - tail))) tail++

      const gone = olds.slice(head, olds.length - tail).map(rangeOf)
      const added = texts.slice(head, texts.length - tail)
      for (const [index, range] of gone.entries()) this.#replace(range, added[index])
      if (added.length <= gone.length) continue
      const next = olds[olds.length - tail]?.start
      const isAboveNext = next !== undefined && this.#source.startsLine(next)
      this.#add(
        added.slice(gone.length),
        isAboveNext ? this.#above(next) : this.#slot(change, side)
      )
    }
  }

  /** Puts comments that have no place within a value above the pair that holds it. */
  hoist(texts: readonly string[], line: readonly Nodes[]): void {
    if (texts.length > 0) this.#add(texts, this.#aboveOutermost(line))
  }

  #replace({start, end}: Range, text: string | undefined): void {
    const source = this.#source
    if (text !== undefined) this.splices.push({start, end, text})
    else if (source.startsLine(start))
      this.#lines.remove({start: source.lineStart(start), end: source.nextLine(end)})
    else this.splices.push({start: source.skipBlanksBack(start), end, text: ''})
  }

  #add(texts: readonly string[], slot: Slot): void {
    const source = this.#source
    if ('behind' in slot) {
      const at = source.skip(/[^\r\n]*/y, slot.behind)
      this.splices.push({start: at, end: at, text: ` ${texts.join(' ')}`})
    } else {
      this.#lines.add({
        ...slot,
        text: texts.map((text) => slot.indent + text + source.eol).join('')
      })
    }
  }

  #slot({old, parent, ancestors}: CommentChange, side: Side): Slot {
    const source = this.#source
    const {text, outline} = source
    if (ancestors.length <= 2) return this.#slotOfFile(old, side)
    const line = [...ancestors, old]
    if (side === 'inside' && old.type !== 'member' && isInline(old, text)) {
      const closer = rangeOf(old).end - 1
      if (!('children' in old) || !source.startsLine(closer)) return this.#aboveOutermost(line)
      const last = old.children.at(-1)?.start ?? closer
      return {...this.#above(closer), indent: source.indentAt(last)}
    }
    if (parent.type === 'array' && isInline(parent, text))
      return this.#slotOfItem(rangeOf(old), side, line)

    const own = old.type === 'object' ? outline.holderOf(old) : undefined
    if (own?.type === 'section' && side === 'inside') {
      const indent = source.indentAt((own.pairs.at(-1) ?? own).start)
      return {at: source.linesOf(own).end, rank: ranks.commentsBelow, indent}
    }
    const statement = this.#statementOf(parent.type === 'member' ? parent : old)
    if (statement?.type === 'pair' && statement.holder.type === 'inline')
      return this.#slotOfItem({...rangeOf(statement.member), start: statement.start}, side, line)
    if (!statement) return this.#slotOfNew(line)
    if (statement.type === 'section')
      return side === 'before' ? this.#above(statement.start) : {behind: statement.end}
    return side === 'after' ? {behind: rangeOf(statement.member).end} : this.#above(statement.start)
  }

  /** The header or the pair that defines a member or an entry, or else the first that names it. */
  #statementOf(node: Nodes): Statement | undefined {
    const all = this.#source.outline.mentionsOf(node)
    const mentions = all.filter(({statement}) => !this.#isRemoved(statement))
    const own = mentions.find(({statement, depth}) => depth === statement.key.length - 1)
    return (own ?? mentions[0])?.statement
  }

  /** For a table of which only new statements are left: above where its first one stood. */
  #slotOfNew(line: readonly Nodes[]): Slot {
    if (line.some((node) => isInline(node, this.#source.text))) return this.#aboveOutermost(line)
    return {...this.#above(rangeOf(line.at(-1) as Nodes).start), rank: ranks.commentsBelow}
  }

  /** Only an item with lines of its own can take comments. */
  #slotOfItem({start, end}: Range, side: Side, line: readonly Nodes[]): Slot {
    const source = this.#source
    const endsLine = source.skip(/[ \t]*,?[ \t]*[#\r\n]/y, end) > end
    if (!source.startsLine(start) || !endsLine) return this.#aboveOutermost(line)
    return side === 'after' ? {behind: end} : this.#above(start)
  }

  /** The comments of the root, the document and the top table stand apart at either end. */
  #slotOfFile(old: Nodes, side: Side): Slot {
    const source = this.#source
    const {eol, text, outline} = source
    const [top] = outline.sections
    if (side === 'before') {
      const last = (old as Commented).comments?.before?.at(-1)?.end
      const at = last === undefined ? 0 : source.nextLine(last)
      return {at, rank: ranks.commentsAtTop, indent: '', below: eol}
    }
    if (side === 'inside' && old === top?.table)
      return {at: source.linesOf(top).end, rank: ranks.commentsBelow, indent: '', below: eol}
    const above = (old as Commented).comments?.[side]?.length ? '' : eol
    return {
      at: source.skipBlankLinesBack(text.length),
      rank: ranks.commentsAbove,
      indent: '',
      above
    }
  }

  #aboveOutermost(line: readonly Nodes[]): Slot {
    const value = line.find((node) => isInline(node, this.#source.text))
    return this.#above(rangeOf(value as Nodes).start)
  }

  #above(offset: number): Exclude<Slot, {behind: number}> {
    const source = this.#source
    return {
      at: source.lineStart(offset),
      rank: ranks.commentsAbove,
      indent: source.indentAt(offset)
    }
  }
}
