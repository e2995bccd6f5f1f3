import type {Nodes} from '../contracts/nodes.ts'

/** Marks a parent whose children are made from packed rows only when someone asks for them. */
export const seal: unique symbol = Symbol('seal')

export interface Seal {
  readonly rows: object
  readonly row: number
  /** Absent until the node has been opened. */
  children: Nodes[] | undefined
}

/** The seal of a node that nobody has looked into, and that therefore holds what it was read with. */
export function sealOf(node: Nodes): Seal | undefined {
  const found = (node as {[seal]?: Seal})[seal]
  return found?.children ? undefined : found
}
