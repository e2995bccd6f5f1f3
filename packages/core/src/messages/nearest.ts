/** The candidate that a word is most likely a misspelling of, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase()
  let best: string | undefined
  let bound = Math.min(3, Math.floor(word.length / 3)) + 1
  if (word.length > 100) return undefined
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bound) continue
    const distance = editDistance(wanted, candidate.toLowerCase())
    if (distance < bound) {
      best = candidate
      bound = distance
    }
  }
  return best
}

/** Counts insertions, deletions, replacements, and swaps of neighbours. */
function editDistance(left: string, right: string): number {
  let twoAbove: number[] = []
  let above: number[] = []
  for (let row = 0; row <= left.length; row++) {
    const costs = [row]
    for (let column = 1; column <= right.length; column++) {
      const isSwap = left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1]
      costs[column] = Math.min(
        (costs[column - 1] as number) + 1,
        (above[column] ?? Infinity) + 1,
        (above[column - 1] ?? Infinity) + (left[row - 1] === right[column - 1] ? 0 : 1),
        isSwap ? (twoAbove[column - 2] ?? Infinity) + 1 : Infinity
      )
    }
    twoAbove = above
    above = costs
  }
  return above[right.length] as number
}
