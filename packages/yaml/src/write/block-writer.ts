import type {
  Alias,
  ArrayNode,
  Commented,
  Leaf,
  Member,
  ObjectNode,
  Parent,
  Scalar,
  Sink,
  StringNode,
  Value,
  WriteContext
} from '@redata/core'
import {rememberByName, sendInSteps} from '@redata/kit'
import {longestImplicitKey} from '../schema/keys.ts'
import {flowText} from './flow-writer.ts'
import {foldBody} from './fold.ts'
import type {Lines} from './lines.ts'
import {type Literal, spellLiteral, spellPlain, spellString} from './strings.ts'
import {collectionKey, spellContent, spellKey, spellProperties} from './values.ts'

/** What the block writer needs to know of its job. */
export type BlockOptions = Pick<WriteContext, 'indent' | 'charset' | 'locate'> & {
  lineWidth?: number | undefined
}

interface Level {
  node: ObjectNode | ArrayNode | Member | undefined
  /** The column of its keys or dashes; for a member, that of its own key. */
  column: number
  /** The column at which a value in it starts, if that takes a line of its own. */
  inner: number
  isEmpty: boolean
  outer: Level | undefined
}

const dashWidth = 2

/** Writes the value that it is sent in block style, with its comments. */
export class BlockWriter implements Sink {
  readonly #lines: Lines
  readonly #options: BlockOptions
  /** A key that is a string, up to its value. */
  readonly #leadOf = rememberByName(
    (name) => `${spellString(name, 'block', this.#options.charset)}: `
  )
  #level: Level
  /** The node that ended last. Its `after` comments are complete only at the next call. */
  #ended: Commented | undefined

  /** `column` is where the keys or dashes of the outermost collection go. */
  constructor(lines: Lines, options: BlockOptions, column = 0) {
    this.#lines = lines
    this.#options = options
    this.#level = {
      node: undefined,
      column: column - 1,
      inner: column,
      isEmpty: true,
      outer: undefined
    }
  }

  open(node: Parent): void {
    this.flush()
    const outer = this.#level
    const {indent} = this.#options
    if (node.type === 'member') {
      const {column} = outer
      this.#writeKey(node, column)
      this.#level = {node, column, inner: column + indent, isEmpty: true, outer}
    } else if (node.type === 'object' || node.type === 'array') {
      this.#startValue(node)
      const column = outer.inner
      const inner = column + (node.type === 'array' ? dashWidth : indent)
      this.#level = {node, column, inner, isEmpty: true, outer}
    }
    outer.isEmpty = false
  }

  leaf(leaf: Leaf): void {
    this.flush()
    const node = leaf as Scalar | Alias
    const {charset} = this.#options
    const level = this.#level
    this.#startValue(node)
    const literal = node.type === 'string' ? this.#blockScalar(node, level) : undefined
    if (literal) this.#lines.literal(level.inner, literal)
    else this.#lines.word(level.inner, spellContent(node, 'block', charset))
    if (node.comments) this.#lines.comments(this.#commentColumn(), node.comments.inside, true)
    level.isEmpty = false
    this.#ended = node
  }

  close(): void {
    this.flush()
    const {node, column, isEmpty, outer} = this.#level
    if (!node || !outer) return
    if (node.type !== 'member') {
      if (isEmpty) this.#lines.word(column, node.type === 'object' ? '{}' : '[]')
      if (node.comments) this.#lines.comments(column, node.comments.inside)
    }
    this.#level = outer
    this.#ended = node
  }

  plainPair(member: Member, value: Scalar): void {
    const {charset, lineWidth} = this.#options
    const lead = this.#leadOf(member.name)
    const text =
      value.type === 'string'
        ? !lineWidth && spellPlain(value.value, 'block', charset)
        : !spellProperties(value) && spellContent(value, 'block')
    if (!text || lead.length > longestImplicitKey) {
      sendInSteps(this, member, value)
      return
    }
    this.flush()
    this.#lines.start(this.#level.column, lead)
    this.#lines.add(text)
    this.#level.isEmpty = false
    this.#ended = member
  }

  /** Writes the comments after the node that ended last. Call it once more when all is sent. */
  flush(): void {
    const node = this.#ended
    this.#ended = undefined
    const after = node?.comments?.after
    if (node && after) {
      this.#lines.comments(
        this.#commentColumn(),
        after,
        !this.#stoodBelow(after[0]?.start, node.end)
      )
    }
  }

  /** Text of several lines is a literal block, and one line that is too long a folded one. */
  #blockScalar({value, spelling}: StringNode, level: Level): Literal | undefined {
    const {charset, lineWidth = Infinity} = this.#options
    const start =
      level.node?.type === 'member' ? level.column + level.node.name.length + 2 : level.inner
    const folds = start + value.length > lineWidth && !spelling && /^\S+ [^\n]+\n*$/.test(value)
    if (!folds && !value.includes('\n')) return undefined
    const literal = spellLiteral(value, level.column, literalIndent(level), charset)
    if (!literal || !folds) return literal
    return {header: `>${literal.header.slice(1)}`, body: foldBody(literal.body, lineWidth)}
  }

  #writeKey(member: Member, column: number): void {
    const lines = this.#lines
    const {charset} = this.#options
    if (member.comments) lines.comments(column, member.comments.before)
    const collection = collectionKey(member)
    const key = collection ? flowText(collection, charset) : spellKey(member, 'block', charset)
    if (collection || key.length > longestImplicitKey) {
      lines.start(column, `? ${key}`)
      lines.start(column, ':')
    } else {
      lines.start(column, `${key}:`)
    }
  }

  /** Writes what goes in front of a value's content: its dash, properties and comments. */
  #startValue(node: Value): void {
    const lines = this.#lines
    const {node: parent, column, inner} = this.#level
    const inMember = parent?.type === 'member'
    if (node.comments && !inMember) lines.comments(parent ? column : inner, node.comments.before)
    if (parent?.type === 'array') lines.dash(column)
    lines.word(inner, spellProperties(node))
    if (inMember && (parent.comments || node.comments)) {
      lines.comments(inner, parent.comments?.inside, true)
      lines.comments(inner, node.comments?.before)
    }
  }

  /** Where a comment goes to be read as the end of the entry above it. */
  #commentColumn(): number {
    return this.#lines.afterLiteral ? this.#level.column + 1 : this.#level.inner
  }

  /** Whether a comment had a line of its own in the source, as a commented-out setting does. */
  #stoodBelow(commentStart: number | undefined, nodeEnd: number | undefined): boolean {
    if (commentStart === undefined || nodeEnd === undefined || commentStart <= nodeEnd + 1)
      return false
    const comment = this.#options.locate(commentStart)
    return comment !== undefined && comment.column <= commentStart - nodeEnd
  }
}

/** At least two more than the collection's, which leaves a column between them for comments. */
function literalIndent({node, column, inner}: Level): number {
  return Math.max(inner, (node ? column : inner) + 2)
}
