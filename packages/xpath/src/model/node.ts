import type {Nodes} from '@redata/core'
import type {Bindings} from '@redata/core/internal'
import type {Atomic, QName} from './atomic.ts'
import type {Sequence} from './sequence.ts'

export type NodeKind =
  'document' | 'element' | 'attribute' | 'text' | 'comment' | 'processing-instruction' | 'namespace'

export type Axis =
  | 'child'
  | 'descendant'
  | 'descendant-or-self'
  | 'attribute'
  | 'namespace'
  | 'self'
  | 'following'
  | 'following-sibling'
  | 'parent'
  | 'ancestor'
  | 'ancestor-or-self'
  | 'preceding'
  | 'preceding-sibling'

/** A step down: to the children, to the attributes, or to the children as `members` gives them. */
export type Descent = 'child' | 'attribute' | 'member'

/** Which nodes a step takes. What is absent matches anything. */
export interface NodeTest {
  readonly kind?: NodeKind | undefined
  readonly local?: string | undefined
  /** Empty for no namespace. */
  readonly namespace?: string | undefined
  /** A quoted step: the whole key, or the name as written. */
  readonly key?: string | undefined
}

/** All that the engine knows of a tree: markup as it is, and values as compact would write them. */
export interface XNode {
  readonly kind: 'node'
  readonly nodeKind: NodeKind
  /** The tree's own node; for a member, its value. */
  readonly node: Nodes
  readonly parent: XNode | undefined
  readonly root: XNode
  readonly qName: QName | undefined
  /** The name as written, or the key. Empty for what has none. */
  readonly name: string
  /** An expression that selects exactly this node in its document, outside `standard` mode. */
  readonly path: string
  /** The prefixes in scope, for looking one up without listing them all. */
  readonly scope: Bindings
  /** Whether this is a `false` or `null` value, which counts as false in a condition. */
  readonly isFalsy: boolean
  /** The entries, if this is a list that `members` gave as a whole. */
  readonly entries: readonly XNode[] | undefined

  stringValue(): string
  /** Untyped text, except that outside `standard` mode numbers and booleans are such, and null none. */
  atomize(): Atomic | undefined
  /** The nodes on an axis that pass a test, nearest first. */
  axis(axis: Axis, test: NodeTest): Sequence<XNode>
  /** Like the child axis, but a member that holds a list gives one node, even if the list is empty. */
  members(test: NodeTest): Sequence<XNode>
  /** What a step gives after `//`, in document order. Siblings have the very same `parent`. */
  below(descent: Descent, test: NodeTest): Sequence<XNode>
  /** Negative if this comes first in document order, and 0 for the same node. */
  compare(other: XNode): number
  /** Whether it is the same node in the same view of its tree. It costs less than `compare`. */
  isSame(other: XNode): boolean
  /** The prefixes in scope, with `''` for the default namespace. */
  namespaces(): ReadonlyMap<string, string>
}
