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

/** The positions of a longest run of rising numbers, not all next to each other, in O(n log n). */
export function longestRising(numbers: readonly number[]): number[] {
  const tails: number[] = []
  const previous = numbers.map((number, position) => {
    let low = 0
    for (let high = tails.length; low < high; ) {
      const middle = (low + high) >> 1
      if ((numbers[tails[middle] as number] as number) < number) low = middle + 1
      else high = middle
    }
    tails[low] = position
    return low === 0 ? undefined : tails[low - 1]
  })
  const run: number[] = []
  for (let last = tails.at(-1); last !== undefined; last = previous[last]) run.push(last)
  return run.reverse()
}
