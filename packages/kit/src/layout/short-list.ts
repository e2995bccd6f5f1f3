import type {Nodes} from '@redata/core'

/** Whether a node is a list of bare scalars that leaves room on its line for a key. */
export function isShortList(node: Nodes): boolean {
  if (node.type !== 'array' || node.comments?.inside?.length) return false
  let room = 60
  return node.children.every((child) => {
    if (!('value' in child) || child.comments) return false
    const text = `${child.value}, `
    room -= text.length
    return room >= 0 && !text.includes('\n')
  })
}
