import {type Document, isScalar, type Member, type Nodes, type ObjectNode} from '@redata/core'
import {Aliases, isXmlName, type Job, scalarText, vocabularyOf} from '@redata/core/internal'
import type {NodeKind} from '../model/node.ts'
import type {NodeView} from './view.ts'

export const textKey = '#text'
/** Stands for the text of a scalar, which has no node of its own. */
export const ownText: Nodes = {type: 'text', value: textKey}

const none: readonly Nodes[] = []
const onlyOwnText: readonly Nodes[] = [ownText]
const atSign = 0x40
const memberOrder = {attribute: 0, element: 1, text: 2} as const

/**
 * How XPath reads one real tree. Each node has *content*, and content has *slots*: the children of
 * an element, the members of an object, the entries of an array, or the text of a scalar.
 */
export class Tree {
  readonly top: Nodes
  readonly standard: boolean
  readonly job: Job
  readonly aliases: Aliases
  /** Is told before the text of a node with children is taken. */
  onText: ((view: NodeView) => void) | undefined

  constructor(top: Nodes, standard: boolean, job: Job) {
    this.top = top
    this.standard = standard
    this.job = job
    this.aliases = new Aliases(job.core, top)
  }

  /** The value of a member, alias or document of values. Anything else is its own content. */
  contentOf(slot: Nodes): Nodes {
    const held = heldBy(slot)
    return held.type === 'alias' ? this.aliases.resolve(held) : held
  }

  slotsOf(content: Nodes): readonly Nodes[] {
    switch (content.type) {
      case 'element':
      case 'array':
      case 'document':
      case 'root':
        return content.children
      case 'object':
        return this.#members(content)
      default:
        return isScalar(content) && content.value !== null && content.value !== ''
          ? onlyOwnText
          : none
    }
  }

  /** Whether content could have a merge key, as far as is known without looking at its members. */
  mayInherit(content: Nodes): content is ObjectNode {
    return content.type === 'object'
  }

  /** What a slot is to XPath. A member that holds a list counts as an element. */
  kindOf(slot: Nodes): NodeKind | undefined {
    switch (slot.type) {
      case 'member':
        return this.#kindOfMember(slot)
      case 'text':
        return 'text'
      case 'attribute':
        return 'attribute'
      case 'comment':
        return 'comment'
      case 'instruction':
        return 'processing-instruction'
      case 'doctype':
      case 'declaration':
        return undefined
      default:
        return 'element'
    }
  }

  /** The text in a slot, if it is a text slot. */
  textAt(slots: readonly Nodes[], index: number): string | undefined {
    const slot = slots[index]
    if (slot?.type === 'text') return slot.value
    if (slot?.type !== 'member' || slot.name !== textKey) return undefined
    const content = this.contentOf(slot)
    return isScalar(content) ? scalarText(content) : undefined
  }

  /** Adjacent text is one node, which lives in the first slot of the run that is not empty. */
  startsText(slots: readonly Nodes[], index: number): boolean {
    if (!this.textAt(slots, index)) return false
    let before = index - 1
    while (before >= 0 && this.textAt(slots, before) === '') before--
    return before < 0 || this.textAt(slots, before) === undefined
  }

  /** The members as compact writes them: attributes, then elements, then text. */
  #members(object: ObjectNode): readonly Member[] {
    if (object.children.every(isOrdinary)) return object.children
    const members = this.aliases.members(object)
    const rank = (member: Member): number => memberOrder[this.#kindOfMember(member)]
    let highest = 0
    for (const member of members) {
      const next = rank(member)
      if (next < highest) return members.toSorted((left, right) => rank(left) - rank(right))
      highest = next
    }
    return members
  }

  #kindOfMember(member: Member): keyof typeof memberOrder {
    const {name} = member
    if (name === textKey) return isScalar(this.contentOf(member)) ? 'text' : 'element'
    if (name.charCodeAt(0) !== atSign) return 'element'
    return isScalar(this.contentOf(member)) && isXmlName(name.slice(1)) ? 'attribute' : 'element'
  }
}

/** The node that a member or a document of values holds, which may be an alias. */
export function heldBy(slot: Nodes): Nodes {
  const {type} = slot
  if (type === 'member' || (type === 'document' && holdsValue(slot)))
    return slot.children[0] ?? slot
  return slot
}

/** The key of a slot, as a quoted step spells it. An entry takes that of its list. */
export function keyOf(slot: Nodes, keyOfEntries: string): string {
  switch (slot.type) {
    case 'member':
    case 'element':
    case 'instruction':
      return slot.name
    case 'attribute':
      return `@${slot.name}`
    case 'text':
      return textKey
    default:
      return keyOfEntries
  }
}

function holdsValue(document: Document): boolean {
  return vocabularyOf(document) === 'values'
}

function isOrdinary({name, merge}: Member): boolean {
  return name.charCodeAt(0) !== atSign && name !== textKey && merge !== true
}
