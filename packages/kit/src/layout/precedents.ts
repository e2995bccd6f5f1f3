import type {Nodes} from '@redata/core'
import {isParent} from '@redata/core'
import type {Precedent} from './rules.ts'

/** How far from a new node a like one is looked for. */
const reach = 16

/** The old node near `index` that is most like `node`: of the same name, or at least the same type. */
export function neighbourPrecedent(
  olds: readonly Nodes[],
  index: number,
  node: Nodes
): Precedent | undefined {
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

/** The precedent for a child of a new parent, taken from the precedent of that parent. */
export function childPrecedent(
  precedent: Precedent | undefined,
  child: Nodes,
  index: number
): Precedent | undefined {
  if (!precedent || !isParent(precedent.node)) return undefined
  const {type, children} = precedent.node
  const [only] = children
  if (type === 'member' && only) return {node: only, isSelf: precedent.isSelf}
  return neighbourPrecedent(children, Math.min(index, children.length - 1), child)
}

function firstChildType(node: Nodes): string | undefined {
  return isParent(node) ? node.children[0]?.type : undefined
}
