import {type Gap, gapsOf, type Partners, unmatched} from '../align/alignment.ts'
import {matchEqual} from '../align/myers.ts'
import {matchUnique} from '../align/patience.ts'
import type {Side, Versions} from './types.ts'

/** A stretch that one side or both have changed, with the items that each version has there. */
export interface Region extends Versions<string[]> {
  /** Where it starts among our items. */
  start: number
  theirStart: number
  by: Side | 'both'
}

/** The lines of a text, each with its line end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n'
}

/** Matches equal numbers in order: in the best way if the lists are close, and else in a good one. */
export function matchNumbers(list: readonly number[], other: readonly number[]): Partners {
  const partners = new Int32Array(list.length).fill(unmatched)
  const fillEqual = (persists: boolean): void => {
    for (const {start, end, otherStart, otherEnd} of gapsOf(partners, other.length)) {
      matchEqual(list.slice(start, end), other.slice(otherStart, otherEnd), persists, (at, to) => {
        partners[start + at] = otherStart + to
      })
    }
  }
  fillEqual(false)
  for (const gap of gapsOf(partners, other.length))
    matchUnique(list, other, gap, partners, (number) => [number])
  fillEqual(true)
  return partners
}

/** The stretches in which two lists of lines or words differ. */
export function hunksBetween(list: readonly string[], other: readonly string[]): Gap[] {
  const numbers = new Map<string, number>()
  const numberOf = (item: string): number =>
    numbers.get(item) ?? numbers.set(item, numbers.size).size - 1
  const partners = matchNumbers(list.map(numberOf), other.map(numberOf))
  const hunks: Gap[] = []
  let start = 0
  let otherStart = 0
  for (let end = 0; end <= list.length; end++) {
    const otherEnd = partners[end] ?? other.length
    if (otherEnd === unmatched) continue
    if (start < end || otherStart < otherEnd) hunks.push({start, end, otherStart, otherEnd})
    start = end + 1
    otherStart = otherEnd + 1
  }
  return hunks
}

/**
 * The regions in which we lack a change of theirs. Changes of the two sides share a region if they
 * overlap or add at one place, and with `joinsNeighbours` also if they touch, as in git.
 */
export function regionsOf(
  {base, ours, theirs}: Versions<readonly string[]>,
  joinsNeighbours = false
): Region[] {
  const hunks = [
    ...hunksBetween(base, ours).map((hunk) => ({...hunk, side: 'ours' as const})),
    ...hunksBetween(base, theirs).map((hunk) => ({...hunk, side: 'theirs' as const}))
  ].sort((left, right) => left.start - right.start || left.end - right.end)
  const regions: Region[] = []
  const shift = {ours: 0, theirs: 0}
  for (let index = 0; index < hunks.length; ) {
    const first = hunks[index] as (typeof hunks)[number]
    const {start} = first
    const before = {...shift}
    let {end} = first
    let by: Region['by'] = first.side
    for (let hunk = hunks[index]; hunk; hunk = hunks[++index]) {
      const touches = hunk.start === end && (joinsNeighbours || hunk.end === start)
      if (hunk !== first && hunk.start >= end && !touches) break
      if (hunk.side !== by) by = 'both'
      end = Math.max(end, hunk.end)
      shift[hunk.side] = hunk.otherEnd - hunk.end
    }
    const region = {
      start: start + before.ours,
      theirStart: start + before.theirs,
      by,
      base: base.slice(start, end),
      ours: ours.slice(start + before.ours, end + shift.ours),
      theirs: theirs.slice(start + before.theirs, end + shift.theirs)
    }
    if (by !== 'ours' && !areEqual(region.ours, region.theirs)) regions.push(region)
  }
  return regions
}

/** Our items with their changes. Where both sides changed the same, `winner` has its way. */
export function mergeItems(
  versions: Versions<readonly string[]>,
  winner: Side,
  joinsNeighbours = false
): {items: string[]; isClean: boolean} {
  const regions = regionsOf(versions, joinsNeighbours)
  const pieces: Array<readonly string[]> = []
  let done = 0
  for (const region of regions) {
    pieces.push(versions.ours.slice(done, region.start))
    pieces.push(region[region.by === 'both' ? winner : 'theirs'])
    done = region.start + region.ours.length
  }
  pieces.push(versions.ours.slice(done))
  return {items: pieces.flat(), isClean: regions.every(({by}) => by !== 'both')}
}

export function areEqual(list: readonly string[], other: readonly string[]): boolean {
  return list.length === other.length && list.every((item, index) => item === other[index])
}

export function mapVersions<From, To>(
  {base, ours, theirs}: Versions<From>,
  change: (version: From, name: keyof Versions<From>) => To
): Versions<To> {
  return {base: change(base, 'base'), ours: change(ours, 'ours'), theirs: change(theirs, 'theirs')}
}
