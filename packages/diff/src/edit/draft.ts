import {
  type ArrayNode,
  type Document,
  isScalar,
  type Member,
  type ObjectNode,
  type Value
} from '@redata/core'
import type {Resolved} from '@redata/core/internal'
import {Sameness} from '../compare/sameness.ts'
import {copyValue} from '../copy.ts'
import {groupBy} from '../group.ts'
import type {Content} from '../markup/content.ts'
import type {Operand} from '../operand.ts'
import {textKey} from '../view.ts'
import {Backlog} from './backlog.ts'

/** A place for a value: the only one of a member, or an entry of a list. */
export interface Slot {
  holder: Member | ArrayNode
  index: number
}

/**
 * The data that a tree is to hold, while it is worked out. It shares the tree's nodes, and copies a
 * container before it changes it, so the tree stays whole until the draft is written back. Aliases
 * go on meaning what they meant; markup is there as its compact view.
 */
export class Draft {
  /** The list of the documents' values. */
  readonly top: ArrayNode
  /** What that list held at first. */
  readonly originals: readonly Value[]
  readonly isMarkup: boolean
  /** How the elements that some values stand for are to be arranged. */
  readonly contents = new Map<Value, Content>()
  /** The values that have been opened, each after the one that held it. */
  readonly opened: Value[] = []
  readonly backlog = new Backlog()
  readonly #operand: Operand
  readonly #documents: Map<Value, Document | undefined>
  /** What each container or member that may be changed is a copy of. */
  readonly #sources = new Map<Value | Member, Value | Member>()
  readonly #predecessors = new Map<Value, Value>()
  /** The copies whose content belongs to another place, as it came through an alias or a merge key. */
  readonly #borrowed = new Set<Value | Member>()
  readonly #added = new Set<Member>()
  readonly #members = new Map<ObjectNode, Map<string, Member[]>>()

  constructor(operand: Operand) {
    this.#operand = operand
    this.isMarkup = operand.isMarkup
    this.originals = operand.values()
    this.top = {type: 'array', children: [...this.originals]}
    this.#documents = new Map(
      this.originals.map((value, index) => [value, operand.root.children[index]])
    )
  }

  get documents(): Value[] {
    return this.top.children
  }

  /** The node that a node of the draft is a copy of, or else that node. */
  sourceOf<Node extends Value | Member>(node: Node): Node {
    return (this.#sources.get(node) as Node | undefined) ?? node
  }

  /** The node of the tree that a new value has replaced. */
  predecessorOf(value: Value): Value | undefined {
    return this.#predecessors.get(this.sourceOf(value))
  }

  /** The document that a value at the top has stood in, or taken over. */
  documentOf(value: Value): Document | undefined {
    return this.#documents.get(this.predecessorOf(value) ?? this.sourceOf(value))
  }

  read({holder, index}: Slot): Resolved {
    return this.#operand.aliases.resolve(holder.children[index] as Value)
  }

  /** The slot of an entry in an open list. */
  slotAt(list: ArrayNode, index: number): Slot {
    const slot = this.backlog.entryAt(list, index)
    if (this.#borrowed.has(list)) this.#borrowed.add(slot.holder)
    return slot
  }

  /** A value, fit to be read at every depth. */
  whole<Node extends Value>(value: Node): Node {
    this.backlog.settle(value)
    return value
  }

  /** The value in a slot, as a container that may be changed if it is one. Any element is one. */
  open(slot: Slot): Resolved {
    const stood = slot.holder.children[slot.index] as Value
    const value = this.read(slot)
    if (this.#sources.has(value) || (isScalar(value) && !this.isMarkup)) return value

    const isBorrowed = stood.type === 'alias' || this.#borrowed.has(slot.holder)
    const copy = this.#copy(value, isBorrowed)
    this.#sources.set(copy, stood)
    this.opened.push(stood)
    if (isBorrowed) this.#borrowed.add(copy)
    slot.holder.children[slot.index] = copy
    return copy
  }

  /** The value of a member of markup as a list, which one element is too. */
  openList(member: Member): ArrayNode {
    const slot = {holder: member, index: 0}
    if (this.read(slot).type !== 'array')
      member.children = [{type: 'array', children: member.children}]
    return this.open(slot) as ArrayNode
  }

  /** The member of an open object that counts for a key: the last. */
  find(object: ObjectNode, name: string): Member | undefined {
    return this.#membersOf(object).get(name)?.at(-1)
  }

  /** Whether a member was added to the draft. */
  isNew(member: Member): boolean {
    return this.#added.has(member)
  }

  addMember(object: ObjectNode, member: Member): void {
    this.#added.add(member)
    this.#membersOf(object).set(member.name, [member])
    object.children.push(member)
  }

  removeMember(object: ObjectNode, name: string): void {
    const members = this.#membersOf(object)
    for (const member of members.get(name) ?? []) this.backlog.remove(object, member)
    members.delete(name)
  }

  /** Puts a new value in a slot, unless it is there. It gets the old one's anchor and comments. */
  replace({holder, index}: Slot, value: Value): void {
    const old = holder.children[index] as Value
    if (this.#isNoChange(this.read({holder, index}), value)) return
    this.#predecessors.set(value, this.predecessorOf(old) ?? this.sourceOf(old))
    holder.children[index] = value
  }

  /** The value in a slot, fit to be put in another once it is removed from this one. */
  take(slot: Slot): Value {
    const {aliases, context} = this.#operand
    const value = slot.holder.children[slot.index] as Value
    return this.#borrowed.has(slot.holder) ? copyValue(this.whole(value), aliases, context) : value
  }

  /** A scalar that is given in another spelling is meant to be spelt so. */
  #isNoChange(old: Resolved, value: Value): boolean {
    if (old.type !== value.type || old.tag !== value.tag) return false
    if (isScalar(old) && isScalar(value))
      return (
        old.value === value.value && (value.spelling ?? old.spelling)?.text === old.spelling?.text
      )
    return new Sameness(this.#operand.aliases, this.#operand.context).holds(this.whole(old), value)
  }

  #copy(value: Resolved, isBorrowed: boolean): ObjectNode | ArrayNode {
    if (value.type === 'array') return {...value, children: [...value.children]}
    if (value.type !== 'object') {
      const text: Member = {type: 'member', name: textKey, children: [value]}
      return {type: 'object', children: value.type === 'null' ? [] : [text]}
    }
    const members = this.#operand.aliases.members(value)
    const own = members === value.children ? undefined : new Set(value.children)
    const children = members.map((member) => {
      const copy = {...member, children: [...member.children]}
      this.#sources.set(copy, member)
      if (isBorrowed || own?.has(member) === false) this.#borrowed.add(copy)
      return copy
    })
    return {...value, children}
  }

  #membersOf(object: ObjectNode): Map<string, Member[]> {
    const members = this.#members.get(object) ?? groupBy(object.children, ({name}) => name)
    this.#members.set(object, members)
    return members
  }
}
