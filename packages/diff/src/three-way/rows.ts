import {longestRising} from '@redata/core/internal'
import {alignEqual} from '../align/align.ts'
import {type Partners, unmatched} from '../align/alignment.ts'
import {alignByKey, hasKey} from '../align/by-key.ts'
import {groupBy} from '../group.ts'
import type {Keys} from '../options.ts'
import {matchByName, matchEntries} from './match.ts'
import type {Part} from './parts.ts'
import type {Side, Versions} from './types.ts'

/** Where a side has a child. */
export interface Place {
  part: Part
  index: number
  /** If the side added or moved it: how many children of the base stand before it. */
  slot: number | undefined
}

/** One child of a container, in each version that has it. */
export interface Row extends Partial<Record<Side, Place | undefined>> {
  base: Part | undefined
}

/** The rows of a container, in the order of each version. */
export type Rows = Versions<Row[]>

/** Matches the members or attributes of three versions. */
export function rowsByName(lists: Versions<readonly Part[]>): Rows {
  const rows = rowsOf(lists, (side) => matchByName(lists.base, side))
  joinAdditions(rows, additions(rows.ours), additions(rows.theirs), matchByName)
  return rows
}

/** Matches the entries of three versions of a list, or their documents or child elements. */
export function rowsInOrder(lists: Versions<readonly Part[]>, keys: Keys): Rows {
  const [inBase, inOurs, inTheirs] = [lists.base, lists.ours, lists.theirs].map(
    (list) => new Set(list.map(({hash}) => hash))
  ) as [Set<number>, Set<number>, Set<number>]
  const isNew = ({hash}: {hash: number}): boolean =>
    !inBase.has(hash) && inOurs.has(hash) && inTheirs.has(hash)
  const rows = rowsOf(lists, (side) => matchEntries(lists.base, side, keys, isNew))
  if (additions(rows.ours).length === 0 || additions(rows.theirs).length === 0) return rows

  if (keys.length > 0) {
    const none = ({length}: readonly unknown[]): Partners => new Int32Array(length).fill(unmatched)
    joinRows(rows, rows.ours, rows.theirs, alignByKey(lists.ours, lists.theirs, keys, none))
  }
  joinEqualAdditions(rows)
  joinOnlyOfName(rows, lists, keys)
  return rows
}

function rowsOf(
  lists: Versions<readonly Part[]>,
  match: (side: readonly Part[]) => Partners
): Rows {
  const base = lists.base.map((part): Row => ({base: part, ours: undefined, theirs: undefined}))
  const rowsOn = (side: Side): Row[] => {
    const list = lists[side]
    const origins = new Int32Array(list.length).fill(unmatched)
    for (const [index, partner] of match(list).entries()) {
      if (partner !== unmatched) origins[partner] = index
    }
    const kept = [...origins].filter((origin) => origin !== unmatched)
    const unmoved = new Set(longestRising(kept).map((position) => kept[position]))
    let slot = 0
    return list.map((part, index) => {
      const origin = origins[index] as number
      const row = base[origin] ?? {base: undefined, ours: undefined, theirs: undefined}
      row[side] = {part, index, slot: unmoved.has(origin) ? undefined : slot}
      if (unmoved.has(origin)) slot = origin + 1
      return row
    })
  }
  return {base, ours: rowsOn('ours'), theirs: rowsOn('theirs')}
}

/** Whether only one side has a row, as far as is known yet. */
export function isAddition({base, ours, theirs}: Row): boolean {
  return !base && !(ours && theirs)
}

/** What one side has in a row, ours if both have it. */
export function partOf(row: Row): Part {
  return ((row.ours ?? row.theirs) as Place).part
}

function additions(rows: readonly Row[]): Row[] {
  return rows.filter(isAddition)
}

/** Equal entries that both sides added are one, unless an entry that stays is between them. */
function joinEqualAdditions(rows: Rows): void {
  const staying = [0]
  for (const {ours, theirs} of rows.base) {
    const stays = ours && theirs && ours.slot === undefined && theirs.slot === undefined
    staying.push((staying.at(-1) as number) + (stays ? 1 : 0))
  }
  const byGap = (side: Side): Map<number, Row[]> =>
    groupBy(additions(rows[side]), (row) => staying[row[side]?.slot as number])
  const theirs = byGap('theirs')
  for (const [gap, ours] of byGap('ours')) {
    joinAdditions(
      rows,
      ours,
      theirs.get(gap) ?? [],
      alignEqual(({hash}) => hash)
    )
  }
}

/** An element that is the only one of its name on both sides is like a member of an object. */
function joinOnlyOfName(rows: Rows, lists: Versions<readonly Part[]>, keys: Keys): void {
  const onlyOfName = (side: Side): Row[] => {
    const named = groupBy(lists[side], ({name}) => name)
    return additions(rows[side]).filter((row) => {
      const part = partOf(row)
      const isNamed = part.name !== '' && !['comment', 'text'].includes(part.own.type)
      return isNamed && named.get(part.name)?.length === 1 && !hasKey(part, keys)
    })
  }
  joinAdditions(rows, onlyOfName('ours'), onlyOfName('theirs'), matchByName)
}

function joinAdditions(
  rows: Rows,
  ours: readonly Row[],
  theirs: readonly Row[],
  match: (list: readonly Part[], other: readonly Part[]) => Partners
): void {
  joinRows(rows, ours, theirs, match(ours.map(partOf), theirs.map(partOf)))
}

/** Makes one row of each two partners that are additions. */
function joinRows(
  rows: Rows,
  ours: readonly Row[],
  theirs: readonly Row[],
  partners: Partners
): void {
  for (const [index, row] of ours.entries()) {
    const other = theirs[partners[index] as number]
    if (!other?.theirs || !isAddition(row) || !isAddition(other)) continue
    row.theirs = other.theirs
    rows.theirs[other.theirs.index] = row
  }
}
