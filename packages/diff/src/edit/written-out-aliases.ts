import type {Alias, ArrayNode, Member, Nodes, ObjectNode, Value} from '@redata/core'
import {call, eachNode, quote, run, type Task} from '@redata/core/internal'
import type {Workspace} from '@redata/xpath/internal'
import {Sameness} from '../compare/sameness.ts'
import {copyMember, copyValue} from '../copy.ts'
import type {Operand} from '../operand.ts'
import type {Successions} from './successions.ts'

export type Resolver = Pick<Operand, 'aliases' | 'context'>

const mergeReason =
  'A merge key is written out, as it no longer gives the keys that its mapping has'

/** Marks an anchor whose value the walk is inside, where an alias of it would have no end. */
const unfinished = Symbol('unfinished')

/**
 * Replaces the aliases and merge keys of some documents by copies of what they give, so that a
 * change reaches only the place that it names. `restore` puts back each one that still gives the
 * right data.
 */
export class WrittenOutAliases {
  /**
   * Is asked about each alias that is written out, each inherited member that has to become the
   * mapping's own, and each merge key that goes. `true` means that no note is needed.
   */
  onDetach: ((node: Alias | Member, value: Value) => boolean) | undefined
  readonly #documents: ArrayNode
  readonly #operand: Resolver
  readonly #workspace: Workspace
  readonly #successions: Successions
  readonly #sameness: Sameness
  /** The alias that each copy stands for. */
  readonly aliases = new Map<Value, Alias>()
  /** The members of each object that had a merge key, as they were written. */
  readonly heirs = new Map<ObjectNode, readonly Member[]>()
  #anchors = new Map<string, Value | typeof unfinished>()
  /** Both ways, all is planned before anything changes, as each step reads the data around it. */
  readonly #plan: Array<() => void> = []

  constructor(
    documents: ArrayNode,
    operand: Resolver,
    workspace: Workspace,
    successions: Successions
  ) {
    this.#documents = documents
    this.#operand = operand
    this.#workspace = workspace
    this.#successions = successions
    this.#sameness = new Sameness(operand.aliases, operand.context)

    // What a merge key names stays an alias, and leaves the tree together with that key.
    const sources = new Set<Nodes>()
    const writeOut = (value: Value): Value =>
      value.type === 'alias' && !sources.has(value) ? this.#copyFor(value) : value
    eachNode(documents, (node) => {
      if (node.type === 'object' && node.children.some(isMerge)) this.#inherit(node)
      if (node.type === 'member' && node.merge)
        for (const each of sourcesOf(node)) sources.add(each)
      if (node.type === 'member' && node.key) this.#setKey(node, writeOut(node.key))
      if ((node.type === 'member' || node.type === 'array') && node.children.some(isAlias))
        this.#setChildren(node, node.children.map(writeOut))
    })
    this.#carryOutPlan()
  }

  restore(): void {
    if (this.aliases.size + this.heirs.size === 0) return
    for (const value of this.#documents.children) {
      this.#anchors.clear()
      run(this.#restoreValue(value))
    }
    this.#carryOutPlan()
  }

  #copyFor(alias: Alias): Value {
    const copy = copyValue(alias, this.#operand.aliases, this.#operand.context)
    if (alias.comments) copy.comments = alias.comments
    this.aliases.set(copy, alias)
    return copy
  }

  #inherit(object: ObjectNode): void {
    const {aliases, context} = this.#operand
    const own = new Set(object.children.filter((member) => !member.merge))
    const inherited = aliases.members(object).filter((member) => !own.has(member))
    const copies = inherited.map((member) => copyMember(member, aliases, context))
    this.heirs.set(object, object.children)
    this.#setChildren(object, [...own, ...copies])
  }

