import type {
  ArrayNode,
  Comment,
  Commented,
  Member,
  ObjectNode,
  StringNode,
  Value,
  WriteContext
} from '@redata/core'
import {isScalar} from '@redata/core'
import {call, quote, type Task} from '@redata/kit'
import {isVariableType} from '../blocks/terraform.ts'
import {heldBy} from '../nodes.ts'
import {
  endsInHeredoc,
  type HeredocStyle,
  spellBlockComment,
  spellExpression,
  spellHeredoc,
  spellKey,
  spellLastComment,
  spellName,
  spellText,
  spellWord
} from './spell.ts'
import {type Block, inTextOrder, type Statement, statementsOf} from './statements.ts'

/** The widest that the entries of a tuple may be to share a line. */
const widestTuple = 72

/** The habits of the text that is being written. */
export interface Style {
  eol: string
  /** One level of indentation. */
  unit: string
  commentMarker: string
  /** The text that a value, a body or a comment had before it was moved. */
  value?(node: Value, indent: string): string | undefined
  body?(node: Value, indent: string): string | undefined
  comment?(node: Comment): string | undefined
}

/** Where a node is written. */
export interface Position {
  path: string
  /** The indent of its line. */
  indent: string
  /** Whether it shares its line with its neighbours, and so should keep to one. */
  isInline?: boolean | undefined
  /** Whether a comma or a comment may follow it on its line. */
  hasComma?: boolean | undefined
  isInTuple?: boolean | undefined
  /** How the keys beside it are written, if not as `key = `. */
  keys?: {isQuoted: boolean; separator: string} | undefined
  /** The heredoc that it replaces. */
  heredoc?: HeredocStyle | undefined
}

/** Writes nodes as `terraform fmt` would, but leaves `=` and comments to be aligned afterwards. */
export class Printer {
  readonly #context: WriteContext
  readonly #style: Style

  constructor(context: WriteContext, style: Style) {
    this.#context = context
    this.#style = style
  }

  get unit(): string {
    return this.#style.unit
  }

