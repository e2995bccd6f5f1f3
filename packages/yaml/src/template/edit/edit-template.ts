import type {Change, Document, EditContext, Nodes, Parent, Root, Splice} from '@redata/core'
import {isParent} from '@redata/core'
import {rangeOf} from '@redata/kit'
import type {Entry} from '../entries.ts'
import {type Template, within} from '../template.ts'
import {type Addition, CollectionEdit} from './collection.ts'
import {changeComments} from './comments.ts'
import {addDocument, removeDocument} from './documents.ts'
import {emptied} from './emptied.ts'
import {createTools, type Tools} from './tools.ts'
import {renameKey, replaceInPlace, replaceValue} from './values.ts'

type ChangeOf<Type> = Extract<Change, {type: Type}>

/** The children of a parent, each with its index in the printed tree. */
interface Pairing {
  kept: Array<{index: number; printed: number}>
  added: Array<{after: number; printed: number; node: Nodes}>
}

/** The YAML editor spells the changes; this puts them where they leave every action working. */
export function editTemplate(
  changes: readonly Change[],
  template: Template,
  context: EditContext
): Splice[] {
  const tools = createTools(template, context)
  const splices = new TemplateEdit(changes, tools).run(context.original)
  if (context.readBack(splices).isEqual) return splices
  // Core would advise writing the text afresh, which a template does not survive.
  const [first] = changes as [Change]
  const reason = 'The actions around this would give the new text another meaning'
  return tools.guard.refuse(reason, 'old' in first ? first.old : first.parent)
}

class TemplateEdit {
  readonly #tools: Tools
  /** The nodes of the original that change, or that hold a change. */
  readonly #touched = new Set<Nodes>()
  readonly #removed = new Set<Nodes>()
  readonly #renamed = new Set<Nodes>()
  readonly #replaced = new Map<Nodes, Nodes>()
  readonly #comments = new Map<Nodes, ChangeOf<'comments'>>()
  readonly #inserts = new Map<Nodes, Array<ChangeOf<'insert'>>>()
  readonly #pending: Array<[old: Entry, printed: Entry]> = []

  constructor(changes: readonly Change[], tools: Tools) {
    this.#tools = tools
    for (const change of changes) {
      for (const ancestor of change.ancestors) this.#touched.add(ancestor)
      if (change.type === 'insert') {
        const inserts = this.#inserts.get(change.parent) ?? []
        this.#inserts.set(change.parent, inserts)
        inserts.push(change)
        continue
      }
      this.#touched.add(change.old)
      if (change.type === 'remove') this.#removed.add(change.old)
      else if (change.type === 'rename') this.#renamed.add(change.old)
      else if (change.type === 'replace') this.#replaced.set(change.old, change.node)
      else this.#comments.set(change.old, change)
    }
  }

