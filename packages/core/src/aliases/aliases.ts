import type {Context, Place} from '../contracts/context.ts'
import type {Alias, Member, Nodes, ObjectNode, Parent, Value} from '../contracts/nodes.ts'
import {type View, walk} from '../tree/walk.ts'
import {AnchorIndex} from './anchor-index.ts'

/** A value that is not an alias. */
export type Resolved = Exclude<Value, Alias>

/** Resolves the aliases and merge keys of a tree. It costs nothing until it meets one. */
export class Aliases implements View {
  readonly context: Context
  #scope: Nodes | undefined
  #index: AnchorIndex | undefined
  #merged: WeakMap<ObjectNode, Member[]> | undefined

  /** `scope` holds the anchors: a root or document, which must not change while this is in use. */
  constructor(context: Context, scope?: Nodes) {
    this.context = context
    this.#scope = scope
  }

  /** Adds the next piece of a stream to the scope. */
  add(node: Nodes): void {
    walk(node, this.#anchors())
  }

  /** The value itself, or what it is an alias of. */
  resolve(value: Value): Resolved {
    if (value.type !== 'alias') return value
    return this.#anchors().targetOf(value) as Resolved
  }

  /**
   * An object's members, with those that it inherits in the place of each merge key. Its own
   * members win wherever they stand, then the later merge key, and then its earlier source.
   */
  members(object: ObjectNode): Member[] {
    if (!object.children.some(isMerge)) return object.children
    this.#merged ??= new WeakMap()
    const members = this.#merged.get(object) ?? this.#merge(object)
    this.#merged.set(object, members)
    return members
  }

  /** Lets the scope change, so long as each alias keeps its anchor. Call it after each change. */
  forgetMerges(): void {
    this.#merged = undefined
  }

  see(node: Nodes): Nodes {
    return node.type === 'alias' ? this.resolve(node) : node
  }

  childrenOf(node: Parent): readonly Nodes[] {
    return node.type === 'object' ? this.members(node) : node.children
  }

  #anchors(): AnchorIndex {
    if (this.#index) return this.#index
    const index = new AnchorIndex(this.context)
    if (this.#scope) walk(this.#scope, index)
    this.#scope = undefined
    this.#index = index
    return index
  }

  #merge(object: ObjectNode): Member[] {
    const taken = new Set(object.children.filter((each) => !each.merge).map(({name}) => name))
    const parts = object.children.toReversed().map((member) => {
      if (!member.merge) return [member]
      return this.#sources(member).flatMap((source) =>
        this.members(source).filter(({name}) => !taken.has(name) && taken.add(name))
      )
    })
    return parts.reverse().flat()
  }

  #sources(merge: Member): ObjectNode[] {
    const value = merge.children[0] && this.resolve(merge.children[0])
    const entries = value?.type === 'array' ? value.children : merge.children
    return entries.map((entry) => {
      const source = this.resolve(entry)
      return source.type === 'object' ? source : failMerge(source.type, entry, this.context)
    })
  }
}

function isMerge(member: Member): boolean {
  return member?.merge === true
}

export function failMerge(type: string, place: Place, context: Context): never {
  const reason = `Cannot merge a value of type ${type}, expected a mapping or a list of them; quote \`<<\` if it is an ordinary key`
  return context.fail('invalid-merge', reason, place)
}
