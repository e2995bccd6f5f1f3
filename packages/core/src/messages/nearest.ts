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
  const width = right.length + 1
  const table = new Uint8Array((left.length + 1) * width)
  const at = (row: number, column: number): number => table[row * width + column] ?? 0
  for (let row = 0; row <= left.length; row++) {
    for (let column = 0; column < width; column++) {
      let cost = row + column
      if (row > 0 && column > 0) {
        const replace = at(row - 1, column - 1) + (left[row - 1] === right[column - 1] ? 0 : 1)
        cost = Math.min(replace, at(row - 1, column) + 1, at(row, column - 1) + 1)
      }
      const swapped = left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1]
      if (row > 1 && column > 1 && swapped) cost = Math.min(cost, at(row - 2, column - 2) + 1)
      table[row * width + column] = cost
    }
  }
  return at(left.length, right.length)
}
