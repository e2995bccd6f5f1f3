import type {Context, Member, Nodes, ObjectNode, Value} from '@redata/core'
import {quote} from '@redata/kit'
import {heldBy, labelsBelow} from '../nodes.ts'

/** A block: its type and labels, and its body. */
export interface Block {
  header: readonly string[]
  node: ObjectNode
}

/** What a body is made of: attributes, which have no header, and blocks. */
export type Statement = Block | {header?: undefined; node: Member}

/** The attribute or the blocks that a member of a body stands for. `path` is that of the body. */
export function statementsOf(member: Member, path: string, context: Context): Statement[] {
  const labels = labelsBelow(member)
  if (labels === undefined) return [{node: member}]
  return blocksOf(heldBy(member), [member.name], labels, path, context)
}

/** The blocks in a value, which lies below the start of a header and above some more labels. */
export function blocksOf(
  value: Value,
  start: readonly string[],
  labels: number,
  path: string,
  context: Context
): Block[] {
  function refuse(header: readonly string[], expected: string, found: Nodes): never {
    const reason = `${quote([path, ...header].join('/'))} holds blocks, so expected ${expected}, found a value of type ${found.type}`
    return context.fail('not-a-block', reason, found)
  }

  let level = [{header: start, value}]
  for (let left = labels; left > 0; left--) {
    level = level.flatMap(({header, value}) =>
      value.type === 'object'
        ? value.children.map((label) => ({header: [...header, label.name], value: heldBy(label)}))
        : refuse(header, 'an object of their labels', value)
    )
  }
  return level.flatMap(({header, value}) =>
    (value.type === 'array' ? value.children : [value]).map((node) =>
      node.type === 'object' ? {header, node} : refuse(header, 'an object as the body', node)
    )
  )
}

/**
 * The tree groups blocks by type and label, but their order may matter, as that of provisioners
 * does. So they go back to the order of their text, unless something has been added or moved.
 */
export function inTextOrder(statements: Statement[]): Statement[] {
  const latest = new Map<string, number>()
  for (const {header = [], node} of statements) {
    const {start} = node
    if (start === undefined) return statements
    // Each list of the tree is in order if the first blocks of its entries are.
    let list = ''
    for (const name of header) {
      const entry = `${list}/${JSON.stringify(name)}`
      if (!latest.has(entry) && !follows(list, start)) return statements
      list = entry
      if (!latest.has(entry)) latest.set(entry, -1)
    }
    if (!follows(list, start)) return statements
  }
  return statements.toSorted((left, right) => (left.node.start ?? 0) - (right.node.start ?? 0))

  function follows(list: string, start: number): boolean {
    const isLater = start > (latest.get(list) ?? -1)
    latest.set(list, start)
    return isLater
  }
}
