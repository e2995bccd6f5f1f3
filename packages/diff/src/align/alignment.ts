import type {Outline} from '../outline/outline.ts'

/** A stretch of both lists in which nothing is matched yet. The ends are exclusive. */
export interface Gap {
  start: number
  end: number
  otherStart: number
  otherEnd: number
}

/** For each entry of one list, the index of its partner in the other, or `unmatched`. */
export type Partners = Int32Array

export const unmatched = -1

export type Aligner = (list: readonly Outline[], other: readonly Outline[]) => Partners

/** Aligns the entries at some indexes of two lists among themselves. */
export function alignSome(
  [list, indexes]: readonly [readonly Outline[], readonly number[]],
  [other, otherIndexes]: readonly [readonly Outline[], readonly number[]],
  partners: Partners,
  aligner: Aligner
): void {
  if (indexes.length === 0 || otherIndexes.length === 0) return
  const found = aligner(
    indexes.map((index) => list[index] as Outline),
    otherIndexes.map((index) => other[index] as Outline)
  )
  for (const [rank, index] of indexes.entries())
    partners[index] = otherIndexes[found[rank] as number] ?? unmatched
}

/** Aligns the entries that have no partner yet. */
export function alignRest(
  list: readonly Outline[],
  other: readonly Outline[],
  partners: Partners,
  aligner: Aligner
): void {
  const taken = new Set(partners)
  const rest = [...list.keys()].filter((index) => partners[index] === unmatched)
  const otherRest = [...other.keys()].filter((index) => !taken.has(index))
  alignSome([list, rest], [other, otherRest], partners, aligner)
}

/** The gaps between partners that are in order, in which both lists have entries. */
export function gapsOf(partners: Partners, otherLength: number): Gap[] {
  const gaps: Gap[] = []
  let start = 0
  let otherStart = 0
  for (let end = 0; end <= partners.length; end++) {
    const otherEnd = end === partners.length ? otherLength : (partners[end] as number)
    if (otherEnd === unmatched) continue
    if (start < end && otherStart < otherEnd) gaps.push({start, end, otherStart, otherEnd})
    start = end + 1
    otherStart = otherEnd + 1
  }
  return gaps
}
