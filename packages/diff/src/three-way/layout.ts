import type {Nodes, Range, Splice} from '@redata/core'
import {areEqual, linesOf, mapVersions, type Region, regionsOf} from './hunks.ts'
import type {Versions} from './types.ts'

/** A change of their text, as a splice in ours. */
export interface TextChange extends Splice {
  /** Whether we changed the same words. */
  isContested: boolean
}

const word = /"(?:[^"\\\r\n]|\\.){0,999}"|'[^'\r\n]{0,999}'|[\p{L}\p{N}_.-]+|[ \t]+|\r\n|./gsu
const indent = /^[ \t]*/

/**
 * The changes of their text that ours lacks. `data` is the range of our text that holds data; there
 * a result can be checked by reading it, so lines that both sides changed are merged word by word.
 * The layout of their `overruled` nodes is left out, even on lines that ours happen to have too.
 */
export function textChanges(
  texts: Versions<string>,
  data: Range | undefined,
  overruled: readonly Nodes[]
): TextChange[] {
  const lines = mapVersions(texts, linesOf)
  const regions = regionsOf(lines).filter(isOutside(overruled, lines.theirs))
  return changesIn(regions, offsetsOf(lines.ours, 0), (region, range) => {
    const isData = data && range.start <= data.end && range.end >= data.start
    if (!isData) return contested(region, range, /\s/g)
    if (region.base.length === 0) return addedAfterOurs(region, range)
    const text = reindented(region)
    if (text !== undefined) return [{...range, text, isContested: false}]
    const words = mapVersions(region, (lines) => lines.join('').match(word) ?? [])
    return changesIn(regionsOf(words), offsetsOf(words.ours, range.start), (inner, place) =>
      inner.base.length === 0
        ? addedAfterOurs(inner, place)
        : contested(inner, place, /[^\p{L}\p{N}]/gu)
    )
  })
}

function addedAfterOurs({ours, theirs}: Region, {end}: Range): TextChange[] {
  if (areEqual(ours.slice(-theirs.length), theirs)) return []
  return [{start: end, end, text: theirs.join(''), isContested: false}]
}

function isOutside(nodes: readonly Nodes[], lines: readonly string[]): (region: Region) => boolean {
  const offsets = offsetsOf(lines, 0)
  const isInside = new Uint8Array(offsets.at(-1) as number)
  for (const {start = 0, end = 0} of nodes) isInside.fill(1, start, end)
  return ({theirStart, theirs}) =>
    !isInside.subarray(offsets[theirStart], offsets[theirStart + (theirs.length || 1)]).includes(1)
}

function offsetsOf(items: readonly string[], start: number): number[] {
  const offsets = [start]
  for (const item of items) offsets.push((offsets.at(-1) as number) + item.length)
  return offsets
}

function changesIn(
  regions: readonly Region[],
  offsets: readonly number[],
  ofBoth: (region: Region, range: Range) => TextChange[]
): TextChange[] {
  return regions.flatMap((region) => {
    const range = {
      start: offsets[region.start] as number,
      end: offsets[region.start + region.ours.length] as number
    }
    if (region.by === 'both') return ofBoth(region, range)
    return [{...range, text: region.theirs.join(''), isContested: false}]
  })
}

/** Where their change is only in `layout` characters, ours stays without more ado. */
function contested({base, theirs}: Region, range: Range, layout: RegExp): TextChange[] {
  const text = theirs.join('')
  const isLayout = text.replace(layout, '') === base.join('').replace(layout, '')
  return isLayout ? [] : [{...range, text, isContested: true}]
}

/** If all they did to some lines is to indent them anew: our lines, indented likewise. */
function reindented({base, ours, theirs}: Region): string | undefined {
  const bare = (lines: string[]): string[] => lines.map((line) => line.replace(indent, ''))
  if (!areEqual(bare(base), bare(theirs))) return undefined
  const indents = new Map<string, string>()
  for (const [index, line] of base.entries()) {
    const [old, fresh] = [indentOf(line), indentOf(theirs[index] as string)]
    if (line.trim() === '') continue
    if ((indents.get(old) ?? fresh) !== fresh) return undefined
    indents.set(old, fresh)
  }
  const [step = '', newStep = ''] = [...indents].find(([old]) => old !== '') ?? []
  const scaled = (old: string): string =>
    (newStep[0] ?? '').repeat(step ? Math.round((old.length * newStep.length) / step.length) : 0)
  return ours.map((line) => line.replace(indent, (old) => indents.get(old) ?? scaled(old))).join('')
}

function indentOf(line: string): string {
  return indent.exec(line)?.[0] ?? ''
}
