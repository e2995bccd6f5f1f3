import type {Nodes} from '../contracts/nodes.ts'
import type {Differ} from '../edit/differ.ts'
import {unpaired} from '../edit/pair-up.ts'
import {isParent} from '../tree/guards.ts'
import {walk} from '../tree/walk.ts'

/**
 * For each entry of a changed list, the index that it had before. Plain values carry no offsets, so
 * this goes by equal content, then by shared parts, and last by place.
 */
export function pairEntries(
  before: readonly Nodes[],
  after: readonly Nodes[],
  differ: Differ
): number[] {
  const pairs = after.map(() => unpaired)
  const free = new Set(before.keys())
  const pair = (index: number, old: number | undefined): void => {
    if (old !== undefined && free.delete(old)) pairs[index] = old
  }
  const pairIfSame = (index: number, old: number): boolean => {
    const isOpen = pairs[index] === unpaired && free.has(old)
    if (isOpen && differ.same(before[old] as Nodes, after[index] as Nodes)) pair(index, old)
    return isOpen && !free.has(old)
  }
  const eachUnpaired = (choose: (entry: Nodes, index: number) => number | undefined): void => {
    for (const [index, entry] of after.entries()) {
      if (free.size > 0 && pairs[index] === unpaired) pair(index, choose(entry, index))
    }
  }

  for (let head = 0; pairIfSame(head, head); ) head++
  for (let tail = 1; pairIfSame(after.length - tail, before.length - tail); ) tail++

  const byContent = indexBy(before, free, (entry) => [fingerprint(entry)])
  eachUnpaired((entry) => byContent.get(fingerprint(entry))?.pop())

  const byPart = indexBy(before, free, partsOf)
  const claims = after.flatMap((entry, index) =>
    pairs[index] === unpaired ? claimsOf(entry, index, byPart) : []
  )
  for (const {index, old} of claims.sort((left, right) => right.shared - left.shared)) {
    if (pairs[index] === unpaired) pair(index, old)
  }

  let previous = unpaired
  for (const index of pairs.keys()) {
    if (pairs[index] === unpaired) pair(index, previous + 1)
    if (pairs[index] !== unpaired) previous = pairs[index] as number
  }
  return pairs
}

/** The indices of some entries under each of their keys, the first one last. */
function indexBy(
  entries: readonly Nodes[],
  indices: ReadonlySet<number>,
  keysOf: (entry: Nodes) => string[]
): Map<string, number[]> {
  const index = new Map<string, number[]>()
  for (const each of [...indices].reverse()) {
    for (const key of keysOf(entries[each] as Nodes)) {
      if (!index.get(key)?.push(each)) index.set(key, [each])
    }
  }
  return index
}

/** The old entries that an entry shares parts with. A part that several have tells nothing. */
function claimsOf(
  entry: Nodes,
  index: number,
  byPart: ReadonlyMap<string, readonly number[]>
): Array<{index: number; old: number; shared: number}> {
  const counts = new Map<number, number>()
  for (const part of partsOf(entry)) {
    const [old, other] = byPart.get(part) ?? []
    if (old !== undefined && other === undefined) counts.set(old, (counts.get(old) ?? 0) + 1)
  }
  return [...counts].map(([old, shared]) => ({index, old, shared}))
}

function partsOf(entry: Nodes): string[] {
  const attributes = entry.type === 'element' ? entry.attributes : []
  return isParent(entry) ? [...attributes, ...entry.children].map(fingerprint) : []
}

/** A text that equal content shares. */
function fingerprint(entry: Nodes): string {
  let text = ''
  function add(node: Nodes): void {
    text += `\0${node.type} ${'name' in node ? node.name : ''} ${'value' in node ? node.value : ''}`
    if (node.type === 'element') node.attributes.forEach(add)
  }
  walk(entry, {open: add, leaf: add, close: () => (text += '\0')})
  return text
}