  /** Gives what is to stand in the place of a value: itself, or the alias that was there. */
  *#restoreValue(value: Value): Task<Value> {
    const alias = this.aliases.get(this.#successions.firstOf(value))
    if (alias) {
      const target = this.#targetOf(alias)
      if (target && this.#sameness.holds(target, value)) return alias
      const reason = `The alias ${quote(`*${alias.name}`)} is written out, as its place and its anchor no longer hold the same`
      if (!this.onDetach?.(alias, value)) this.#note('alias-expanded', reason, alias)
    }
    const {anchor} = value
    if (anchor !== undefined) this.#anchors.set(anchor, unfinished)
    if (value.type === 'object') yield* this.#restoreMembers(value)
    if (value.type === 'array') yield* this.#restoreChildren(value)
    if (anchor !== undefined && this.#anchors.get(anchor) === unfinished)
      this.#anchors.set(anchor, value)
    return value
  }

  *#restoreChildren(holder: ArrayNode | Member): Task<void> {
    const children: Value[] = []
    for (const child of holder.children) children.push(yield* call(this.#restoreValue(child)))
    this.#setChildren(holder, children)
  }

  *#restoreMembers(object: ObjectNode): Task<void> {
    const written = this.heirs.get(object)
    const wasWritten = new Set(written)
    const names = new Set(written && object.children.map(({name}) => name))
    const inherited = new Map<string, Value>()
    const members: Member[] = []
    for (const member of written ? withMergeKeys(object.children, written) : object.children) {
      if (member.merge) {
        const given = yield* this.#restoreMerge(member, names)
        if (given) members.push(member)
        else if (!this.onDetach?.(member, object)) this.#note('merge-expanded', mergeReason, member)
        // The first source of a merge key wins, and the last merge key.
        for (const each of given?.toReversed() ?? []) inherited.set(each.name, valueIn(each))
        continue
      }
      const given = wasWritten.has(member) ? undefined : inherited.get(member.name)
      if (given && this.#sameness.holds(given, valueIn(member))) continue
      if (given) this.onDetach?.(member, object)
      members.push(member)
      if (member.key) this.#setKey(member, yield* call(this.#restoreValue(member.key)))
      yield* this.#restoreChildren(member)
    }
    this.#setChildren(object, members)
  }

  /** Gives the members that a merge key brings in, or nothing if it has to go: one is not among `names`. */
  *#restoreMerge(merge: Member, names: ReadonlySet<string>): Task<Member[] | undefined> {
    const sources = sourcesOf(merge)
    const anchors = sources.every(isAlias) ? this.#anchors : new Map(this.#anchors)
    const objects: Array<Value | undefined> = []
    for (const source of sources) {
      const value = isAlias(source)
        ? this.#targetOf(source)
        : yield* call(this.#restoreValue(source))
      const isList = value?.type === 'array' && source === valueIn(merge)
      for (const each of isList ? value.children : [value]) objects.push(each)
    }
    const given = objects.flatMap((each) => (each?.type === 'object' ? each.children : [undefined]))
    if (given.every((member) => member && names.has(member.name))) return given as Member[]
    // The anchors that are written inside it go with it.
    this.#anchors = anchors
    return undefined
  }

  /** Notes wait for the plan, as one would hide a later warning of the same rule. */
  #note(ruleId: string, reason: string, place: Nodes): void {
    this.#plan.push(() => this.#workspace.context.note(ruleId, reason, place))
  }

  #targetOf({name}: Alias): Value | undefined {
    const target = this.#anchors.get(name)
    return target === unfinished ? undefined : target
  }

  #setChildren(holder: ArrayNode | ObjectNode | Member, children: Value[] | Member[]): void {
    const old = holder.children
    if (old.length !== children.length || old.some((child, index) => child !== children[index]))
      this.#plan.push(() => this.#workspace.assign(holder, 'children', children))
  }

  #setKey(member: Member, key: Value): void {
    if (key !== member.key) this.#plan.push(() => this.#workspace.assign(member, 'key', key))
  }

  #carryOutPlan(): void {
    for (const step of this.#plan.splice(0)) step()
  }
}

/** Members, with each merge key back behind the last of those that were written before it. */
function withMergeKeys(members: readonly Member[], written: readonly Member[]): Member[] {
  const present = new Set(members)
  const following = new Map<Member | undefined, Member[]>()
  let last: Member | undefined
  for (const member of written) {
    if (member.merge) following.set(last, [...(following.get(last) ?? []), member])
    else if (present.has(member)) last = member
  }
  const rest = members.flatMap((member) => [member, ...(following.get(member) ?? [])])
  return [...(following.get(undefined) ?? []), ...rest]
}

/** A list with an anchor counts as one source, since an alias may use it as a whole. */
export function sourcesOf(merge: Member): Value[] {
  const held = valueIn(merge)
  return held.type === 'array' && held.anchor === undefined ? held.children : [held]
}

export function valueIn({children}: Member): Value {
  return children[0] as Value
}

function isMerge({merge}: Member): boolean {
  return merge === true
}

function isAlias(value: Value): value is Alias {
  return value.type === 'alias'
}