  /** The lines of a body, without its braces. */
  *body(body: ObjectNode, {path, indent}: Position): Task<string> {
    const names = new Set<string>()
    const statements = body.children.flatMap((member) => statementsOf(member, path, this.#context))
    for (const {header, node} of statements) {
      if (header || names.size < names.add(node.name).size) continue
      const reason = `HCL cannot set the attribute ${quote(`${path}/${node.name}`)} twice; remove one`
      this.#context.fail('duplicate-attribute', reason, node)
    }
    const lines = yield* this.statements(inTextOrder(statements), {path, indent})
    return lines + this.commentLines(body.comments?.inside, indent)
  }

  /** Whole lines, with a blank one on both sides of each block but the outermost. */
  *statements(statements: readonly Statement[], position: Position): Task<string> {
    let text = ''
    for (const [index, statement] of statements.entries()) {
      if (index > 0 && (statement.header || statements[index - 1]?.header)) text += this.#style.eol
      const own = statement.header
        ? yield* call(this.#block(statement, position))
        : yield* this.#attribute(statement.node, position)
      text += this.#lines(statement.node, own, position.indent)
    }
    return text
  }

  /** An entry of a tuple or an object: as whole lines, or else inline and without a comma. */
  *#entry(node: Value | Member, position: Position): Task<string> {
    const {eol} = this.#style
    const {indent, isInline, hasComma} = position
    const text = yield* this.bareEntry(node, position)
    const isOpen = endsInHeredoc(text)
    if (isInline) {
      const {before, after} = commentsAround(node)
      const parts = [this.inlineComments(before), text + (isOpen ? eol : '')]
      return [...parts, this.inlineComments(after)].filter(Boolean).join(' ')
    }
    const comma = !hasComma ? '' : !isOpen ? ',' : node.type === 'member' ? '' : `${eol}${indent},`
    return this.#lines(node, text + comma, indent)
  }

  /** An entry without its comma and the comments around it. */
  *bareEntry(node: Value | Member, position: Position): Task<string> {
    if (node.type !== 'member') return yield* call(this.value(node, position))
    const key = spellKey(node, position.keys?.isQuoted === true, this.#context)
    return yield* this.#member(node, key, position)
  }

  /** The comments for the lines above an entry, and for the end of its own. */
  commentsOfEntry(node: Value | Member): {before: string[]; after: string[]} {
    const {before, after} = commentsAround(node)
    return {
      before: before.map((comment) => this.#last(comment)),
      after: after.length > 0 ? [this.trailingComments(after).trimStart()] : []
    }
  }

  *value(node: Value, position: Position): Task<string> {
    const reused = this.#style.value?.(node, position.indent)
    if (reused !== undefined) return reused
    if (node.type === 'object' || node.type === 'array') return yield* this.#literal(node, position)
    if (node.type === 'string') return this.#string(node, position)
    return spellWord(node, position.path, this.#context)
  }

  /** Comments on lines of their own. */
  commentLines(comments: readonly Comment[] | undefined, indent: string): string {
    return comments?.map((each) => indent + this.#last(each) + this.#style.eol).join('') ?? ''
  }

  /** Comments that something follows on their line. */
  inlineComments(comments: readonly Comment[] | undefined): string {
    return comments?.map((each) => spellBlockComment(each, this.#style.eol)).join(' ') ?? ''
  }

  /** Comments that end a line, with the space before them. */
  trailingComments(comments: readonly Comment[]): string {
    const last = comments.at(-1)
    if (!last) return ''
    const earlier = this.inlineComments(comments.slice(0, -1))
    return `${earlier && ' '}${earlier} ${this.#last(last)}`
  }

  #last(comment: Comment): string {
    const {commentMarker, eol} = this.#style
    return this.#style.comment?.(comment) ?? spellLastComment(comment, commentMarker, eol)
  }

  #lines(node: Value | Member, text: string, indent: string): string {
    const {eol} = this.#style
    if (!node.comments && !(node.type === 'member' && heldBy(node).comments))
      return indent + text + eol
    const {before, after} = commentsAround(node)
    if (endsInHeredoc(text))
      return this.commentLines([...before, ...after], indent) + indent + text + eol
    return this.commentLines(before, indent) + indent + text + this.trailingComments(after) + eol
  }

  *#block({header: [type = '', ...labels], node}: Block, outer: Position): Task<string> {
    const {eol, unit} = this.#style
    const path = [outer.path, type, ...labels].join('/')
    const header = [
      spellName(type, node, path, this.#context),
      ...labels.map((label) => spellText(label, node, this.#context))
    ].join(' ')
    const reused = this.#style.body?.(node, outer.indent)
    if (reused !== undefined) return `${header} ${reused}`
    const lines = yield* this.body(node, {path, indent: outer.indent + unit})
    return lines === '' ? `${header} {}` : `${header} {${eol}${lines}${outer.indent}}`
  }

  #attribute(member: Member, position: Position): Task<string> {
    const name = spellName(member.name, member, `${position.path}/${member.name}`, this.#context)
    return this.#member(member, name, position)
  }

  *#member(member: Member, key: string, {keys, path, ...position}: Position): Task<string> {
    const between = this.inlineComments(member.comments?.inside)
    const inner = {...position, path: `${path}/${member.name}`}
    const value = yield* call(this.value(heldBy(member), inner))
    return `${key}${keys?.separator ?? ' = '}${between}${between && ' '}${value}`
  }

  *#literal(node: ObjectNode | ArrayNode, outer: Position): Task<string> {
    const {eol, unit} = this.#style
    const isTuple = node.type === 'array'
    const isInline = outer.isInline || (isTuple && isShort(node))
    const indent = isInline ? outer.indent : outer.indent + unit
    let text = ''
    for (const [index, child] of node.children.entries()) {
      const path = isTuple ? `${outer.path}/${index}` : outer.path
      if (isInline && index > 0 && (isTuple || !text.endsWith('\n'))) text += ', '
      text += yield* this.#entry(child, {
        path,
        indent,
        isInline,
        hasComma: isTuple,
        isInTuple: isTuple
      })
    }
    const inside = node.comments?.inside
    if (isInline) {
      text = [text, this.inlineComments(inside)].filter(Boolean).join(' ')
      if (text !== '' && !isTuple) text = ` ${text} `
    } else {
      text += this.commentLines(inside, indent)
      if (text !== '') text = eol + text + outer.indent
    }
    return isTuple ? `[${text}]` : `{${text}}`
  }

  #string(node: StringNode, {isInline, hasComma, isInTuple, heredoc, path}: Position): string {
    const {value} = node
    const expression = spellExpression(node, this.#context, isInTuple)
    if (expression !== undefined) return expression
    if (/[$%]\{/.test(value)) {
      const reason = `The string at ${quote(path)} is written as text, so its \`\${\` or \`%{\` is escaped; give an expression with \`--as hcl\``
      // In an edit it was probably meant as an expression, as when a JSON Patch carries one.
      this.#context['original' in this.#context ? 'warn' : 'note']('template-escaped', reason, node)
    }
    if (isVariableType(path)) {
      const reason = `The type at ${quote(path)} is written in quotes, which Terraform refuses; give it with \`--as hcl\``
      this.#context.warn('quoted-type', reason, node)
    }
    const style = heredoc ?? (/\n./s.test(value) ? {marker: 'EOT'} : undefined)
    const lines =
      style && !isInline && !hasComma && spellHeredoc(value, style, this.#style.eol, this.#context)
    return lines || spellText(value, node, this.#context)
  }
}

/** The comments of a member's value have no place of their own, so they join the member's. */
function commentsAround(node: Value | Member): {before: Comment[]; after: Comment[]} {
  const holders: Commented[] = node.type === 'member' ? [node, heldBy(node)] : [node]
  return {
    before: holders.flatMap(({comments}) => comments?.before ?? []),
    after: holders.flatMap(({comments}) => comments?.after ?? [])
  }
}

/** Whether a tuple is a few scalars, which read best on one line. */
function isShort({children, comments}: ArrayNode): boolean {
  let width = 0
  return (
    !comments?.inside?.length &&
    children.every((entry) => {
      if (!isScalar(entry) || entry.comments) return false
      const text = String(entry.value) + (entry.spelling?.text.includes('\n') ? '\n' : '')
      width += text.length + 4
      return width <= widestTuple && !text.includes('\n')
    })
  )
}
