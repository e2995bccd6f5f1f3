import assert from 'node:assert/strict'
import type {Format, Root} from '@redata/core'
import {eachNode} from '@redata/core/internal'
import {jsonFormat} from '@redata/json'
import {yamlFormat} from '@redata/yaml'
import {mutate} from '../../edits/mutate.ts'
import {Random} from '../../edits/random.ts'
import {Expectation} from '../../outside/yaml-expectation.ts'
import {type Reading, readTexts, yamlReaders} from '../../outside/yaml-readers.ts'
import {yamlSamples} from '../../outside/yaml-samples.ts'
import {realInputs} from '../real-inputs.ts'
import type {Check} from '../suite.ts'

const firstSeed = Number(process.env.SEED ?? 0)
const editsOfRealFiles = 6000
const editsPerSample = 300
/** What numbers, dates and YAML's own syntax are made of. */
const pieces = [...'0189_,.:+-eE?#= ', '0x', '0o', '0b', '59', '2031-04-09', 'inf', 'On', '<<', '~']

interface Edited {
  tree: Root
  text: string
}

/** Random edits of YAML and JSON files, each of which yq and PyYAML have to read as it is meant. */
export function* checks(folder: string): Iterable<Check> {
  const files = realInputs(folder)
    .filter(({filename}) => /(?:\.ya?ml|json)$/.test(filename))
    .map(({filename, bytes}) => ({filename, text: bytes.toString()}))
    .filter(({filename, text}) => formatOf(filename) === yamlFormat || isStrictJson(text))
  // A small file is quicker to read, so it takes more of the edits.
  const total = files.reduce((sum, {text}) => sum + 1 / text.length, 0)
  for (const {filename, text} of files)
    yield* checksOf(filename, text, Math.ceil(editsOfRealFiles / text.length / total))
  for (const [filename, text] of Object.entries(yamlSamples))
    yield* checksOf(filename, text, editsPerSample)
}

/** Each file is edited as it is, without its last line end, with CRLF, and into new YAML. */
function* checksOf(filename: string, text: string, count: number): Iterable<Check> {
  const format = formatOf(filename)
  const variants = [
    ['as it is', text, format],
    ['without a last line end', text.trimEnd(), format],
    ['with CRLF', text.replace(/\r?\n/g, '\r\n'), format],
    ['written afresh', text, undefined]
  ] as const
  const share = Math.ceil(count / variants.length)
  for (const [turn, [variant, original, keeps]] of variants.entries()) {
    const seeds = Array.from({length: share}, (_, index) => firstSeed + turn * share + index)
    let batch: Array<() => void> | undefined
    for (const [index, seed] of seeds.entries()) {
      yield {
        id: `${filename} ${variant} ${seed}`,
        run() {
          batch ??= judge(format, original, keeps, seeds)
          batch[index]?.()
        }
      }
    }
  }
}

/** Has each reader read all the results at once, and gives the assertion for each seed. */
function judge(
  format: Format,
  original: string,
  keeps: Format | undefined,
  seeds: number[]
): Array<() => void> {
  const results = seeds.map((seed) => edit(format, original, keeps, new Random(seed)))
  const texts = [original, ...results.map(({text}) => text)]
  const verdicts = Object.entries(yamlReaders).map(([name, reader]) => {
    const [first, ...readings] = readTexts(
      reader,
      texts,
      keeps?.definition.extensions[0] ?? '.yaml'
    )
    assert.ok(Array.isArray(first), `${name} refuses the original: ${first}`)
    return {name, readings, expectation: new Expectation(format.parse(original), first)}
  })
  return results.map(({tree, text}, index) => () => {
    for (const {name, readings, expectation} of verdicts) {
      const expected = expectation.documentsOf(tree, text)
      const difference = differenceOf(readings[index] as Reading, expected, '')
      assert.ok(!difference, `${name} ${difference} in ${JSON.stringify(text)}`)
    }
  })
}

function edit(format: Format, original: string, keeps: Format | undefined, random: Random): Edited {
  const tree = format.parse(original)
  for (let left = 1 + random.below(3); left > 0; left--) mutate(tree, random, format === yamlFormat)
  if (keeps === jsonFormat) tree.children.length = 1
  eachNode(tree, (node) => {
    if (node.type !== 'string') return
    if (node.start === undefined && random.below(2))
      node.value = Array.from({length: 1 + random.below(5)}, () => random.pick(pieces)).join('')
    const isNew = node.start === undefined || (node.spelling && node.spelling.text !== node.value)
    // As with `--string`: otherwise a `no` that replaces a bare `yes` is meant as a boolean.
    if (isNew) node.spelling = {syntax: 'yaml', text: `"${node.value}"`}
  })
  return {tree, text: keeps ? keeps.stringify(tree) : yamlFormat.stringify(tree, {reformat: true})}
}

/** The first place at which two values differ. The order of keys does not count. */
function differenceOf(actual: unknown, expected: unknown, path: string): string | undefined {
  if (actual === expected) return undefined
  if (
    !isContainer(actual) ||
    !isContainer(expected) ||
    Array.isArray(actual) !== Array.isArray(expected)
  ) {
    const [found, wanted] = [actual, expected].map((each) => JSON.stringify(each)?.slice(0, 200))
    return `reads ${found} at ${path || '/'}, expected ${wanted},`
  }
  for (const key of Object.keys({...actual, ...expected})) {
    const difference = differenceOf(actual[key], expected[key], `${path}/${key}`)
    if (difference) return difference
  }
  return undefined
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

function formatOf(filename: string): Format {
  return filename.endsWith('json') ? jsonFormat : yamlFormat
}

/** Neither reader takes JSON with comments. */
function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}
