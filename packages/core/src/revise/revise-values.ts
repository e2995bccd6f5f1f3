import type {Member, Scalar, Value} from '../contracts/nodes.ts'
import {Differ} from '../edit/differ.ts'
import {isScalar} from '../tree/guards.ts'
import {sameNumber} from '../tree/numbers.ts'
import {call, run, type Task} from '../tree/trampoline.ts'
import {pairEntries} from './pair-entries.ts'
import {withChildren} from './versions.ts'

/** What the caller knows about scalars that their nodes do not tell. */
export interface ScalarRules {
  /** Whether a scalar only looks changed, as a number does that was rounded when it was loaded. */
  isUnchanged?(before: Scalar, after: Scalar): boolean
  /** A new scalar as it should be spelt in the place of an old one. */
  respell?: ((scalar: Scalar, old: Scalar) => Scalar) | undefined
}

/**
 * Makes in a value of a tree the changes that lead from `before` to `after`. What `before` does not
 * mention stays. It changes no node: what has no change in it is returned as it is.
 */
export class ValueReviser {
  readonly #differ = new Differ()
  readonly #rules: ScalarRules

  constructor(rules: ScalarRules = {}) {
    this.#rules = rules
  }

  /** Whether two values hold the same data, in any order of keys. */
  isSame(left: Value, right: Value): boolean {
    return run(this.value(left, left, right)) === left
  }

  *value(node: Value, before: Value, after: Value): Task<Value> {
    if (this.#differ.same(before, after)) return node
    if (node.type === 'object' && before.type === 'object' && after.type === 'object')
      return withChildren(
        node,
        yield* this.#members(node.children, before.children, after.children)
      )
    const isList = node.type === 'array' && before.type === 'array' && after.type === 'array'
    if (isList && node.children.length === before.children.length)
      return withChildren(
        node,
        yield* this.#entries(node.children, before.children, after.children)
      )
    if (isScalar(before) && isScalar(after) && this.#isUnchanged(before, after)) return node
    return this.#replace(node, after)
  }

  *#entries(nodes: Value[], before: Value[], after: Value[]): Task<Value[]> {
    const entries: Value[] = []
    for (const [index, old] of pairEntries(before, after, this.#differ).entries()) {
      const [node, entry] = [nodes[old], after[index] as Value]
      entries.push(node ? yield* call(this.value(node, before[old] as Value, entry)) : entry)
    }
    return entries
  }

  /** Members keep the order of the tree. A new one follows the member that it follows in `after`. */
  *#members(nodes: Member[], before: Member[], after: Member[]): Task<Member[]> {
    const [present, olds, news] = [byName(nodes), byName(before), byName(after)]
    const leading: Member[] = []
    const groups = new Map<Member, Member[]>()
    let group = leading
    for (const [name, member] of news) {
      const [node, old] = [present.get(name), olds.get(name)]
      if (node) {
        const [was] = node.children
        const value = yield* call(
          this.value(was as Value, memberValue(old ?? node), memberValue(member))
        )
        group = [...leading.splice(0), withChildren(node, [value])]
        groups.set(node, group)
      } else if (!old || !this.isSame(memberValue(old), memberValue(member))) {
        // A default that is still the default stays out of the tree.
        group.push(member)
      }
    }
    const isRemoved = ({name, merge}: Member): boolean =>
      !merge && olds.has(name) && !news.has(name)
    return [
      ...nodes.flatMap((node) => groups.get(node) ?? (isRemoved(node) ? [] : node)),
      ...leading
    ]
  }

  #isUnchanged(before: Scalar, after: Scalar): boolean {
    if (before.value === after.value && before.type === after.type) return true
    const areNumbers = before.type === 'number' && after.type === 'number'
    if (areNumbers && sameNumber(before.value, after.value)) return true
    return this.#rules.isUnchanged?.(before, after) === true
  }

  /** The new value takes over the place of the old: its offsets, comments and anchor. */
  #replace(old: Value, given: Value): Value {
    const areScalars = isScalar(old) && isScalar(given)
    const value = (areScalars && this.#rules.respell?.(given, old)) || given
    const {
      children,
      value: _,
      spelling,
      tag,
      ...place
    } = old as Partial<Scalar> & {children?: never}
    const keepsTag = tag !== undefined && old.type === value.type
    return {...place, ...(keepsTag && {tag}), ...value} as Value
  }
}

/** Of members with one name, the last counts. A merge key is no data. */
export function byName(members: readonly Member[]): Map<string, Member> {
  return new Map(members.filter(({merge}) => !merge).map((member) => [member.name, member]))
}

export function memberValue(member: Member): Value {
  return member.children[0] as Value
}
