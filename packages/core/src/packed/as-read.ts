// Whether nodes that were made from rows still say what those rows do.

import type {Nodes} from '../contracts/nodes.ts'
import {Differ, sameComments} from '../edit/differ.ts'
import {isParent} from '../tree/guards.ts'
import {sealOf} from '../tree/seal.ts'
import type {Rows} from './rows.ts'

/** A parent of up to this many rows is made whole, since an accessor costs as much as a few nodes. */
export const mostUnsealed = 64

const differ = /* @__PURE__ */ new Differ()

/** Compares a node with a row, but for its place, its comments and its children. */
export function isLikeRow(node: Nodes, rows: Rows, row: number): boolean {
  if (row >= rows.after(0)) return false
  const model = rows.modelAt(row)
  const value = rows.sliceAt(row)
  return differ.sameItself(value === undefined ? model : ({type: model.type, value} as Nodes), node)
}

/** Whether a node is that of a row, and nothing in it has changed. It opens no seal. */
export function isAsRead(node: Nodes | undefined, rows: Rows, row: number): boolean {
  if (!node || node.start !== rows.startAt(row) || node.end !== rows.endAt(row)) return false
  if (!isLikeRow(node, rows, row) || !sameComments(rows.modelAt(row), node)) return false
  const own = sealOf(node)
  if (own) return own.row === row && own.rows === rows
  // This bounds the recursion too.
  const isSmall = node.type === 'member' || rows.after(row) - row <= mostUnsealed
  return isSmall && (!isParent(node) || areAsRead(node.children, rows, row))
}

/** Seals again what has only been looked into, as most entries are by a search for one. */
export function reseal(rows: Rows): void {
  // A parent is opened before its children, and depends on them.
  for (const own of rows.opened.toReversed())
    own.isIntact = areAsRead(own.children ?? [], rows, own.row)
}

function areAsRead(children: readonly Nodes[], rows: Rows, parent: number): boolean {
  const end = rows.after(parent)
  let row = parent + 1
  for (let index = 0; index < children.length; index++, row = rows.after(row)) {
    if (row === end || !isAsRead(children[index], rows, row)) return false
  }
  return row === end
}
