import type {Element, Nodes, Parent} from '@redata/core'
import {Siblings} from '@redata/core/internal'
import type {NodeView} from '@redata/xpath/internal'

type ListName = 'children' | 'attributes'

/** The nodes that new ones go between. Either may be missing, or be in another list. */
export interface Gap {
  readonly after?: NodeView | undefined
  readonly before?: NodeView | undefined
}

/** Gathers changes to a tree, since views do not follow them. They can be made and taken back. */
export class Changes {
  readonly #lists = {
    children: new Map<Nodes, Siblings<Nodes>>(),
    attributes: new Map<Nodes, Siblings<Nodes>>()
  }
  readonly #replacements = new Map<Nodes, Nodes>()
  readonly #updates: Array<() => void> = []
  readonly #undoings: Array<() => void> = []

  remove({outer, slot}: NodeView): void {
    if (outer) this.#siblings(outer.content, listFor(slot)).remove(slot)
  }

  replace(holder: Nodes, old: Nodes, node: Nodes): void {
    this.#siblings(holder, 'children')
    this.#replacements.set(old, node)
  }

  /** A node, or what is to replace it. */
  latest<Node extends Nodes>(node: Node): Node {
    return (this.#replacements.get(node) ?? node) as Node
  }

  /** Puts a node in a gap, or else last. With only `before`, each goes after those put there earlier. */
  insert(holder: Nodes, node: Nodes, {after, before}: Gap = {}): void {
    const name = listFor(node)
    const siblings = this.#siblings(holder, name)
    const isHere = (view?: NodeView): view is NodeView =>
      view?.outer?.content === holder && listFor(view.slot) === name
    if (isHere(after)) siblings.moveAfter(after.slot)
    else if (isHere(before)) siblings.moveBefore(before.slot)
    else siblings.moveToEnd()
    siblings.add(node)
  }

  /** Sets a field of a node, once the lists have been changed. */
  update<Node extends Nodes, Key extends keyof Node>(
    node: Node,
    key: Key,
    change: (old: Node[Key]) => Node[Key]
  ): void {
    this.#updates.push(() => this.#set(node, key, change(node[key])))
  }

  apply(): void {
    for (const name of ['children', 'attributes'] as const) {
      for (const [holder, siblings] of this.#lists[name]) {
        const nodes = siblings.result().map((node) => this.latest(node))
        this.#set(holder as Element, name, nodes as never)
      }
      this.#lists[name].clear()
    }
    for (const update of this.#updates.splice(0)) update()
  }

  undo(): void {
    for (const undoing of this.#undoings.splice(0).reverse()) undoing()
  }

  #set<Node extends Nodes, Key extends keyof Node>(node: Node, key: Key, value: Node[Key]): void {
    const old = node[key]
    node[key] = value
    this.#undoings.push(() => {
      node[key] = old
    })
  }

  #siblings(holder: Nodes, name: ListName): Siblings<Nodes> {
    const nodes = name === 'children' ? (holder as Parent).children : (holder as Element).attributes
    const siblings = this.#lists[name].get(holder) ?? new Siblings<Nodes>(nodes)
    this.#lists[name].set(holder, siblings)
    return siblings
  }
}

function listFor({type}: Nodes): ListName {
  return type === 'attribute' ? 'attributes' : 'children'
}
