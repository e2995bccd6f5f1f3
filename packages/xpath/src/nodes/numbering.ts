import type {Nodes} from '@redata/core'
import type {XNode} from '../model/node.ts'
import {inherit} from './inherit.ts'
import type {Tree} from './tree.ts'
import type {NodeView} from './view.ts'

/** Leaves room between an element and its first child for its attributes and namespaces. */
const spacing = 2 ** 25

const numberings = new WeakMap<Tree, Numbering>()
const serials = new WeakMap<Nodes, number>()
let latestSerial = 0

/**
 * The document order of every slot of a tree, without a view or a table entry keyed by any node.
 * The slots of one node have consecutive ids, so a view's id follows from that of its outer view.
 */
class Numbering {
  /** For each id, a pair: its position, and the id of its first slot. */
  #table = new Int32Array(256)

  constructor(tree: Tree) {
    const pendingSlots = [tree.top]
    const pendingIds = [0]
    let position = 0
    let freeId = 1
    for (let slot = pendingSlots.pop(); slot; slot = pendingSlots.pop()) {
      const id = pendingIds.pop() as number
      this.#table[2 * id] = position++
      this.#table[2 * id + 1] = freeId
      const slots = tree.slotsOf(tree.contentOf(slot))
      for (let index = slots.length - 1; index >= 0; index--) {
        pendingSlots.push(slots[index] as Nodes)
        pendingIds.push(freeId + index)
      }
      freeId += slots.length
      if (2 * freeId > this.#table.length) this.#grow(4 * freeId)
    }
  }

  positionOf(view: NodeView): number {
    const {outer, index} = view
    if (outer && index < 0) return this.positionOf(outer) + spacing + index
    return (this.#table[2 * this.#idOf(view)] as number) * spacing
  }

  #idOf(view: NodeView): number {
    return (
      view.memo.id ??
      inherit(view, 'id', ({index}, outer) =>
        outer === undefined ? 0 : (this.#table[2 * outer + 1] as number) + index
      )
    )
  }

  #grow(length: number): void {
    const table = new Int32Array(length)
    table.set(this.#table)
    this.#table = table
  }
}

export function compareViews(left: NodeView, right: NodeView): number {
  if (left.tree.top !== right.tree.top) return serialOf(left.tree) - serialOf(right.tree)
  if (left.outer === right.outer) return left.index - right.index
  return positionOf(left) - positionOf(right)
}

/** An XML name that no other node has. */
export function identifierOf(node: XNode): string {
  const view = node as NodeView
  return `t${serialOf(view.tree)}n${positionOf(view).toString(32)}`
}

/** A number that rises with document order. The first call numbers the whole tree. */
function positionOf(view: NodeView): number {
  let numbering = numberings.get(view.tree)
  if (!numbering) {
    numbering = new Numbering(view.tree)
    numberings.set(view.tree, numbering)
  }
  return numbering.positionOf(view)
}

/** A number that orders trees. It belongs to the real root, however often that is viewed. */
function serialOf({top}: Tree): number {
  const serial = serials.get(top) ?? ++latestSerial
  serials.set(top, serial)
  return serial
}
