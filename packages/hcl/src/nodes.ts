import type {Member, Nodes, Spelling, Spelt, StringNode, Value} from '@redata/core'

/** The `syntax` of the spellings that this format makes and honours. */
export const syntax = 'hcl'

/** A member, with what its data alone does not tell. Other formats pass over these fields. */
export interface HclMember extends Member {
  /** How many levels of labels lie between it and its lists of blocks. `null` marks an attribute. */
  labels?: number | null | undefined
  /** The text of a key that is an expression. */
  spelling?: Spelling | undefined
}

/** The levels of labels below the member of a block's type or label. Nothing for any other node. */
export function labelsBelow(node: Nodes): number | undefined {
  return node.type === 'member' ? ((node as HclMember).labels ?? undefined) : undefined
}

/** The order of blocks can matter, as with provisioners, and a computed key may override another. */
export function keepsPlace(member: Member): boolean {
  return labelsBelow(member) !== undefined || spellingOf(member) !== undefined
}

/** The HCL text that a node claims to stand for. */
export function spellingOf(node: Nodes): string | undefined {
  const {spelling} = node as Spelt
  return spelling?.syntax === syntax ? spelling.text : undefined
}

/** The string that stands for an expression. */
export function expression(value: string, text: string, start: number): StringNode {
  return {type: 'string', value, spelling: {syntax, text}, start, end: start + text.length}
}

/** The one value of a member. */
export function heldBy(member: Member): Value {
  return member.children[0] as Value
}
