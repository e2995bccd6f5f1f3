// Other programs are the judges: they must read each edited file as the edited tree.
import assert from 'node:assert/strict'
import {build, type Element, fromJs, type Root} from '@redata/core'
import {eachNode} from '@redata/core/internal'
import {xmlFormat} from '@redata/xml'
import {builtin} from 'redata/internal'
import {mutate} from '../../edits/mutate.ts'
import {Random} from '../../edits/random.ts'
import {expectedReading, type Reading, readOutside} from '../../edits/xml-readers.ts'
import {realInputs} from '../real-inputs.ts'
import type {Check} from '../suite.ts'

const editCount = 5000

const labels = `
  GB2312 GBK cp936 GB18030 Big5 Big5-HKSCS cp950 Shift_JIS cp932 EUC-JP ISO-2022-JP EUC-KR cp949
  TIS-620 ISO-8859-11 KOI8-U KOI8-R latin9 ISO-8859-1 US-ASCII macintosh
  windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1257`

/** Characters that mean something to a parser, or that encodings disagree on. */
const awkward = [
  ...'\r\n\t "\'<>&]\x81\x85\xa0\u2028\ufeff\ue000é€—·～①髙國똠ўก😀',
  ']]>',
  '\r\n',
  '&amp;'
]

export function* checks(folder: string): Iterable<Check> {
  const files = realInputs(folder).filter(
    ({bytes, filename}) => builtin.detect(bytes, filename) === xmlFormat
  )
  // Each file gets about the same time, so a small one gets more edits.
  const totalWeight = files.reduce((sum, {bytes}) => sum + 1 / bytes.length, 0)
  for (const {filename, bytes, read} of files) {
    const length = Math.max(40, Math.ceil(editCount / bytes.length / totalWeight))
    yield* judged(
      Array.from({length}, (_, seed) => [`${filename} edit ${seed}`, () => edited(read(), seed)])
    )
  }
  const characters = everyCharacter()
  yield* judged(
    labels
      .trim()
      .split(/\s+/)
      .map((label) => [`every character in ${label}`, () => holding(characters, label)])
  )
  const keys = characters.flatMap((character) => [
    [character, 1],
    [`a${character}`, 1]
  ])
  const names = (): Root =>
    xmlFormat.parse(xmlFormat.stringify(fromJs({r: Object.fromEntries(keys)})))
  yield* judged([['every character in a key', names]])
}

/** A check for each tree. The outside readers get all of them at once, when the first is run. */
function judged(cases: ReadonlyArray<[id: string, make: () => Root]>): Check[] {
  let results: ReturnType<typeof writeAndRead> | undefined
  return cases.map(([id], index) => ({
    id,
    run() {
      results ??= writeAndRead(cases.map(([, make]) => make))
      const {expected, xmllint, expat} = results[index] ?? assert.fail('no result')
      // Comparing as text is much quicker, and settles nearly all.
      const text = JSON.stringify(expected)
      for (const reading of [expat, xmllint])
        if (JSON.stringify(reading) !== text) assert.deepEqual(reading, expected)
    }
  }))
}

function writeAndRead(makers: ReadonlyArray<() => Root>) {
  const trees = makers.map((make) => make())
  const readings = readOutside(trees.map((tree) => xmlFormat.toBytes(tree)))
  return readings.map(({expat, xmllint}, index) => {
    const tree = trees[index] as Root
    // xmllint takes each backslash that a Shift_JIS file has of its own for a yen sign, edit or no edit.
    const hasYen = tree.origin?.encoding === 'shift_jis' && tree.origin.text.includes('\\')
    const meant: Reading = hasYen
      ? JSON.parse(JSON.stringify(xmllint).replaceAll('¥', '\\\\'))
      : xmllint
    return {expected: expectedReading(tree), expat, xmllint: meant}
  })
}

function edited(tree: Root, seed: number): Root {
  const random = new Random(seed)
  for (let count = 1 + random.below(3); count > 0; count--) mutate(tree, random, true)
  if (random.below(2)) return tree

  const elements: Element[] = []
  eachNode(tree, (node) => void (node.type === 'element' && elements.push(node)))
  const {attributes, children} = random.pick(elements)
  const value = Array.from({length: 1 + random.below(4)}, () => random.pick(awkward)).join('')
  if (random.below(2)) attributes.push(build.attribute('awkward', value))
  else children.push({type: 'text', value: `x${value}`, cdata: random.below(2) === 0})
  return tree
}

/** All of the Basic Multilingual Plane that XML can hold, from the space on. */
function everyCharacter(): string[] {
  const all = Array.from({length: 0xfffe - 0x20}, (_, index) => String.fromCharCode(0x20 + index))
  return all.filter((character) => character.isWellFormed())
}

function holding(characters: readonly string[], label: string): Root {
  const tree = xmlFormat.parse(`<?xml version="1.0" encoding="${label}"?><a/>`)
  const element = tree.children[0]?.children[1] as Element
  element.children.push(build.text(characters.join('')))
  return tree
}