  run(original: Root): Splice[] {
    const groups = [this.#editRoot(original)]
    for (const [old, printed] of this.#pending) groups.push(this.#editEntry(old, printed))
    // Where new lines of a parent and of its last child meet, the child's come first.
    return groups.reverse().flat()
  }

  #editRoot(root: Root): Splice[] {
    const tools = this.#tools
    const documents = tools.printed.tree.children
    const {kept, added} = this.#pair(root)
    const splices = [this.#changeComments(root, rangeOf(root))]
    for (const {index, printed} of kept) {
      const old = root.children[index] as Document
      if (!this.#touched.has(old)) continue
      splices.push(this.#changeComments(old, rangeOf(old)))
      if (this.#inserts.has(old) || this.#removed.has(old.children[0] as Nodes))
        this.#replaced.set(old.children[0] as Nodes, this.#inserts.get(old)?.[0]?.node ?? old)
      this.#descend(old, 0, documents[printed] as Document, 0)
    }
    for (const old of root.children)
      if (this.#removed.has(old)) splices.push(removeDocument(tools, old))
    for (const {after, printed, node} of added) {
      const side = after === (kept.at(-1)?.index ?? -1) ? 'last' : after < 0 ? 'first' : 'between'
      splices.push([addDocument(tools, node, documents[printed] as Document, side)])
    }
    return splices.flat()
  }

  #editEntry(old: Entry, printed: Entry): Splice[] {
    const tools = this.#tools
    const {node, value} = old
    const replacement = this.#replaced.get(node) ?? this.#replaced.get(value)
    const isEmptied = replacement !== undefined && emptied.has(replacement)
    if (replacement && !isEmptied) {
      const above = this.#changeComments(node, old, ['before'])
      return [...above, ...replaceValue(tools, old, printed, replacement)]
    }
    const own = [...new Set([node, value])].flatMap((each) => this.#changeComments(each, old))
    if (this.#renamed.has(node)) own.push(...renameKey(tools, node, printed.node))
    if (!isParent(value) || !this.#touched.has(value)) return own
    if (isEmptied)
      return [...new CollectionEdit(tools, old, new Set<Nodes>(value.children)).splices([]), ...own]
    const isBlock = tools.template.masked.isBlock(value)
    return [...(isBlock ? this.#editBlock(old, printed) : this.#editFlow(old, printed)), ...own]
  }

  #editBlock(holder: Entry, printedHolder: Entry): Splice[] {
    const [old, printed] = [holder.value as Parent, printedHolder.value as Parent]
    const {kept, added} = this.#pair(old)
    for (const pair of kept) this.#descend(old, pair.index, printed, pair.printed)
    if (kept.length === old.children.length && added.length === 0) return []
    const edit = new CollectionEdit(this.#tools, holder, this.#removed)
    if (kept.length + added.length === 0) return edit.empty()

    const additions: Addition[] = []
    for (const {after, node, printed: index} of added) {
      if (additions.at(-1)?.after !== after) additions.push({after, entries: []})
      additions
        .at(-1)
        ?.entries.push({node, printed: this.#tools.printed.entries.of(printed, index)})
    }
    return edit.splices(additions)
  }

  /** Whether a node has lines of actions, or an entry that is all one condition or loop. */
  #hasConditions(node: Parent): boolean {
    const {template} = this.#tools
    const isBlock = (child: Nodes): boolean => {
      const range = rangeOf(child)
      const [first] = within(template.actions, range)
      const block = first?.start === range.start ? template.branches.blockOf(first) : undefined
      return block?.end === range.end
    }
    return (
      template.hasAsides(rangeOf(node)) || (node.type !== 'member' && node.children.some(isBlock))
    )
  }

  /** Brackets are taken from the printed text whole, unless there are lines of actions in them. */
  #editFlow(holder: Entry, printedHolder: Entry): Splice[] {
    const tools = this.#tools
    const {template, guard} = tools
    if (
      !template.masked.isBlock(holder.value) &&
      tools.printed.entries.isBlock(printedHolder.value)
    ) {
      if (template.hasAsides(holder)) guard.refuse('Actions stand inside this value', holder)
      this.#renamed.delete(holder.node)
      const colon = (entry: Entry, entries = template.masked): number =>
        entry.node.type === 'member' ? entries.syntax.keyOf(entry.node, false).end : entry.start
      const text = tools.textOf({
        ...printedHolder,
        start: colon(printedHolder, tools.printed.entries)
      })
      return [{start: colon(holder), end: template.masked.lineEnd(holder.end), text}]
    }
    const splices: Splice[] = []
    const pending: Array<[Nodes, Nodes]> = [[holder.value, printedHolder.value]]
    for (const [old, printed] of pending) {
      if (!this.#touched.has(old)) continue
      if (!isParent(old) || this.#replaced.has(old) || !this.#hasConditions(old)) {
        splices.push(replaceInPlace(tools, old, printed))
        continue
      }
      const {kept, added} = this.#pair(old)
      if (added.length > 0 || kept.length < old.children.length)
        guard.refuse('Between these brackets, the commas depend on conditions or loops', old)
      if (this.#renamed.has(old)) splices.push(...renameKey(tools, old, printed, true))
      for (const [index, child] of old.children.entries())
        pending.push([child, (printed as Parent).children[index] as Nodes])
    }
    return splices
  }

  #descend(old: Parent, index: number, printed: Parent, printedIndex: number): void {
    if (!this.#touched.has(old.children[index] as Nodes)) return
    const {template, printed: print} = this.#tools
    this.#pending.push([template.masked.of(old, index), print.entries.of(printed, printedIndex)])
  }

  #pair(parent: Parent): Pairing {
    const inserts = this.#inserts.get(parent) ?? []
    const {kept, added}: Pairing = {kept: [], added: []}
    for (let index = -1; index < parent.children.length; index++) {
      const child = parent.children[index]
      if (child && this.#removed.has(child)) continue
      if (child) kept.push({index, printed: kept.length + added.length})
      for (
        let next = inserts[added.length];
        next && next.after === child;
        next = inserts[added.length]
      )
        added.push({after: index, printed: kept.length + added.length, node: next.node})
    }
    return {kept, added}
  }

  #changeComments(
    node: Nodes,
    range: Entry | {start: number; end: number},
    sides?: ['before']
  ): Splice[] {
    const change = this.#comments.get(node)
    return change ? changeComments(this.#tools, node, change.comments, range, sides) : []
  }
}
