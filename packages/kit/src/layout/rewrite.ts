import type {Nodes, Root, Splice} from '@redata/core'
import {walk} from '@redata/core/internal'

/** Each trial prints and reads the whole text, so both their number and their work are capped. */
const mostTrials = 200
const mostCharacters = 50_000_000

/** Splices that read back as they should, and the nodes that had to be written anew for that. */
export interface Rewrite {
  splices: Splice[]
  nodes: ReadonlySet<Nodes>
}

/**
 * The last resort, for a layout that cannot take a change. It starts with every node written anew,
 * and by bisection gives each its own text back that can have it. `attempt` gives nothing for a
 * text that does not read back.
 */
export function rewriteFewest(
  root: Root,
  size: number,
  attempt: (anew: ReadonlySet<Nodes>) => Splice[] | undefined
): Rewrite | undefined {
  const all: Nodes[] = []
  const add = (node: Nodes): unknown => node === root || all.push(node)
  walk(root, {open: add, leaf: add, close() {}})
  const nodes = new Set(all)
  let splices = attempt(nodes)
  if (splices === undefined) return undefined

  let trials = Math.min(mostTrials, mostCharacters / size)
  const pending = [all]
  for (let group = pending.pop(); group; group = pending.pop()) {
    // To stop halfway would rewrite text that has nothing to do with the change.
    if (trials-- <= 0) return undefined
    for (const node of group) nodes.delete(node)
    const closer = attempt(nodes)
    splices = closer ?? splices
    if (closer !== undefined) continue
    for (const node of group) nodes.add(node)
    const half = group.length >> 1
    if (half > 0) pending.push(group.slice(half), group.slice(0, half))
  }
  return {splices, nodes}
}
