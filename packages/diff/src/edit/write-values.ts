import type {Alias, Context, Document, Member, Nodes, ObjectNode, Value} from '@redata/core'
import {type Aliases, quote, run, type Task} from '@redata/core/internal'
import {Sameness} from '../compare/sameness.ts'
import {copyValue, emptyMember, hasAliases} from '../copy.ts'
import type {Operand} from '../operand.ts'
import type {Draft} from './draft.ts'

/**
 * Edits a tree of values until it holds the data of a draft. It goes in document order, and keeps
 * each alias and merge key that still gives what the draft wants in its place.
 */
export function writeValues(draft: Draft, operand: Operand): void {
  const writer = new ValueWriter(draft, operand)
  const documents = draft.documents.map((value) => writer.planDocument(value))
  writer.apply()
  operand.root.children = documents
}

/** What an anchor stands for once the edit is done. */
interface Anchored {
  /** The node of the tree that had the anchor. */
  home: Value
  value: Value
  /** Whether the walk is inside it, where an alias of it would have no end. */
  isOpen: boolean
}

class ValueWriter {
  readonly #draft: Draft
  readonly #aliases: Aliases
  readonly #context: Context
  readonly #sameness: Sameness
  readonly #hasAliases: boolean
  readonly #anchors = new Map<string, Anchored>()
  /** Nothing is changed before all is planned, since aliases are resolved in the old tree. */
  readonly #changes: Array<[node: Nodes, fields: object]> = []

  constructor(draft: Draft, {root, aliases, context}: Operand) {
    this.#draft = draft
    this.#aliases = aliases
    this.#context = context
    this.#sameness = new Sameness(aliases, context)
    this.#hasAliases = hasAliases(root)
  }

  planDocument(value: Value): Document {
    const document = this.#draft.documentOf(value) ?? {type: 'document', children: []}
    const children: Value[] = []
    this.#anchors.clear()
    run(this.#place(value, children))
    this.#setChildren(document, children)
    return document
  }

  apply(): void {
    for (const [node, fields] of this.#changes) Object.assign(node, fields)
  }

  /** Adds the node that is to hold a value of the draft to `siblings`. */
  *#place(value: Value, siblings: Value[]): Task<void> {
    const node = this.#draft.sourceOf(value)
    const home = this.#draft.predecessorOf(value) ?? node
    if (home.type === 'alias' && this.#stillGives(home, value)) {
      siblings.push(home)
      return
    }
    if (node.type === 'alias') {
      siblings.push(this.#writeOut(node, value))
      return
    }
    siblings.push(node)
    if (home !== node) this.#changes.push([node, labelsOf(home, node)])
    const anchored = {home, value, isOpen: true}
    if (home.anchor !== undefined) this.#anchors.set(home.anchor, anchored)
    if (node !== value || this.#hasAliases) yield* this.#planChildren(node, value)
    anchored.isOpen = false
  }

  *#planChildren(node: Value, value: Value): Task<void> {
    if (node.type === 'object') {
      yield this.#planMembers(node, value as ObjectNode)
    } else if (node.type === 'array' && value.type === 'array') {
      const children: Value[] = []
      for (const entry of value.children) yield this.#place(entry, children)
      this.#setChildren(node, children)
    }
  }

  #stillGives(alias: Alias, value: Value): boolean {
    const anchored = this.#anchors.get(alias.name)
    return anchored?.isOpen === false && this.#sameness.holds(anchored.value, value)
  }

  #writeOut(alias: Alias, value: Value): Value {
    const reason = `The alias ${quote(`*${alias.name}`)} is written out, as its place and its anchor no longer hold the same`
    this.#context.note('alias-expanded', reason, alias)
    const copy = copyValue(value, this.#aliases, this.#context)
    return Object.assign(copy, labelsOf(alias, copy))
  }

  *#planMembers(object: ObjectNode, value: ObjectNode): Task<void> {
    const members = this.#aliases.members(value)
    const wanted = new Map(members.map((member) => [this.#draft.sourceOf(member), member]))
    const inherited = new Map<string, Value>()
    const children: Member[] = []
    let names: Set<string> | undefined

    for (const member of object.children) {
      const edited = wanted.get(member)
      wanted.delete(member)
      if (member.merge) names ??= new Set(members.map(({name}) => name))
      if (edited) yield this.#planMember(member, edited, children)
      else if (member.merge)
        yield this.#planMerge(member, names as Set<string>, inherited, children)
    }
    for (const [source, member] of wanted) {
      const held = member.children[0] as Value
      const given = inherited.get(member.name)
      if (given && this.#sameness.holds(given, held)) continue
      if (this.#draft.isNew(source)) yield this.#planMember(member, member, children)
      else children.push(this.#override(member, held))
    }
    this.#setChildren(object, children)
  }

  *#planMember(member: Member, edited: Member, siblings: Member[]): Task<void> {
    siblings.push(member)
    if (member.key && this.#hasAliases) {
      const keys: Value[] = []
      yield this.#place(member.key, keys)
      if (keys[0] !== member.key) this.#changes.push([member, {key: keys[0]}])
    }
    const children: Value[] = []
    yield this.#place(edited.children[0] as Value, children)
    this.#setChildren(member, children)
  }

  /** Keeps a merge key unless it would now bring in a key that is not wanted. */
  *#planMerge(
    merge: Member,
    names: Set<string>,
    inherited: Map<string, Value>,
    siblings: Member[]
  ): Task<void> {
    const held = merge.children[0] as Value
    const parts = held.type === 'array' && held.anchor === undefined ? held.children : [held]
    const given = parts.flatMap((part) => this.#givenBy(part, part === held) ?? [undefined])
    if (!given.every((member) => member && names.has(member.name))) {
      const reason =
        'A merge key is written out, as it no longer gives the keys that its mapping has'
      this.#context.note('merge-expanded', reason, merge)
      return
    }
    siblings.push(merge)
    // The first source of a merge key wins, and the last merge key.
    for (const {name, children} of (given as Member[]).toReversed())
      inherited.set(name, children[0] as Value)
    for (const part of parts) if (part.type !== 'alias') yield this.#place(part, [])
  }

  /** The members that a source of a merge will give, if it will still be one. */
  #givenBy(part: Value, mayBeList: boolean): Member[] | undefined {
    const aliases = this.#aliases
    let value = part
    if (part.type === 'alias') {
      const anchored = this.#anchors.get(part.name)
      if (anchored?.home !== aliases.resolve(part) || anchored.isOpen) return undefined
      value = anchored.value
    }
    const sources = (mayBeList && value.type === 'array' ? value.children : [value]).map((each) =>
      aliases.resolve(each)
    )
    if (!sources.every((source) => source.type === 'object')) return undefined
    return sources.flatMap((source) => aliases.members(source))
  }

  /** A member of the object's own, for one that it used to inherit. */
  #override(member: Member, value: Value): Member {
    const children = [copyValue(value, this.#aliases, this.#context)]
    return {...emptyMember(member, this.#aliases, this.#context), children}
  }

  #setChildren(node: Nodes & {children: readonly Nodes[]}, children: readonly Nodes[]): void {
    const old = node.children
    if (old.length === children.length && old.every((child, index) => child === children[index]))
      return
    this.#changes.push([node, {children}])
  }
}

/** What a value hands down to the one that replaces it. Only a container has comments inside. */
function labelsOf({anchor, comments}: Value, heir: Value): Pick<Value, 'anchor' | 'comments'> {
  const {inside, ...around} = comments ?? {}
  return {
    ...(anchor !== undefined && {anchor}),
    ...(comments && {comments: inside && 'children' in heir ? comments : around})
  }
}
