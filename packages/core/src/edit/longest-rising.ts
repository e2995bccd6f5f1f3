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
