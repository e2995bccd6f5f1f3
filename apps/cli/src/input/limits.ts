import type {Limits} from '@redata/core'
import {defaultLimits} from '@redata/core/internal'

/** The young generation and the command itself, which no tree can use. */
const reserved = 56 << 20

// Measured with room to spare, for a tree together with what is made of it.
const heapPerNode = 280
const heapPerByte = 16

/** The default limits, lowered to what a heap can hold of `trees` trees at once. */
export function limitsForHeap(heapLimit: number, trees: number): Limits {
  const room = Math.max(heapLimit - reserved, 8 << 20) / trees
  return {
    maxSize: Math.min(defaultLimits.maxSize, Math.floor(room / heapPerByte)),
    maxNodes: Math.min(defaultLimits.maxNodes, Math.floor(room / heapPerNode))
  }
}
