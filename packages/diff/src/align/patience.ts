import {longestRising} from '@redata/core/internal'
import type {Gap, Partners} from './alignment.ts'

const shared = -1

/**
 * Patience matching: two entries are partners if no other on either side has a mark that they have
 * in common. An entry goes with the one that has most such marks, where that keeps the order or
 * `inAnyOrder` says that it need not.
 */
export function matchUnique<Entry>(
  list: readonly Entry[],
  other: readonly Entry[],
  gap: Gap,
  partners: Partners,
  marksOf: (entry: Entry) => readonly number[],
  inAnyOrder = false
): void {
  const marks = list.slice(gap.start, gap.end).map(marksOf)
  const owners = ownersOf(marks)
  const otherOwners = ownersOf(other.slice(gap.otherStart, gap.otherEnd).map(marksOf))
  const entries: number[] = []
  const choices: number[] = []
  marks.forEach((own, index) => {
    const candidates = own
      .map((mark) => (owners.get(mark) === index ? (otherOwners.get(mark) ?? shared) : shared))
      .filter((owner) => owner !== shared)
    if (candidates.length === 0) return
    entries.push(gap.start + index)
    choices.push(gap.otherStart + majorityOf(candidates))
  })
  const chosen = inAnyOrder
    ? new Map(choices.map((choice, position) => [choice, position])).values()
    : longestRising(choices)
  for (const position of chosen) {
    partners[entries[position] as number] = choices[position] as number
  }
}

function ownersOf(marks: ReadonlyArray<readonly number[]>): Map<number, number> {
  const owners = new Map<number, number>()
  marks.forEach((own, index) => {
    for (const mark of own) owners.set(mark, (owners.get(mark) ?? index) === index ? index : shared)
  })
  return owners
}

/** The number that makes up most of a list, if one does, and otherwise any of them. */
function majorityOf(numbers: readonly number[]): number {
  let leader = 0
  let lead = 0
  for (const number of numbers) {
    if (lead === 0) leader = number
    lead += number === leader ? 1 : -1
  }
  return leader
}
