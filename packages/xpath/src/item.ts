import type {Nodes} from '@redata/core'

/** One result of an expression. Pass it back as a context or a variable, or call `toJs`. */
export type Item = NodeItem | ValueItem

/** A place in a tree. */
export interface NodeItem {
  readonly kind: 'node'
  /** The tree's own node; for a member, its value. */
  readonly node: Nodes
  /** The place that holds this one. */
  readonly parent: NodeItem | undefined
  /** The name of the element or attribute, or the key. Empty for what has none. */
  readonly name: string
  /** An expression that selects exactly this place in its document. */
  readonly path: string
  /** Its content as plain JavaScript. */
  toJs(): unknown
}

/** An atomic value, map, array or function. */
export interface ValueItem {
  /** Which sort of value it is. */
  readonly kind: 'atomic' | 'map' | 'array' | 'function'
  /** The value as plain JavaScript. An integer past 2^53 gives a `bigint`. */
  toJs(): unknown
}
