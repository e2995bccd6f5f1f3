import type {
  ArrayNode,
  Charset,
  Comment,
  Commented,
  Member,
  ObjectNode,
  Scalar,
  StringNode,
  Value
} from '@redata/core'
import {call, run, type Task} from '@redata/kit'
import {isDate, withSeconds} from '../read/literals.ts'
import {spellComments, spellKey, spellLine, spellLines, spellNumber, wasDate} from './spell.ts'

/** An array that is wider than this gets a line for each entry. */
const widestArray = 80

/** The habits that new text follows. */
export interface Style {
  charset: Charset
  eol: string
  /** One level of indentation in an array. */
  unit: string
  /** `=` with the spaces around it. */
  equals: string
  /** The quote that strings have. */
  quote: string
  /** What stands inside the braces of an inline table. */
  padding: string
  /** The text of a time that lacks its seconds, which only TOML 1.1 allows. */
  shortTime(node: StringNode): string
  /** The text that a value has in the original, if it stands there in one piece and is unchanged. */
  textOf(node: Value): string | undefined
  /** The lines that a table has below its header in the original, if it is unchanged. */
  bodyOf(table: ObjectNode): string | undefined
  /** Whether dotted keys made a table in the original. */
  wasDotted(table: ObjectNode): boolean
  /** Whether the `=` of a table's pairs are lined up. */
  aligns(): boolean
}

/** Writes what stands right of an `=`. Comments that have no place there are put into `homeless`. */
export class ValueWriter {
  readonly #style: Style

  constructor(style: Style) {
    this.#style = style
  }

  /** A value that may take several lines. `model` is the text of the one whose style it follows. */
  value(node: Value, indent: string, homeless: Comment[], model = ''): string {
    const kept = this.#style.textOf(node)
    if (kept !== undefined) return kept
    if (node.type === 'array') return this.#array(node, indent)
    if (node.type === 'object') return this.inline(node, homeless)
    gather(homeless, node, 'inside')
    return this.scalar(node as Scalar, model, true)
  }

  /** A value on one line. Its own comments before and after are left to the caller. */
  inline(node: Value, homeless: Comment[], model = ''): string {
    if (node.type === 'array' || node.type === 'object') return run(this.#container(node, homeless))
    gather(homeless, node, 'inside')
    return this.#style.textOf(node) ?? this.scalar(node as Scalar, model, false)
  }

  scalar(node: Scalar, model: string, mayBreak: boolean): string {
    if (node.type === 'number') return spellNumber(node, model)
    if (node.type !== 'string') return String(node.value)
    const {charset, eol, quote, shortTime} = this.#style
    const {value} = node
    if ((wasDate(node) || isDate(model)) && isDate(value))
      return withSeconds(value) === value ? value : shortTime(node)
    const hasTripleQuotes = /^(?:"""|''')/.test(model)
    if (mayBreak && (hasTripleQuotes || (!model.includes('\\n') && /\n./s.test(value))))
      return spellLines(value, charset, eol, hasTripleQuotes ? model : '')
    return spellLine(value, charset, /^["']/.test(model) ? model : quote)
  }

  #array(node: ArrayNode, indent: string): string {
    const {eol, unit} = this.#style
    const entries = node.children.map((entry) => {
      const above = [...(entry.comments?.before ?? [])]
      const text = this.inline(entry, above)
      return {text, above: spellComments(above), after: spellComments(entry.comments?.after)}
    })
    const inside = spellComments(node.comments?.inside)
    const line = `[${entries.map(({text}) => text).join(', ')}]`
    const hasComments = entries.some(({above, after}) => above.length + after.length > 0)
    const fits = line.length <= widestArray || unit === ''
    if (fits && !hasComments && inside.length === 0) return line

    const lines = entries.flatMap(({text, above, after}) => [
      ...above,
      [`${text},`, ...after].join(' ')
    ])
    const newLine = eol + indent
    return `[${[...lines, ...inside].map((each) => newLine + unit + each).join('')}${newLine}]`
  }

  *#container(node: Value & {children: Array<Value | Member>}, homeless: Comment[]): Task<string> {
    const {charset, equals, padding, textOf} = this.#style
    const kept = textOf(node)
    if (kept !== undefined) return kept
    const items: string[] = []
    for (const child of node.children) {
      const value = child.type === 'member' ? (child.children[0] as Value) : child
      if (value !== child) gather(homeless, child, 'before', 'inside', 'after')
      gather(homeless, value, 'before', 'after')
      const text =
        value.type === 'array' || value.type === 'object'
          ? yield* call(this.#container(value, homeless))
          : this.inline(value, homeless)
      items.push(child.type === 'member' ? spellKey(child.name, charset) + equals + text : text)
    }
    gather(homeless, node, 'inside')
    if (node.type === 'array') return `[${items.join(', ')}]`
    return items.length === 0 ? '{}' : `{${padding}${items.join(', ')}${padding}}`
  }
}

/** Adds some of a node's comments to a list, and gives that list. */
export function gather(
  list: Comment[],
  {comments}: Commented,
  ...sides: Array<'before' | 'inside' | 'after'>
): Comment[] {
  if (comments) for (const side of sides) for (const each of comments[side] ?? []) list.push(each)
  return list
}
