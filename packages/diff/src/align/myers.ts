import type {Gap} from './alignment.ts'

/** How many insertions and removals one search looks ahead. It bounds the work for each entry. */
const mostEdits = 256
const unreached = -1

type Match = (index: number, otherIndex: number) => void

/**
 * Matches equal numbers by Myers' algorithm. It gives the fewest edits if they are within its
 * bound; otherwise it matches nothing or, if `persists`, goes on from the furthest point reached.
 */
export function matchEqual(
  list: readonly number[],
  other: readonly number[],
  persists: boolean,
  match: Match
): void {
  const rest = {start: 0, end: list.length, otherStart: 0, otherEnd: other.length}
  while (!isDone(rest) && list[rest.start] === other[rest.otherStart]) {
    match(rest.start++, rest.otherStart++)
  }
  while (!isDone(rest) && list[rest.end - 1] === other[rest.otherEnd - 1]) {
    match(--rest.end, --rest.otherEnd)
  }
  if (isDone(rest)) return
  // Each search sees the rest of both lists, which only a typed array gives without a copy.
  const numbers = Float64Array.from(list)
  const otherNumbers = Float64Array.from(other)
  while (!isDone(rest)) {
    const search = new Search(numbers, otherNumbers, rest)
    if (!search.run() && !persists) return
    search.record(match)
    rest.start += search.x
    rest.otherStart += search.y
  }
}

function isDone({start, end, otherStart, otherEnd}: Gap): boolean {
  return start === end || otherStart === otherEnd
}

/** One search of the edit graph, where x counts in the one list, y in the other, and k is x − y. */
class Search {
  /** The furthest point so far. */
  x = 0
  y = 0
  #editsThere = 0
  readonly #list: Float64Array
  readonly #other: Float64Array
  readonly #gap: Gap
  /** For each number of edits d, the greatest x on the diagonals −d, −d + 2, … d. */
  readonly #fronts: number[][] = []

  constructor(list: Float64Array, other: Float64Array, gap: Gap) {
    this.#list = list.subarray(gap.start, gap.end)
    this.#other = other.subarray(gap.otherStart, gap.otherEnd)
    this.#gap = gap
  }

  /** Says whether it reached the end of both lists. */
  run(): boolean {
    const list = this.#list
    const other = this.#other
    for (let edits = 0; edits <= mostEdits; edits++) {
      const front: number[] = []
      for (let k = -edits; k <= edits; k += 2) {
        let x = Math.max(this.#afterRemoval(edits, k), this.#afterInsertion(edits, k))
        if (x !== unreached) {
          while (x < list.length && list[x] === other[x - k]) x++
          this.#reach(x, x - k, edits)
          if (x === list.length && x - k === other.length) return true
        }
        front.push(x)
      }
      this.#fronts.push(front)
    }
    return false
  }

  /** Records the matches on the way to the furthest point. */
  record(match: Match): void {
    const {start, otherStart} = this.#gap
    let {x} = this
    let k = x - this.y
    for (let edits = this.#editsThere; edits >= 0; edits--) {
      const afterRemoval = this.#afterRemoval(edits, k)
      const first = Math.max(afterRemoval, this.#afterInsertion(edits, k))
      for (let each = first; each < x; each++) match(start + each, otherStart + each - k)
      x = first === afterRemoval ? first - 1 : first
      k += first === afterRemoval ? -1 : 1
    }
  }

  /** Of two points equally far, the one nearer the diagonal leaves both lists some entries to match. */
  #reach(x: number, y: number, edits: number): void {
    const gain = x + y - this.x - this.y
    if (gain < 0 || (gain === 0 && Math.abs(x - y) >= Math.abs(this.x - this.y))) return
    this.x = x
    this.y = y
    this.#editsThere = edits
  }

  #afterRemoval(edits: number, k: number): number {
    if (edits === 0) return 0
    const x = k === -edits ? unreached : this.#reached(edits - 1, k - 1)
    return x === unreached || x === this.#list.length ? unreached : x + 1
  }

  #afterInsertion(edits: number, k: number): number {
    const x = k === edits ? unreached : this.#reached(edits - 1, k + 1)
    return x - k > this.#other.length ? unreached : x
  }

  #reached(edits: number, k: number): number {
    return (this.#fronts[edits] as number[])[(k + edits) >> 1] as number
  }
}
