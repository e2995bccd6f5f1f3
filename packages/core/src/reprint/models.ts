import {isParent} from '../tree/guards.ts'
import type {Nodes} from '../tree/nodes.ts'
import type {Model} from './reprinter.ts'

/** How far from a new node a like one is looked for. */
const reach = 16

/** The old node near `index` that is most like `node`: of the same name, or at least the same type. */
export function neighbourModel(
  olds: readonly Nodes[],
  index: number,
  node: Nodes
): Model | undefined {
  const before = olds.slice(Math.max(0, index - reach), index + 1).reverse()
  const near = [...before, ...olds.slice(index + 1, index + reach)].filter(
    (old) => old.type === node.type && old.start !== undefined
  )
  const found =
    near.find((old) => 'name' in old && old.name === (node as typeof old).name) ??
    near.find((old) => firstChildType(old) === firstChildType(node)) ??
    near[0]
  return found && {node: found, isSelf: false}
}

/** The model for a child of a new parent, taken from the model of that parent. */
export function childModel(
  model: Model | undefined,
  child: Nodes,
  index: number
): Model | undefined {
  if (!model || !isParent(model.node)) return undefined
  const {type, children} = model.node
  const [only] = children
  if (type === 'member' && only) return {node: only, isSelf: model.isSelf}
  return neighbourModel(children, Math.min(index, children.length - 1), child)
}

function firstChildType(node: Nodes): string | undefined {
  return isParent(node) ? node.children[0]?.type : undefined
}
