import type {Limits, Vocabulary} from '@redata/core'
import {defaultLimits} from '@redata/core/internal'
import type {Session} from '../session.ts'

/** What the command itself takes, which no tree can use. */
const reserved = 8 << 20

/** An edit holds more than a tree: reprinting reads the text again. So does a diff, of two. */
export type Use = 'read' | 'edit'

// Measured with room to spare, for a tree together with what is made of it.
const heapPerByte = {read: 16, edit: 32}
const heapPerNode = {read: {values: 280, markup: 280}, edit: {values: 640, markup: 460}}

/** The default limits, lowered to what a heap can hold. */
export function limitsForHeap(heapLimit: number, use: Use, vocabulary: Vocabulary): Limits {
  const room = Math.max(heapLimit - reserved, 8 << 20)
  return {
    maxSize: Math.min(defaultLimits.maxSize, Math.floor(room / heapPerByte[use])),
    maxNodes: Math.min(defaultLimits.maxNodes, Math.floor(room / heapPerNode[use][vocabulary]))
  }
}

/** What helps against the two limits on memory, by `ruleId`. The library knows no command or heap. */
export function remediesFor({flags, takesRecords}: Session, forHeap: Limits): Map<string, string> {
  const stream = takesRecords && !flags.slurp ? 'read it piece by piece with `--records`, or ' : ''
  function remedy(name: 'maxSize' | 'maxNodes', flag: string): [string, string] {
    const isLowered = flags[name] === undefined && (forHeap[name] ?? Infinity) < defaultLimits[name]
    // Raising only the limit would end in an exhausted heap.
    const raise = isLowered
      ? `give Node a larger heap, which raises \`--${flag}\`: \`NODE_OPTIONS=--max-old-space-size=MEGABYTES\``
      : `raise \`--${flag}\``
    return [flag, stream + raise]
  }
  return new Map([remedy('maxSize', 'max-size'), remedy('maxNodes', 'max-nodes')])
}
