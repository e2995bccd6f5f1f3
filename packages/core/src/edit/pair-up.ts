import type {Nodes} from '../contracts/nodes.ts'

export const unpaired = -1

/** What pairing has to ask about nodes. @inline */
export interface Matcher {
  same(old: Nodes, node: Nodes): boolean
  /** Whether a node came from elsewhere in the original, and so replaces nothing here. */
  hasMoved(node: Nodes): boolean
}

/**
 * For each node, the index of the old one whose text it takes over. Offsets say so where they
 * survive; then names do, then equal content, and last a common place in the list.
 */
export function pairUp(
  olds: readonly Nodes[],
  nodes: readonly Nodes[],
  matcher: Matcher
): number[] {
  const pairs = nodes.map(() => unpaired)
  const isTaken = new Uint8Array(olds.length)
  const pair = (index: number, oldIndex: number): void => {
    pairs[index] = oldIndex
    isTaken[oldIndex] = 1
  }
  const pairBy = (keyOf: (node: Nodes) => string | number | undefined): void => {
    const free = new Map<string | number | undefined, number>()
    for (let index = olds.length - 1; index >= 0; index--) {
      if (!isTaken[index]) free.set(keyOf(olds[index] as Nodes), index)
    }
    free.delete(undefined)
    for (const [index, node] of nodes.entries()) {
      const oldIndex = pairs[index] === unpaired ? free.get(keyOf(node)) : undefined
      if (oldIndex === undefined || isTaken[oldIndex] || olds[oldIndex]?.type !== node.type)
        continue
      if (node.start === olds[oldIndex]?.start || !matcher.hasMoved(node)) pair(index, oldIndex)
    }
  }

  pairBy((node) => node.start)
  if (!pairs.includes(unpaired)) return pairs
  pairBy((node) => (node.type === 'member' || node.type === 'attribute' ? node.name : undefined))

  for (let first = 0; first < nodes.length; first++) {
    if (pairs[first] !== unpaired) continue
    let end = first
    while (pairs[end] === unpaired) end++
    const oldFirst = (pairs[first - 1] ?? -1) + 1
    let oldEnd = oldFirst
    while (isTaken[oldEnd] === 0) oldEnd++
    pairRun(olds.slice(oldFirst, oldEnd), nodes.slice(first, end), matcher, (index, oldIndex) =>
      pair(first + index, oldFirst + oldIndex)
    )
    first = end
  }
  return pairs
}

/** Pairs a run of new nodes with the old ones that stood in its place. */
function pairRun(
  olds: readonly Nodes[],
  nodes: readonly Nodes[],
  {same, hasMoved}: Matcher,
  pair: (index: number, oldIndex: number) => void
): void {
  const shorter = Math.min(olds.length, nodes.length)
  let tail = 0
  while (tail < shorter && same(olds.at(-1 - tail) as Nodes, nodes.at(-1 - tail) as Nodes)) {
    tail++
    pair(nodes.length - tail, olds.length - tail)
  }
  let oldIndex = 0
  for (const [index, node] of nodes.slice(0, nodes.length - tail).entries()) {
    // The place of a comment, perhaps at the end of a line, is no place for anything else.
    if (node.type !== 'comment') while (olds[oldIndex]?.type === 'comment') oldIndex++
    if (oldIndex >= olds.length - tail) return
    if (node.type === 'comment' && olds[oldIndex]?.type !== 'comment') continue
    if (!hasMoved(node)) pair(index, oldIndex)
    oldIndex++
  }
}
