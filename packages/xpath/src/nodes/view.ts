import {isScalar, type Nodes} from '@redata/core'
import type {Bindings} from '@redata/core/internal'
import {declaredPrefix, entryName} from '@redata/core/internal'
import {exactNumber} from '../atomic/exact.ts'
import {type Atomic, AtomicValue, type QName, xsUntyped} from '../model/atomic.ts'
import type {Axis, Descent, NodeKind, NodeTest, XNode} from '../model/node.ts'
import {lazy, type Sequence} from '../model/sequence.ts'
import {axes} from './axes.ts'
import {childrenOf} from './children.ts'
import {bindingsOf, qNameOf, scopeOf} from './names.ts'
import {compareViews} from './numbering.ts'
import {pathOf} from './path.ts'
import {Scan} from './scan.ts'
import type {Siblings} from './siblings.ts'
import {stringValueOf} from './string-value.ts'
import {keyOf, ownText, type Tree} from './tree.ts'

/** What is worked out about a view on demand, each from that of the view around it. */
export interface Memo {
  scope?: Bindings
  /** Its place in the tables of the tree's numbering. */
  id?: number
  path?: string
  siblings?: Siblings
}

/**
 * One slot of a real tree, seen as an XPath node. Views are cheap and are not shared, so two may
 * stand for the same node: only `compare` tells.
 */
export class NodeView implements XNode {
  // These are only declared, which spares each view a first round of stores.
  declare readonly tree: Tree
  /** The view whose slot this is: the parent, or for an entry the whole list. */
  declare readonly outer: NodeView | undefined
  /** Which slot. The attributes of an element count back from -1, and its namespaces on from there. */
  declare readonly index: number
  /** The real node in that slot. */
  declare readonly slot: Nodes
  declare readonly content: Nodes
  declare readonly nodeKind: NodeKind
  #slots: readonly Nodes[] | undefined
  #memo: Memo | undefined

  constructor(
    tree: Tree,
    outer: NodeView | undefined,
    index: number,
    slot: Nodes,
    nodeKind: NodeKind
  ) {
    this.tree = tree
    this.outer = outer
    this.index = index
    this.slot = slot
    this.content = outer && slot === ownText ? outer.content : tree.contentOf(slot)
    this.nodeKind = nodeKind
  }

  get kind(): 'node' {
    return 'node'
  }

  get node(): Nodes {
    return this.slot.type === 'document' && !this.outer ? this.slot : this.content
  }

  /** Whether this is a member that holds a list, which no axis gives: they give its entries. */
  get isList(): boolean {
    return this.content.type === 'array' && this.slot.type === 'member' && this.outer !== undefined
  }

  /** Whether this is an `xmlns` attribute, which only a quoted step gives. */
  get isDeclaration(): boolean {
    return this.nodeKind === 'attribute' && declaredPrefix(this.name) !== undefined
  }

  get parent(): NodeView | undefined {
    const {outer} = this
    return outer?.isList ? outer.outer : outer
  }

  get root(): NodeView {
    let root: NodeView = this
    while (root.outer) root = root.outer
    return root
  }

  /** What a quoted step calls it. */
  get key(): string {
    const {outer} = this
    return keyOf(this.slot, outer?.isList ? outer.key : entryName)
  }

  get name(): string {
    switch (this.nodeKind) {
      case 'element':
      case 'processing-instruction':
        return this.key
      case 'attribute':
        return this.key.slice(1)
      case 'namespace':
        return declaredPrefix(this.key.slice(1)) ?? ''
      default:
        return ''
    }
  }

  get qName(): QName | undefined {
    return qNameOf(this)
  }

  get scope(): Bindings {
    return scopeOf(this)
  }

  get path(): string {
    return pathOf(this)
  }

  get isFalsy(): boolean {
    const {content} = this
    return content.type === 'null' || (content.type === 'boolean' && !content.value)
  }

  get entries(): readonly NodeView[] | undefined {
    return this.isList ? this.slots.map((slot, index) => this.at(index, slot)) : undefined
  }

  get slots(): readonly Nodes[] {
    const {nodeKind} = this
    this.#slots ??=
      nodeKind === 'element' || nodeKind === 'document' ? this.tree.slotsOf(this.content) : []
    return this.#slots
  }

  get memo(): Memo {
    this.#memo ??= {}
    return this.#memo
  }

  /** The view of one of its slots. */
  at(index: number, slot: Nodes, nodeKind: NodeKind = 'element'): NodeView {
    return new NodeView(this.tree, this, index, slot, nodeKind)
  }

  stringValue(): string {
    return stringValueOf(this)
  }

  atomize(): Atomic | undefined {
    const {content, nodeKind} = this
    if (nodeKind === 'comment' || nodeKind === 'processing-instruction' || nodeKind === 'namespace')
      return new AtomicValue('string', this.stringValue())
    if (this.tree.standard || !isScalar(content)) return xsUntyped(this.stringValue())
    if (content.type === 'null') return undefined
    const text = this.stringValue()
    if (content.type === 'number') return exactNumber(text) ?? xsUntyped(text)
    if (content.type === 'boolean' && text === String(content.value))
      return new AtomicValue('boolean', content.value, 'boolean', text)
    return xsUntyped(text)
  }

  axis(axis: Axis, test: NodeTest): Sequence<NodeView> {
    return axes[axis](this, test)
  }

  members(test: NodeTest): Sequence<NodeView> {
    return childrenOf(this, 'member', test)
  }

  below(descent: Descent, test: NodeTest): Sequence<NodeView> {
    return lazy(() => new Scan(this, test, {descent, isDeep: true}))
  }

  compare(other: XNode): number {
    return compareViews(this, other as NodeView)
  }

  isSame(other: XNode): boolean {
    let left: NodeView | undefined = this
    let right = other as NodeView | undefined
    if (this.tree !== right?.tree) return false
    while (left !== right && left && left.index === right?.index && left.slot === right.slot) {
      left = left.outer
      right = right.outer
    }
    return left === right
  }

  namespaces(): ReadonlyMap<string, string> {
    return bindingsOf(this.scope)
  }
}
