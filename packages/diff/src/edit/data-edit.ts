import {
  type ArrayNode,
  build,
  type Document,
  isScalar,
  type Member,
  type ObjectNode,
  type Root,
  type Value
} from '@redata/core'
import {Aliases, type Resolved} from '@redata/core/internal'
import {
  membersAt,
  type NodeView,
  refreshed,
  setValue,
  viewsOf,
  Workspace
} from '@redata/xpath/internal'
import {Sameness} from '../compare/sameness.ts'
import {ViewIndex} from '../markup/view-index.ts'
import {writeMarkup} from '../markup/write-markup.ts'
import type {Operand} from '../operand.ts'
import {source} from '../options.ts'
import {textKey} from '../view.ts'
import {Successions} from './successions.ts'
import {type Resolver, WrittenOutAliases} from './written-out-aliases.ts'

/**
 * Changes a tree as plain data, which is how patches and overrides see it: in place, and whole or
 * not at all. Aliases are written out while `change` runs. For markup, `change` edits the compact
 * view, and the elements then follow. `changes` is the patch or override.
 */
export function editData(
  operand: Operand,
  changes: Operand,
  change: (data: DataEdit) => void
): Root {
  const data = new DataEdit(operand)
  data.workspace.atomically(() => data.run(changes, change))
  data.workspace.wide.catchUp()
  operand.job.report()
  return operand.root
}

/** The data of a tree, in the hands of the engine. Values that are given to it become its own. */
export class DataEdit {
  readonly workspace: Workspace
  /** The list of the documents' values. */
  readonly top: NodeView
  /** For markup, what links the data to the elements. */
  readonly markup: ViewIndex | undefined
  readonly successions = new Successions()
  /** What resolves the aliases that are written out. */
  resolver: Resolver
  /** Markup has no aliases. */
  writtenOut: WrittenOutAliases | undefined
  readonly #operand: Operand

  constructor(operand: Operand) {
    const {root, job, isMarkup} = operand
    const values = operand.values()
    this.#operand = operand
    this.resolver = operand
    this.workspace = new Workspace(root, job.options, source, {
      valuesAsGiven: true,
      keysAsGiven: true,
      keepsUnboundNames: true,
      onReplace: (old, value) => this.successions.add(old, value)
    })
    this.top = this.workspace.view(build.array(values))
    this.markup = isMarkup ? new ViewIndex(root.children, values, this.successions) : undefined
  }

  run(changes: Operand, change: (data: DataEdit) => void): void {
    const {root} = this.#operand
    const list = this.top.content as ArrayNode
    const homes = new Map(list.children.map((value, index) => [value, root.children[index]]))
    this.#writeOut()
    change(this)
    this.writtenOut?.restore()

    const documents = list.children.map((value): [Document, Value] => [
      homes.get(this.successions.firstOf(value)) ?? build.document([]),
      value
    ])
    if (this.markup) writeMarkup(documents, this.markup, this.workspace, [this.#operand, changes])
    for (const [document, value] of this.markup ? [] : documents)
      if (document.children[0] !== value) this.workspace.assign(document, 'children', [value])
    this.workspace.assign(
      root,
      'children',
      documents.map(([document]) => document)
    )
  }

  /** Puts the aliases back and writes them out afresh, as a second edit would find them. */
  restart(): void {
    const {job, context} = this.#operand
    this.writtenOut?.restore()
    this.resolver = {aliases: new Aliases(job.core, this.top.content), context}
    this.#writeOut()
  }

  #writeOut(): void {
    if (this.markup) return
    const list = this.top.content as ArrayNode
    this.writtenOut = new WrittenOutAliases(list, this.resolver, this.workspace, this.successions)
  }

  /** Call it before a change inside a value. Any element has room for members, even if it shows as a scalar. */
  open(view: NodeView): NodeView {
    const value = view.content as Resolved
    this.markup?.open(value)
    if (!this.markup || !isScalar(value)) return view
    const text = value.type === 'null' ? [] : [build.member(textKey, {...value})]
    return setValue(view, build.object(text))
  }

  /** The member of an object that counts for a key: the last. */
  find(object: NodeView, name: string): NodeView | undefined {
    return membersAt(object, name).at(-1)
  }

  addMember(object: NodeView, member: Member): NodeView {
    const holder = object.content as ObjectNode
    const position = this.workspace.childrenOf(holder).length
    this.workspace.insert(object, holder, member, position)
    return object.at(position, member)
  }

  /** Removes an entry, or a member together with any others of its key. */
  remove(view: NodeView): void {
    const outer = view.outer as NodeView
    const doomed = view.slot.type === 'member' ? viewsOf(membersAt(outer, view.key)) : [view]
    const holder = outer.content as ObjectNode | ArrayNode
    this.workspace.remove(view, holder, new Set(doomed.map(({slot}) => slot)))
  }

  /** Sets a place, unless it holds the same already. Gives a new view of it. */
  set(view: NodeView, value: Resolved): NodeView {
    return this.#isNoChange(view.content as Resolved, value) ? view : setValue(view, value)
  }

  /** Puts a value that has been in the tree in a place, with its own anchor and comments. */
  put(view: NodeView, value: Value): NodeView {
    const {slot, outer, index} = view
    if (slot.type === 'member') this.workspace.replace(view, slot, 0, value)
    else this.workspace.replace(view, outer?.content as ArrayNode, index, value)
    return slot.type === 'member' ? refreshed(view) : (outer as NodeView).at(index, value)
  }

  /** A scalar that is given in another spelling is meant to be spelt so. */
  #isNoChange(old: Resolved, value: Resolved): boolean {
    if (old.type !== value.type || old.tag !== value.tag) return false
    if (!isScalar(old) || !isScalar(value))
      return new Sameness(this.#operand.aliases, this.#operand.context).holds(old, value)
    const spelling = value.spelling ?? old.spelling
    return old.value === value.value && spelling?.text === old.spelling?.text
  }
}
