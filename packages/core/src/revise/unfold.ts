// A change to one copy of an aliased value must not reach the others. So aliases and merges are
// written out before the changes are made, and put back wherever they still give the same data.

import {Aliases} from '../aliases/aliases.ts'
import type {Context} from '../contracts/context.ts'
import type {Alias, Member, ObjectNode, Value} from '../contracts/nodes.ts'
import {quote} from '../messages/text.ts'
import {eachNode} from '../tree/each-node.ts'
import {isScalar} from '../tree/guards.ts'
import {scalarText} from '../tree/scalar-text.ts'
import {call, run, type Task} from '../tree/trampoline.ts'
import {byName, memberValue, ValueReviser} from './revise-values.ts'

/** What an unfolded node came from. These are fields, so that a revised copy still has them. */
type Unfolded<Node> = Node & {alias?: Alias; isInherited?: boolean}

/** Runs `change` on a document's value with its aliases and merges written out. */
export function withoutAliases(top: Value, context: Context, change: (top: Value) => Value): Value {
  let hasAliases = false
  eachNode(top, (node) => {
    hasAliases ||= node.type === 'alias' || (node.type === 'member' && node.merge === true)
  })
  if (!hasAliases) return change(top)
  const unfolded = run(unfold(top, new Aliases(context, top), false))
  const changed = change(unfolded)
  return changed === unfolded ? top : run(new Folder(context).fold(changed))
}

function* unfold(node: Value, aliases: Aliases, isCopy: boolean): Task<Unfolded<Value>> {
  const own = isCopy ? asCopy(node) : node
  if (own.type === 'alias') {
    const copy = yield* call(unfold(aliases.resolve(node), aliases, true))
    return {...copy, comments: own.comments, alias: own}
  }
  if (node.type === 'array') {
    const children: Value[] = []
    for (const entry of node.children) children.push(yield* call(unfold(entry, aliases, isCopy)))
    return {...own, children} as Value
  }
  if (node.type !== 'object') return own

  const written = new Set(node.children)
  const inherited = aliases.members(node).filter((member) => !written.has(member))
  const members = node.children.toSpliced(
    node.children.findLastIndex(({merge}) => merge) + 1,
    0,
    ...inherited
  )
  const children: Unfolded<Member>[] = []
  for (const member of members) {
    const isInherited = !written.has(member)
    const value = yield* call(unfold(memberValue(member), aliases, isCopy || isInherited))
    const {key, ...copy} = asCopy(member)
    children.push({...(isCopy || isInherited ? copy : member), children: [value], isInherited})
  }
  return {...own, children} as Value
}

/** A node without what belongs to its one place in the text. */
function asCopy<Node extends Value | Member>(node: Node): Node {
  const {start, end, position, comments, anchor, ...rest} = node as Value
  return rest as Node
}

class Folder {
  readonly #context: Context
  readonly #reviser = new ValueReviser()
  /** What each anchor so far holds after the changes, unfolded. */
  readonly #anchors = new Map<string, Value>()

  constructor(context: Context) {
    this.#context = context
  }

  *fold({alias, ...rest}: Unfolded<Value>): Task<Value> {
    const node = rest as Value
    const target = alias && this.#anchors.get(alias.name)
    if (alias && target && this.#reviser.isSame(target, node)) return alias
    if (alias) this.#report('alias-expanded', `The alias ${quote(`*${alias.name}`)}`, alias)
    if (node.anchor !== undefined) this.#anchors.set(node.anchor, node)
    if (node.type === 'object') return {...node, children: yield* this.#members(node)}
    if (node.type !== 'array') return node
    const children: Value[] = []
    for (const entry of node.children) children.push(yield* call(this.fold(entry)))
    return {...node, children}
  }

  *#members(object: ObjectNode): Task<Member[]> {
    const wanted = byName(object.children)
    const merged = new Map<string, Member>()
    const members: Member[] = []
    const copies = new Map<Member, Member>()
    for (const {isInherited, ...member} of object.children as Unfolded<Member>[]) {
      const value = memberValue(member)
      if (!member.merge) {
        const folded = {...this.#withTrueKey(member), children: [yield* call(this.fold(value))]}
        members.push(folded)
        if (isInherited) copies.set(folded, member)
        continue
      }
      const sources = this.#sourcesOf(value)
      const given = sources?.toReversed().flatMap(({children}) => [...byName(children).values()])
      if (given?.every(({name}) => wanted.has(name))) {
        for (const each of given) merged.set(each.name, each)
        members.push({...member, children: [yield* this.#foldSources(value)]})
      } else {
        this.#report('merge-expanded', 'A merge key', member)
      }
    }
    return members.filter((member) => {
      const [copy, source] = [copies.get(member), merged.get(member.name)]
      return !copy || !source || !this.#reviser.isSame(memberValue(source), memberValue(copy))
    })
  }

  /** The objects that a merge key gives now, unless one of them is gone. */
  #sourcesOf(value: Unfolded<Value>): ObjectNode[] | undefined {
    const resolve = (each: Unfolded<Value>): Value | undefined =>
      each.alias ? this.#anchors.get(each.alias.name) : each
    const list = resolve(value)
    if (list?.type !== 'array') return list?.type === 'object' ? [list] : undefined
    const sources = value.alias ? list.children : list.children.map(resolve)
    return sources.every((source) => source?.type === 'object') ? sources : undefined
  }

  /** The aliases of a merge key stay though their anchors have changed, since overrides follow. */
  *#foldSources(value: Unfolded<Value>): Task<Value> {
    if (value.alias || value.type !== 'array') return value.alias ?? (yield* call(this.fold(value)))
    const children: Value[] = []
    for (const entry of value.children) children.push(yield* this.#foldSources(entry))
    return {...value, children}
  }

  /** A key can have an anchor too, or be an alias. */
  #withTrueKey(member: Member): Member {
    const {key, ...withoutKey} = member
    if (key?.anchor !== undefined) this.#anchors.set(key.anchor, key)
    if (key?.type !== 'alias') return member
    const target = this.#anchors.get(key.name)
    return target && (!isScalar(target) || scalarText(target) === member.name) ? member : withoutKey
  }

  #report(ruleId: string, what: string, place: Alias | Member): void {
    const reason = `${what} is written out, as it would no longer give the value in its place`
    this.#context.note(ruleId, reason, place)
  }
}
