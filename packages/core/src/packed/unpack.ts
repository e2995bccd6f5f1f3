import type {Nodes, Parent} from '../contracts/nodes.ts'
import {copyTree} from '../tree/copy-tree.ts'
import {noChildren} from '../tree/no-children.ts'
import {type Seal, seal, sealOf} from '../tree/seal.ts'
import {isAsRead, mostUnsealed} from './as-read.ts'
import {hasUsualFields} from './models.ts'
import type {Rows} from './rows.ts'

/** Smaller ones than this are not worth a seal even in a long list. */
const leastSealed = 6

type Sealed = Parent & {[seal]: Seal}

// It is an own, enumerable property, so that a copy made with `{...node}` has the children too.
const sealedChildren: PropertyDescriptor & ThisType<Sealed> = {
  enumerable: true,
  configurable: true,
  get() {
    const own = open(this[seal])
    own.children ??= sharedChildrenAt(own.rows as Rows, own.row)
    return own.children
  },
  set(children: Nodes[]) {
    open(this[seal]).children = children
  }
}

function open(own: Seal): Seal {
  if (!own.children) (own.rows as Rows).opened.push(own)
  own.isIntact = false
  return own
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
  parent[seal] = {owner: parent, rows, row, children: undefined, isIntact: true}
  return Object.defineProperty(parent, 'children', sealedChildren)
}

/** A node without its children. Literals are several times faster than copies of shared models. */
function nodeAt(rows: Rows, row: number): object {
  const model = rows.modelAt(row)
  const start = rows.startAt(row)
  const end = rows.endAt(row)
  if (model.type === 'element' && hasUsualFields(model)) {
    const attributes = model.attributes.map((attribute) => ({...attribute}))
    return {type: model.type, name: model.name, namespace: model.namespace, attributes, start, end}
  }
  if (!rows.isPlain(row)) {
    const copy = copyTree('children' in model ? {...model, children: noChildren} : model)
    const {children, ...rest} = copy as Parent
    return end === undefined ? rest : Object.assign(rest, {end})
  }
  const {type} = model
  if (type === 'member') return {type, name: model.name, start, end}
  if ('value' in model) return {type, value: rows.sliceAt(row) ?? model.value, start, end}
  return {type, start, end}
}

/** The second tree to open a large parent takes over the sealed children that are still as read. */
function sharedChildrenAt(rows: Rows, parent: number): Nodes[] {
  const earlier = rows.firstChildren.get(parent)
  const children = childrenAt(rows, parent, false, earlier)
  if (!earlier && children.some(sealOf)) rows.firstChildren.set(parent, children.slice())
  return children
}

function childrenAt(
  rows: Rows,
  parent: number,
  seals: boolean,
  earlier?: readonly Nodes[]
): Nodes[] {
  const end = rows.after(parent)
  const isLarge = seals || end - parent > mostUnsealed
  const children: Nodes[] = []
  for (let row = parent + 1; row < end; row = rows.after(row)) {
    const twin = earlier?.[children.length]
    if (twin && sealOf(twin) && isAsRead(twin, rows, row)) children.push(twin)
    else children.push(unpack(rows, row, isLarge && rows.after(row) - row >= leastSealed))
  }
  return children
}
