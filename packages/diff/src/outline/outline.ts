import type {Attribute, Document, Element, Instruction, Member, Text} from '@redata/core'
import type {Resolved} from '@redata/core/internal'

/** What counts of a node: no aliases, comments, layout or prefixes, and nothing that is ignored. */
export interface Outline {
  node: Resolved | Document | Element | Attribute | Text | Instruction
  /** The member that holds a value. */
  member: Member | undefined
  /** The key of a member, the expanded name of an element or attribute, or a test such as `text()`. */
  name: string
  /** Equal for equal content. It only guides alignment, so a collision never hides a change. */
  hash: number
  children: readonly Outline[]
  attributes: readonly Outline[]
}

export const none: readonly Outline[] = []

export function createOutline(node: Outline['node'], name = '', member?: Member): Outline {
  return {node, member, name, hash: 0, children: none, attributes: none}
}

/** Values or documents as one list. Unlike a real one, it has no hash of its own. */
export function listOf(children: readonly Outline[]): Outline {
  const node: Resolved = {type: 'array', children: children.map((each) => each.node as Resolved)}
  return {...createOutline(node), children}
}
