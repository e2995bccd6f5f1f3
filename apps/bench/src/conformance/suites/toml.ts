import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Root} from '@redata/core'
import {fromToml, tomlFormat, toToml} from '@redata/toml'
import {editToml} from '../../edits/edit-toml.ts'
import {Random} from '../../edits/random.ts'
import {meaningOf, meaningOfTagged, readWithTomllib} from '../../outside/tomllib.ts'
import {type FormatCase, formatChecks} from '../format-checks.ts'
import {type Check, readCases} from '../suite.ts'

const firstSeed = Number(process.env.SEED ?? 0)
const editsPerFile = 40
const editsPerCase = 6

/** A case of toml-test. `tagged` has each scalar as `{type, value}`. */
interface TomlCase extends FormatCase {
  tagged?: unknown
}

/** The ways in which people save a file. */
const savings: Record<string, (text: string) => string> = {
  'as it is': (text) => text,
  'without a last line end': (text) => text.trimEnd(),
  'with CRLF and a byte order mark': (text) => `\ufeff${text.replace(/\r?\n/g, '\r\n')}`,
  'with other spacing': (text) => text.replace(/^([\w-]+) = /gm, '\t$1=').replace(/^$/gm, ' ')
}

/** toml-test, real files, and random edits of both, which Python's tomllib has to read as meant. */
export function* checks(folder: string): Iterable<Check> {
  const cases = readCases<TomlCase>(folder, 'toml')
  yield* formatChecks(tomlFormat, cases, checkTree)
  const valid = cases.filter(({verdict}) => verdict === 'accept')
  const texts = valid.map(({base64}) => Buffer.from(base64, 'base64').toString())
  yield {id: 'edits of the valid cases', run: () => checkEdits(texts, editsPerCase)}

  const real = join(folder, 'real-more')
  for (const name of readdirSync(real).filter((each) => each.endsWith('.toml'))) {
    const original = readFileSync(join(real, name), 'utf8')
    for (const [way, save] of Object.entries(savings)) {
      const text = save(original)
      yield {id: `${name} ${way}`, run: () => checkBytes(Buffer.from(text), text)}
      yield {id: `edits of ${name} ${way}`, run: () => checkEdits([text], editsPerFile)}
    }
    const wide = Buffer.from(`\ufeff${original}`, 'utf16le')
    yield {id: `${name} in UTF-16`, run: () => checkBytes(wide, original)}
  }
}

function checkTree(tree: Root, {base64, tagged}: TomlCase): void {
  assert.equal(Buffer.from(tomlFormat.toBytes(tree)).toString('base64'), base64)
  for (const each of [tree, fromToml(toToml(tree, {reformat: true}))])
    assert.deepEqual(meaningOf(each), meaningOfTagged(tagged))
}

function checkBytes(bytes: Buffer, text: string): void {
  const tree = fromToml(bytes)
  assert.deepEqual(Buffer.from(tomlFormat.toBytes(tree)), bytes)
  const meaning = meaningOf(tree)
  assert.deepEqual(readWithTomllib([text, toToml(tree, {reformat: true})]), [meaning, meaning])
}

/** tomllib may know only TOML 1.0. What it reads before an edit, it has to read after. */
function checkEdits(originals: readonly string[], count: number): void {
  const before = readWithTomllib(originals)
  const edits = originals.flatMap((original, index) =>
    Array.from({length: count}, (_, turn) => {
      const seed = firstSeed + index * count + turn
      return {seed, isJudged: before[index] instanceof Map, ...editToml(original, new Random(seed))}
    })
  )
  const judged = edits.filter(({isJudged}) => isJudged)
  assert.ok(judged.length > 0, `tomllib refuses the original: ${before[0]}`)
  const readings = readWithTomllib(judged.map(({text}) => text))
  for (const [index, {seed, tree, text}] of judged.entries())
    assert.deepEqual(readings[index], meaningOf(tree), `seed ${seed}: ${JSON.stringify(text)}`)
}
