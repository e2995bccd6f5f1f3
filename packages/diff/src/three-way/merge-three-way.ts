import {build, type Input, type Origin, type Root} from '@redata/core'
import {badOption, encodeLike, Job} from '@redata/core/internal'
import {keysOption, source} from '../options.ts'
import {mapVersions} from './hunks.ts'
import {withMarkers} from './markers.ts'
import {type Settled, TextMerger} from './merged-text.ts'
import type {ThreeWayOptions, ThreeWayResult, Versions} from './types.ts'

const byteOrderMark = '\ufeff'
const lineEnds = /\r\n?|\n/g
const longestMarker = 1000

/**
 * Makes the changes of two sides to one file, in our layout, and marks their conflicts as git does.
 * It throws if a version cannot be read, or if the result would not read back.
 */
export function mergeThreeWay(versions: Versions<Input>, options: ThreeWayOptions): ThreeWayResult {
  checkOptions(options)
  const {format, filename, append = false, markerSize = 7} = options
  const rules = {keys: keysOption(options), append}
  const job = new Job(options)
  const read = (input: Input, name: string): Root => {
    // Git gives an empty base for a file that both sides added.
    if (name === 'base' && input?.length === 0) return build.root([])
    const label = filename === undefined ? name : `${filename} (${name})`
    return format.parse(input, {...options, filename: label, onMessage: undefined, position: false})
  }
  const trees = mapVersions(versions, read)
  const texts = mapVersions(trees, ({origin}) => origin?.text ?? '')

  const mergeChanges = (): Settled => {
    const merger = new TextMerger(withOneLineEnd(trees, read), rules, job.context(source))
    const ours = merger.settle('ours')
    const theirs = ours.conflicts.length > 0 ? merger.settle('theirs') : ours
    const isClean = ours.text === theirs.text
    const settled = {ours: ours.text, theirs: theirs.text}
    const text = isClean ? ours.text : withMarkers(settled, markerSize, merger.isValid)
    merger.checkComplete(text)
    return {text, conflicts: isClean ? [] : ours.conflicts}
  }
  const whole = texts.ours === texts.base ? 'theirs' : 'ours'
  const isPlain = new Set(Object.values(texts)).size < 3
  const merged = isPlain ? {text: texts[whole], conflicts: []} : mergeChanges()
  job.report()

  const stored = trees[storageOf(trees.ours) === storageOf(trees.base) ? 'theirs' : 'ours']
  const text = (stored.origin?.bom ? byteOrderMark : '') + merged.text
  const given = isPlain && storageOf(trees[whole]) === storageOf(stored) && versions[whole]
  const bytes =
    given instanceof Uint8Array ? given : encodeLike(format.definition, stored, text, options)
  return {text, bytes, conflicts: merged.conflicts}
}

function checkOptions(options: ThreeWayOptions): void {
  const {format, markerSize = 7} = options ?? {}
  if (typeof format?.parse !== 'function')
    throw badOption(source, 'format', format, 'a format, such as `jsonFormat`')
  if (!Number.isInteger(markerSize) || markerSize < 1 || markerSize > longestMarker)
    throw badOption(source, 'markerSize', markerSize, `a whole number from 1 to ${longestMarker}`)
}

function storageOf({origin}: Root): string {
  return `${origin?.encoding} ${origin?.bom}`
}

/** A side that changed all its line ends has made one change, and not one to every line. */
function withOneLineEnd(
  trees: Versions<Root>,
  read: (text: string, name: string) => Root
): Versions<Root> {
  const ends = mapVersions(trees, ({origin}) => [...new Set(origin?.text.match(lineEnds))])
  const wanted = (ends.ours[0] === ends.base[0] ? ends.theirs : ends.ours)[0]
  if (wanted === undefined || Object.values(ends).some(({length}) => length > 1)) return trees
  return mapVersions(trees, (tree, name) => {
    if ((ends[name][0] ?? wanted) === wanted) return tree
    const origin = tree.origin as Origin
    const text = origin.text.replace(lineEnds, wanted)
    return {...read(text, name), origin: {...origin, text}}
  })
}
