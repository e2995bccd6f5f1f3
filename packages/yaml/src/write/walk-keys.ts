import type {Member, Nodes, Parent, Sink, Value} from '@redata/core'
import {walk} from '@redata/kit'

/**
 * Makes the function with which a sink sends itself the key of a member that it has just opened.
 * Keys within that key come as the first child of their members, so nesting costs no recursion.
 */
export function keyWalker(
  sink: Sink,
  keyOf: (member: Member) => Value | undefined
): (member: Member) => void {
  let walking = false
  const view = {
    see: (node: Nodes): Nodes => node,
    childrenOf(node: Parent): readonly Nodes[] {
      const key = node.type === 'member' ? keyOf(node) : undefined
      return key ? [key, ...node.children] : node.children
    }
  }
  return (member) => {
    const key = keyOf(member)
    if (!key || walking) return
    walking = true
    walk(key, sink, view)
    walking = false
  }
}
