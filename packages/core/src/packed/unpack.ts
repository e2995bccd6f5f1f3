import type {Labelled, Nodes, Parent} from '../contracts/nodes.ts'
import {copyTree} from '../tree/copy-tree.ts'
import {noChildren} from '../tree/no-children.ts'
import {type Seal, seal, sealOf} from '../tree/seal.ts'
import type {Rows} from './rows.ts'

/** A parent of up to this many rows is made whole, since an accessor costs as much as a few nodes. */
const mostUnsealed = 64

/** Smaller ones than this are not worth a seal even in a long list. */
const leastSealed = 6

type Sealed = Parent & {[seal]: Seal}

// It is an own, enumerable property, so that a copy made with `{...node}` has the children too.
const sealedChildren: PropertyDescriptor & ThisType<Sealed> = {
  enumerable: true,
  configurable: true,
  get() {
    const own = this[seal]
    own.children ??= childrenAt(own.rows as Rows, own.row)
    return own.children
  },
  set(children: Nodes[]) {
    this[seal].children = children
  }
}

/** A fresh node for a row. With `isSealed`, its children are made when they are first asked for. */
export function unpack(rows: Rows, row: number, isSealed = false): Nodes {
  const model = rows.modelAt(row)
  const node = nodeAt(rows, row) as Nodes
  if (!('children' in model)) return node
  const parent = node as Sealed
  if (!isSealed || model.type === 'member' || model.type === 'document') {
    parent.children = childrenAt(rows, row, isSealed) as never[]
    return parent
  }
  parent[seal] = {rows, row, children: undefined}
  return Object.defineProperty(parent, 'children', sealedChildren)
}

/** A node without its children. Literals are several times faster than copies of shared models. */
function nodeAt(rows: Rows, row: number): object {
  const model = rows.modelAt(row)
  const start = rows.startAt(row)
  const end = rows.endAt(row)
  if (!rows.isPlain(row)) {
    const copy = copyTree('children' in model ? {...model, children: noChildren} : model)
    const {children, ...rest} = copy as Parent
    return end === undefined ? rest : Object.assign(rest, {end})
  }
  const {type} = model
  if (type === 'member') return {type, name: model.name, start, end}
  if (type === 'element')
    return {type, name: model.name, namespace: model.namespace, attributes: [], start, end}
  if ('value' in model) return {type, value: rows.sliceAt(row) ?? model.value, start, end}
  return {type, start, end}
}

/** The seal of an entry that is as it was read: plain, unopened, and with no new comment or label. */
export function untouchedSeal(node: Labelled & Nodes): Seal | undefined {
  const own = node && sealOf(node)
  if (!own || node.comments || node.anchor !== undefined || node.tag !== undefined) return undefined
  const rows = own.rows as Rows
  return rows.isPlain(own.row) && rows.modelAt(own.row).type === node.type ? own : undefined
}

function childrenAt(rows: Rows, parent: number, seals = false): Nodes[] {
  const end = rows.after(parent)
  const isLarge = seals || end - parent > mostUnsealed
  const earlier = rows.firstEntries.get(parent)
  const children: Nodes[] = []
  for (let row = parent + 1; row < end; row = rows.after(row)) {
    const twin = earlier?.[children.length]
    if (twin && isAsRead(twin, rows, row)) children.push(twin)
    else children.push(unpack(rows, row, isLarge && rows.after(row) - row >= leastSealed))
  }
  if (!earlier && isLarge && rows.modelAt(parent).type === 'array')
    rows.firstEntries.set(parent, children.slice())
  return children
}

function isAsRead(node: Nodes, rows: Rows, row: number): boolean {
  return (
    Boolean(untouchedSeal(node)) && node.start === rows.startAt(row) && node.end === rows.endAt(row)
  )
}
