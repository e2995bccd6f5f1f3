import type {Member, Node, WriteContext} from '@redata/core'
import {quote, scalarText} from '@redata/core/internal'
import type {LineFormatDefinition, SpellContext} from './definition.ts'
import {commentsAround} from './flatten.ts'
import {type Habits, valueStart} from './habits.ts'
import type {Block, Entry} from './outline.ts'
import {commentLines, type Row, sameLines} from './rows.ts'
import {Scanner, type Statement} from './scanner.ts'

/** A statement without its line end, and the comment lines that go above it. */
export interface Spelt {
  text: string
  above: string[]
}

/** What `fail` throws when new text is scanned to check it. */
const unreadable = Symbol('unreadable')

/** Makes the text of single statements, and lets none through that would read back otherwise. */
export class Speller {
  readonly #format: LineFormatDefinition
  readonly #context: WriteContext & {eol?: string}
  readonly #habits: Habits

  constructor(
    format: LineFormatDefinition,
    context: WriteContext & {eol?: string},
    habits: Habits
  ) {
    this.#format = format
    this.#context = context
    this.#habits = habits
  }

  /** An entry that keeps what it can of `own`, its old text, and follows `model` in the rest. */
  entry(row: Row, indent: string, model: Entry | undefined, own?: Entry): Spelt {
    const habits = this.#habits
    const {member, node} = row
    const {name} = member
    const value = scalarText(node)
    const like = own ?? model
    const context = this.#spellContext([...row.path, name], placeOf(row, own), {
      neighbor: like?.value && habits.textOf(like.value),
      indent,
      hasComment: row.after.length > 0
    })
    const prefix = like ? habits.textOf({start: like.start, end: like.key.start}).trimStart() : ''
    const keepsKey = own?.key.value === name
    const key = keepsKey ? habits.textOf(own.key) : (this.#format.spellKey?.(name, context) ?? name)
    const head = indent + prefix + key
    const spelling = this.#spellingOf(row)
    const isBare = node.type === 'null' && (habits.hasBareKeys || spelling === '')
    const isRight = (read: Statement): boolean =>
      read.key?.value === name && (read.value ? read.value.value === value : isBare)
    const finish = (text: string, above: string[]): Spelt | undefined =>
      this.#withComment({text, above}, commentLines(row.after), own, isRight)

    const assign = (text: string): string => {
      const {lead, mark, trail} = habits.gap(like, head.length, like === own)
      return head + lead + mark + (/^[^\r\n]/.test(text) ? trail : '') + text
    }

    const before = commentLines(row.before)
    const inside = commentLines(row.inside)
    const above = before.concat(inside)
    let spelt: Spelt | undefined
    if (isBare) {
      spelt = finish(head, above)
    } else if (own?.value?.value === value && sameLines(inside, commentLines(own.innerComments))) {
      const rest = habits.textOf({start: own.key.end, end: own.value.end})
      spelt = finish(keepsKey ? head + rest : assign(habits.textOf(own.value)), before)
    } else if (spelling !== undefined) {
      spelt = finish(assign(spelling), above)
    }
    if (spelt) return spelt

    const {spellValue, assignment = '='} = this.#format
    const text = (spellValue?.(value, context) ?? value).replaceAll('\n', this.#context.eol ?? '\n')
    spelt = finish(assign(text), above) ?? finish(head + assignment + text, above)
    if (spelt) return spelt
    const isKeyRight = this.#readsAs(`${head}${assignment}1`, (read) => read.key?.value === name)
    return context.refuse(`its ${isKeyRight ? 'value' : 'key'} would not read back the same`)
  }

  /** The header of a section. Only the first of a section has the comments of its member. */
  header(member: Member, path: readonly string[], own?: Block['header'], isFirst = true): Spelt {
    const habits = this.#habits
    const indent = own ? habits.indentOf(own) : ''
    const context = this.#spellContext(path, member, {
      neighbor: undefined,
      indent,
      hasComment: false
    })
    const keepsName = own && sameLines(own.section.names, path)
    const name = keepsName ? habits.textOf(own.section) : this.#format.spellSection?.(path, context)
    const {before, after} = commentsAround(member, member.children[0])
    const spelt = this.#withComment(
      {text: indent + name, above: isFirst ? commentLines(before) : []},
      commentLines(isFirst ? after : own?.comment && [own.comment]),
      own,
      (read) => sameLines(read.section?.names ?? [], path)
    )
    return spelt ?? context.refuse('its name would not read back the same')
  }

  /** Whether an entry would take in a line below it, as one that ends in a backslash may. */
  runsOn(entry: Entry): boolean {
    return !this.#readsAs(this.#habits.textOf(entry), () => true)
  }

  /** Ends a statement with its comment, or puts that above if the format has none at line ends. */
  #withComment(
    {text, above}: Spelt,
    after: readonly string[],
    own: Statement | undefined,
    isRight: (read: Statement) => boolean
  ): Spelt | undefined {
    const [first, ...others] = after
    const end = own && (own.section ?? own.value ?? own.key)?.end
    const oldTail = own && end !== undefined ? this.#habits.textOf({start: end, end: own.end}) : ''
    let tail = oldTail
    if (first !== own?.comment?.value) {
      const old = own?.comment
      const mark = old
        ? oldTail.slice(0, oldTail.length - old.value.length)
        : ` ${this.#habits.commentMark}`
      tail = first === undefined ? '' : mark + first
    }
    if (this.#readsAs(text + tail, (read) => isRight(read) && read.comment?.value === first))
      return {text: text + tail, above: above.concat(others)}
    return this.#readsAs(text, isRight) ? {text, above: above.concat(after)} : undefined
  }

  #readsAs(text: string, isRight: (read: Statement) => boolean): boolean {
    const fail = (): never => {
      throw unreadable
    }
    // The second copy shows whether the first would run on into the next line.
    const context = {options: this.#context.options, fail, warn() {}}
    try {
      const read = new Scanner(this.#format, `${text}\n${text}`, context).read(0)
      return read.end === text.length && isRight(read)
    } catch (error) {
      if (error === unreadable) return false
      throw error
    }
  }

  /** How a value was written in this format, if that was kept. It may be out of date. */
  #spellingOf({node: {spelling}}: Row): string | undefined {
    const isUsable = spelling?.syntax === this.#format.name
    return isUsable && this.#context.charset.holds(spelling.text) ? spelling.text : undefined
  }

  #spellContext(
    path: readonly string[],
    place: Pick<Node, 'start' | 'end'>,
    line: Pick<SpellContext, 'neighbor' | 'indent' | 'hasComment'>
  ): SpellContext {
    const context = this.#context
    const where = (): string => quote(`/${path.join('/')}`)
    return {
      options: context.options,
      charset: context.charset,
      isEdit: context.eol !== undefined,
      neighbor: line.neighbor,
      indent: line.indent,
      hasComment: line.hasComment,
      findExample: (pattern) => this.#habits.findExample(pattern),
      refuse: (reason) =>
        context.fail(
          'unwritable',
          `${where()} cannot be written in ${this.#format.name}: ${reason}`,
          place
        ),
      warn: (reason) =>
        context.warn(
          'readers-differ',
          `Not all programs will read ${where()} alike: ${reason}`,
          place
        )
    }
  }
}

function placeOf({member, node}: Row, own: Entry | undefined): Pick<Node, 'start' | 'end'> {
  if (own) return {start: valueStart(own), end: (own.value ?? own.key).end}
  return node.start === undefined ? member : node
}
