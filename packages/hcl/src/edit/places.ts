import type {Member, Nodes, ObjectNode, Parent} from '@redata/core'
import {heldBy, labelsBelow} from '../nodes.ts'

/** A place among the statements of a body, or among the types, labels and lists that group its blocks. */
export interface BodyPlace {
  body: ObjectNode
  /** The members for the type and the labels that lead there from the body. */
  header: Member[]
}

/** Where the children of the last of some ancestors stand. Nothing if that is within an attribute. */
export function placeBelow(ancestors: readonly Parent[]): BodyPlace | undefined {
  let place: BodyPlace | undefined
  for (const [index, node] of ancestors.entries()) {
    const above = ancestors[index - 1]?.type
    if (node.type === 'member') {
      if (labelsBelow(node) === undefined) return undefined
      place?.header.push(node)
    } else if (node.type === 'object' && above !== 'member') place = {body: node, header: []}
  }
  return place
}

/** The attribute or the blocks that an old child of a body, a type, a label or a list stands for. */
export function statementsIn(node: Nodes, parent: Parent): Array<Member | ObjectNode> {
  if (parent.type === 'array') return [node as ObjectNode]
  const value = node.type === 'member' ? heldBy(node) : node
  if (node.type === 'member' && labelsBelow(node) === undefined) return [node]
  let level = [value as Parent]
  while (level[0]?.type !== 'array' && level.length > 0)
    level = level.flatMap(({children}): Parent[] => children as Parent[])
  return level.flatMap(({children}) => children as ObjectNode[])
}
