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
