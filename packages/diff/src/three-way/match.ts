import {alignByParts, alignEqual, partsOf} from '../align/align.ts'
import {alignRest, alignSome, gapsOf, type Partners, unmatched} from '../align/alignment.ts'
import {alignByKey} from '../align/by-key.ts'
import {matchUnique} from '../align/patience.ts'
import {groupBy} from '../group.ts'
import type {Keys} from '../options.ts'
import type {Outline} from '../outline/outline.ts'
import {matchNumbers} from './hunks.ts'

/** Matches members or attributes. Those of a repeated name are matched in order. */
export function matchByName(list: readonly Outline[], other: readonly Outline[]): Partners {
  const free = groupBy([...other.keys()].reverse(), (index) => other[index]?.name)
  return Int32Array.from(list, ({name}) => free.get(name)?.pop() ?? unmatched)
}

/**
 * Finds what has become of each entry of a list. A wrong match would put one side's change into
 * another entry, so unlike a diff this leaves doubtful ones out: they count as removed and added.
 * `isNew` tells the entries that are known to be additions.
 */
export function matchEntries(
  base: readonly Outline[],
  side: readonly Outline[],
  keys: Keys,
  isNew: (entry: Outline) => boolean
): Partners {
  const byContent = (list: readonly Outline[], other: readonly Outline[]): Partners =>
    matchByContent(list, other, isNew)
  return keys.length > 0 ? alignByKey(base, side, keys, byContent) : byContent(base, side)
}

function matchByContent(
  list: readonly Outline[],
  other: readonly Outline[],
  isNew: (entry: Outline) => boolean
): Partners {
  const partners = matchNumbers(list.map(hashOf), other.map(hashOf))
  const gaps = gapsOf(partners, other.length)
  alignRest(list, other, partners, alignEqual(hashOf))
  if (!partners.includes(unmatched)) return partners

  const taken = new Set(partners)
  const pair = (index: number, otherIndex = unmatched): void => {
    if (otherIndex === unmatched || partners[index] !== unmatched || taken.has(otherIndex)) return
    partners[index] = otherIndex
    taken.add(otherIndex)
  }
  for (const [index, otherIndex] of alignByParts(list, other).entries()) {
    const isFree = partners[index] === unmatched && otherIndex !== unmatched
    if (isFree && areMostlyEqual(list[index] as Outline, other[otherIndex] as Outline))
      pair(index, otherIndex)
  }

  const found = new Int32Array(list.length).fill(unmatched)
  for (const {start, end, otherStart, otherEnd} of gaps) {
    const rest = range(start, end).filter((index) => partners[index] === unmatched)
    const otherRest = range(otherStart, otherEnd).filter((index) => !taken.has(index))
    alignSome([list, rest], [other, otherRest], found, (olds, news) =>
      matchInPlace(olds, news, isNew)
    )
    for (const index of rest) pair(index, found[index])
  }
  return partners
}

/** Matches changed entries with those that stand in their place. */
function matchInPlace(
  list: readonly Outline[],
  other: readonly Outline[],
  isNew: (entry: Outline) => boolean
): Partners {
  const partners = new Int32Array(list.length).fill(unmatched)
  const whole = {start: 0, end: list.length, otherStart: 0, otherEnd: other.length}
  matchUnique(list, other, whole, partners, partsOf)
  for (const {start, end, otherStart, otherEnd} of gapsOf(partners, other.length)) {
    const news = groupBy(range(otherStart, otherEnd), (index) => other[index]?.name)
    for (const [name, indexes] of groupBy(range(start, end), (index) => list[index]?.name)) {
      const choices = news.get(name)?.filter((index) => !isNew(other[index] as Outline)) ?? []
      const isClear = choices.length === indexes.length
      for (const [rank, index] of indexes.entries()) {
        const [entry, choice = unmatched] = [list[index] as Outline, choices[rank]]
        if ((isClear || !('children' in entry.node)) && !haveNoKeyInCommon(entry, other[choice]))
          partners[index] = choice
      }
    }
  }
  return partners
}

/** One such object has replaced the other, so a change to the old one does not belong in the new. */
function haveNoKeyInCommon(entry: Outline, other: Outline | undefined): boolean {
  if (entry.node.type !== 'object' || other?.node.type !== 'object') return false
  const names = new Set(entry.children.map(({name}) => name))
  return names.size > 0 && !other.children.some(({name}) => names.has(name))
}

function areMostlyEqual(entry: Outline, other: Outline): boolean {
  const parts = partsOf(entry)
  const otherParts = new Set(partsOf(other))
  const shared = parts.filter((part) => otherParts.has(part)).length
  return 2 * shared > Math.max(parts.length, otherParts.size)
}

function hashOf({hash}: Outline): number {
  return hash
}

function range(start: number, end: number): number[] {
  return Array.from({length: end - start}, (_, index) => start + index)
}
