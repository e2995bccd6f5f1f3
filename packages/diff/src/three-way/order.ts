import {groupBy} from '../group.ts'
import {isAddition, type Row, type Rows} from './rows.ts'
import type {Side} from './types.ts'

/** Decides what the order of a container's children leaves open. */
export interface Referee {
  /** Whose additions stay, of those that the sides made at one place. Give nothing for both. */
  ofAdditions(ours: readonly Row[], theirs: readonly Row[]): Side | undefined
  /** Whose place a row gets that the sides moved to different ones. */
  ofMove(row: Row): Side
}

/**
 * The rows in their merged order, those that only one side removed included. What a side added or
 * moved follows the child of the base that it follows there, and ours go before theirs.
 */
export function mergeOrder(rows: Rows, referee: Referee): Row[] {
  const movers = new Map<Row, Side>()
  for (const row of rows.ours) {
    const [ours, theirs] = [row.ours?.slot, row.theirs?.slot]
    if (ours !== undefined && theirs !== undefined && ours !== theirs)
      movers.set(row, row.base ? referee.ofMove(row) : 'ours')
  }
  const bySlot = (side: Side): Map<number, Row[]> =>
    groupBy(rows[side], (row) => ((movers.get(row) ?? side) === side ? row[side]?.slot : undefined))
  const [ours, theirs] = [bySlot('ours'), bySlot('theirs')]

  const merged: Row[] = []
  for (let slot = 0; slot <= rows.base.length; slot++) {
    if (ours.has(slot) || theirs.has(slot))
      interleave(ours.get(slot) ?? [], theirs.get(slot) ?? [], referee, merged)
    const row = rows.base[slot]
    if (row && row.ours?.slot === undefined && row.theirs?.slot === undefined) merged.push(row)
  }
  return merged
}

/** Joins what the sides put at one place. The rows that both put there divide it into stretches. */
function interleave(
  ours: readonly Row[],
  theirs: readonly Row[],
  referee: Referee,
  merged: Row[]
): void {
  const inOurs = new Set(ours)
  const positions = new Map(theirs.map((row, position) => [row, position]))
  let stretch: Row[] = []
  let next = 0
  const endStretch = (end: number): void => {
    const other = theirs.slice(next, end).filter((row) => !inOurs.has(row))
    const added = [stretch.filter(isAddition), other.filter(isAddition)] as const
    const winner = added.every(({length}) => length > 0) ? referee.ofAdditions(...added) : undefined
    for (const row of stretch.concat(other)) {
      if (!winner || !isAddition(row) || row[winner]) merged.push(row)
    }
    stretch = []
    next = Math.max(next, end)
  }
  for (const row of ours) {
    const position = positions.get(row)
    if (position === undefined) {
      stretch.push(row)
    } else {
      endStretch(position)
      merged.push(row)
    }
  }
  endStretch(theirs.length)
}
