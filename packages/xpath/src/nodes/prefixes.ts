import type {Nodes} from '@redata/core'
import {xmlNamespace} from '@redata/core/internal'
import type {XNode} from '../model/node.ts'
import {eachBinding} from './names.ts'
import type {Tree} from './tree.ts'
import type {NodeView} from './view.ts'

const prefixesOfTrees = new WeakMap<Tree, ReadonlyMap<string, string>>()

/** The prefixes that a node's tree binds anywhere. Of several bindings, the first counts. */
export function declaredPrefixes(node: XNode): ReadonlyMap<string, string> {
  const {tree} = node as NodeView
  const prefixes = prefixesOfTrees.get(tree) ?? gather(tree)
  prefixesOfTrees.set(tree, prefixes)
  return prefixes
}

function gather(tree: Tree): Map<string, string> {
  const prefixes = new Map([['xml', xmlNamespace]])
  const bind = (prefix: string, uri: string): void => {
    if (prefix !== '' && uri !== '' && !prefixes.has(prefix)) prefixes.set(prefix, uri)
  }
  const pending = [tree.top]
  for (let slot = pending.pop(); slot; slot = pending.pop()) {
    const content = tree.contentOf(slot)
    if (!('children' in content)) continue
    const slots = tree.slotsOf(content)
    eachBinding(tree, content, slots, bind)
    for (let index = slots.length - 1; index >= 0; index--) pending.push(slots[index] as Nodes)
  }
  return prefixes
}
