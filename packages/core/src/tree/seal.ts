import type {Nodes} from '../contracts/nodes.ts'

/** Marks a parent whose children are made from packed rows only when someone asks for them. */
export const seal: unique symbol = Symbol('seal')

export interface Seal {
  /** A copy of this node has the mark too, and is not sealed by it. */
  readonly owner: Nodes
  readonly rows: object
  readonly row: number
  /** Absent until the node has been opened. */
  children: Nodes[] | undefined
  /** Whether its children are known to be those of the rows. Each look at them ends that. */
  isIntact: boolean
}

/** The seal of a node that is known to hold what it was read with. */
export function sealOf(node: Nodes | undefined): Seal | undefined {
  const found = (node as {[seal]?: Seal} | undefined)?.[seal]
  return found?.isIntact && found.owner === node ? found : undefined
}
