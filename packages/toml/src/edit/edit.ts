import type {
  ArrayNode,
  Change,
  Comment,
  EditContext,
  Member,
  Nodes,
  ObjectNode,
  Splice,
  Value
} from '@redata/core'
import {isScalar} from '@redata/core'
import {rangeOf} from '@redata/kit'
import {checkedTable} from '../write/refusals.ts'
import {spellComments} from '../write/spell.ts'
import {TableWriter} from '../write/tables.ts'
import {gather} from '../write/values.ts'
import {addEntry} from './add-sections.ts'
import {BracketEdits} from './bracket-edits.ts'
import {CommentEdits} from './comment-edits.ts'
import {styleOf} from './habits.ts'
import {KeyEdits} from './keys.ts'
import {LineEdits} from './line-edits.ts'
import {isInline, type Statement} from './outline.ts'
import {withRewrites} from './rewrites.ts'
import {TableEdits} from './table-edits.ts'
import {TomlText} from './toml-text.ts'
import type {Tools} from './tools.ts'

type ChangeOf<Type> = Extract<Change, {type: Type}>

/** The splices that make some changes in a TOML text. */
export function editToml(changes: readonly Change[], context: EditContext): Splice[] {
  // The root and the document stand above the top table.
  const ofWhole = changes.find(({type, ancestors}) => type !== 'comments' && ancestors.length <= 2)
  if (ofWhole) context.decline(ofWhole)
  checkedTable(context.tree, context)
  const source = new TomlText(context)
  return new Editor(source).edit(withRewrites(changes, source))
}

class Editor {
  readonly #tools: Tools
  readonly #values: Splice[] = []
  readonly #replaced = new Set<Nodes>()
  readonly #removed = new Set<Statement>()
  readonly #tables = new Map<Nodes, TableEdits>()

  constructor(source: TomlText) {
    const style = styleOf(source)
    const lines = new LineEdits(source)
    this.#tools = {
      source,
      style,
      lines,
      writer: new TableWriter(style),
      keys: new KeyEdits(source),
      brackets: new BracketEdits(source, style),
      comments: new CommentEdits(source, lines, this.#isRemoved)
    }
  }

  readonly #isRemoved = (statement: Statement): boolean => this.#removed.has(statement)

  edit(changes: readonly Change[]): Splice[] {
    const {keys, brackets, comments, lines} = this.#tools
    const moved = new Set(changes.map((change) => change.type === 'insert' && change.from))
    // New text repeats keys and stands beside other text, so it has to know what becomes of those.
    for (const change of changes) {
      if (change.type === 'rename') keys.rename(change.old, change.name)
      else if (change.type === 'remove') this.#remove(change, moved.has(change.old))
      else if (change.type === 'replace' && change.old.type === 'member') this.#remove(change, true)
    }
    for (const change of changes) {
      if (change.type === 'replace') this.#replace(change)
      else if (change.type === 'insert') this.#insert(change)
      else if (change.type === 'comments') comments.change(change, this.#replaced.has(change.old))
    }
    // At the end of an item, a new comma comes first, then its new comment, then the next item.
    const items = [...brackets.splices()]
    return [
      ...this.#values,
      ...keys.splices(this.#isRemoved),
      ...items.filter(({text}) => text === ','),
      ...comments.splices,
      ...items.filter(({text}) => text !== ','),
      ...lines.splices()
    ]
  }

  /** Comments that a blank line sets apart stay, unless they are written again elsewhere. */
  #remove({old, parent}: ChangeOf<'remove' | 'replace'>, isWrittenAgain: boolean): void {
    const {source, brackets, lines} = this.#tools
    if (parent.type === 'array' && isInline(parent, source.text)) {
      brackets.remove(parent, rangeOf(old).start)
      return
    }
    let previous: Statement | undefined
    for (const {statement} of source.outline.mentionsOf(old)) {
      const isInside = previous?.type === statement.type && previous.index + 1 === statement.index
      previous = statement
      this.#removed.add(statement)
      if (statement.type === 'pair' && statement.holder.type === 'inline')
        brackets.remove(statement.holder.table, statement.start)
      else lines.remove(source.linesOf(statement, isWrittenAgain || isInside))
    }
  }

  #replace({old, node, parent, ancestors}: ChangeOf<'replace'>): void {
    if (old.type === 'member') {
      this.#tableAt(ancestors).rewrite(old, node as Member)
      return
    }
    const {source, writer, comments} = this.#tools
    const {start, end} = rangeOf(old)
    const model = isScalar(old) ? source.textOf(old) : ''
    const isOfLine = !ancestors.some((each) => isInline(each, source.text))
    const homeless: Comment[] = []
    const value = node as Value
    if (isScalar(value)) gather(homeless, value, 'inside')
    const text = isScalar(value)
      ? writer.values.scalar(value, model, isOfLine || /^(?:"""|''')/.test(model))
      : isOfLine && parent.type === 'member'
        ? writer.values.value(value, source.indentAt(start), homeless)
        : writer.values.inline(value, homeless)
    this.#replaced.add(old)
    this.#values.push({start, end, text})
    comments.hoist(spellComments(homeless), [...ancestors, old])
  }

  #insert({node, after, parent, ancestors}: ChangeOf<'insert'>): void {
    const {source, writer, brackets} = this.#tools
    const list = parent as ArrayNode
    if (node.type === 'member') {
      this.#tableAt(ancestors).add(node, after)
    } else if (isInline(list, source.text)) {
      const neighbour = after ?? list.children[0]
      const model = neighbour && isScalar(neighbour) ? source.textOf(neighbour) : ''
      const above = gather([], node as Value, 'before')
      const text = writer.values.inline(node as Value, above, model)
      const behind = spellComments((node as Value).comments?.after)
      const item = {spell: () => text, before: spellComments(above), after: behind}
      brackets.add(list, after?.start, item)
    } else {
      addEntry(this.#tools, list, node as ObjectNode, after)
    }
  }

  #tableAt(line: readonly Nodes[]): TableEdits {
    const table = line.at(-1) as Nodes
    const edits = this.#tables.get(table) ?? new TableEdits(this.#tools, line)
    this.#tables.set(table, edits)
    return edits
  }
}
