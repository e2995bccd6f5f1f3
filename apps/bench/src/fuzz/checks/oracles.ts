import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {type Root, toJs} from '@redata/core'
import {eachNode} from '@redata/core/internal'
import {fromJson} from '@redata/json'
import {fromXml} from '@redata/xml'
import {fromYaml} from '@redata/yaml'
import {loadAll} from 'js-yaml'
import type {VFileMessage} from 'vfile-message'
import {parseAllDocuments} from 'yaml'
import type {Fault} from '../target.ts'
import {assertSame, outcomeOf} from './outcome.ts'

const refusal = 'refused'

/** What xmllint reports although the specifications do not ask it to. */
const beyondWellFormedness = /xmlns(:\S+)?: '/

const laterMark = /^\ufeff\ufeff|[\r\n]\ufeff(?:---|\.\.\.)/

/** What xmllint lets pass although the grammar of XML 1.0 does not, by the rule that we refuse it under. */
const laxInXmllint: Record<string, (text: string, offset: number) => boolean> = {
  // Production 28 has a space after `<!DOCTYPE`.
  'unexpected-character': (text, offset) => text.slice(0, offset).endsWith('<!DOCTYPE'),
  // Production 26 has a digit after `1.`.
  'invalid-declaration': (text) => /^\ufeff?<\?xml\s+version\s*=\s*(["'])1\.\1/.test(text),
  // Production 28 has the subset before the doctype's `>`.
  'text-outside-root': (text, offset) =>
    text[offset] === '[' && /<!DOCTYPE[^[>]*>$/.test(text.slice(0, offset)),
  // It takes U+0000 behind the top element for the end of the file.
  'forbidden-character': (text, offset) => text[offset] === '\0' && isXml(text.slice(0, offset))
}

/** Strict reading accepts what `JSON.parse` does, with the same data. */
export function compareWithJsonParse(text: string): void {
  const {result} = outcomeOf(() => fromJson(text, {strict: true}))
  const theirs = verdictOf(() => [JSON.parse(text.replace(/^\ufeff/, ''))])
  assertSame(result ? dataOf(result) : refusal, theirs, 'JSON.parse differs')
}

/** Where js-yaml and `yaml` agree with each other, we agree with them. */
export function compareWithYamlReaders(text: string): void {
  const theirs = verdictOf(() => loadAll(text))
  const strict = outcomeOf(() => fromYaml(text, {strict: true}))
  // The specification forbids these everywhere, but both let them pass in some places.
  if (strict.refusal?.ruleId === 'control-character') return
  // A byte order mark may stand before any document or marker, but both take a later one for text.
  if (laterMark.test(text)) return
  const {result} = theirs === refusal ? strict : outcomeOf(() => fromYaml(text))
  if (result && !isPlainData(result)) return
  const ours = result ? verdictOf(() => dataOf(result)) : refusal
  if (isDeepStrictEqual(ours, theirs) || !isDeepStrictEqual(theirs, verdictOfYaml(text))) return
  assertSame(
    ours,
    theirs,
    `js-yaml and yaml differ: ${strict.refusal?.ruleId ?? (theirs === refusal ? 'they refuse' : 'other data')}`
  )
}

/** Strict reading accepts what xmllint does. */
export function compareWithXmllint(inputs: string[]): Fault[] {
  const texts = inputs.filter((text) => text.isWellFormed())
  const complaints = xmllint(texts)
  return texts.flatMap((input, index) => {
    const ours = outcomeOf(() => fromXml(new TextEncoder().encode(input), {strict: true})).refusal
    const theirs = complaints.get(index)
    // Without the whole DTD, an undeclared entity is no error. Encodings go by other names there.
    const isExcused = ours
      ? ours.ruleId === 'unknown-encoding' || isLaxInXmllint(input, ours)
      : /PUBLIC|%/.test(input) && /^Entity|^PEReference: %.*; not found/.test(theirs ?? '')
    if (!ours === !theirs || isExcused) return []
    const kind = `xmllint differs: ${ours?.ruleId ?? theirs?.slice(0, 20)}`
    return {input, kind, detail: `${kind}\n${ours?.reason ?? theirs}`}
  })
}

function isLaxInXmllint(input: string, {ruleId = '', place, reason}: VFileMessage): boolean {
  // In the text of an entity it reports this with no file name, so no input can be given the blame.
  if (ruleId === 'unbound-prefix' && reason.includes('(in the text of `&')) return true
  const offset = (place && 'start' in place ? place.start : place)?.offset ?? 0
  return laxInXmllint[ruleId]?.(input.replace(/^\ufeff/, ''), offset) ?? false
}

function isXml(text: string): boolean {
  return outcomeOf(() => fromXml(text, {strict: true})).result !== undefined
}

/** The first error in each text that has one, by index. */
function xmllint(texts: string[]): Map<number, string> {
  const cwd = mkdtempSync(join(tmpdir(), 'redata-fuzz-'))
  try {
    const names = texts.map((_, index) => `${index}.xml`)
    for (const [index, text] of texts.entries()) writeFileSync(join(cwd, `${index}.xml`), text)
    const {stderr, error} = spawnSync('xmllint', ['--noout', '--nonet', ...names], {
      cwd,
      maxBuffer: 1e8
    })
    if (error) throw new Error('Fuzzing XML needs xmllint', {cause: error})
    const errors = [
      ...String(stderr).matchAll(/^(\d+)\.xml:\d+: (?:parser|namespace) error : (.*)/gm)
    ]
    return new Map(
      errors
        .filter(([line]) => !beyondWellFormedness.test(line))
        .reverse()
        .map(([, index, reason = '']) => [Number(index), reason])
    )
  } finally {
    rmSync(cwd, {recursive: true})
  }
}

function verdictOfYaml(input: string): unknown {
  // A lone CR is a line break in YAML, which this reader does not know.
  const text = input.replace(/\r(?!\n)/g, '\n')
  return verdictOf(() =>
    parseAllDocuments(text, {logLevel: 'silent'}).map((document) => {
      if (document.errors.length > 0) throw document.errors[0]
      return document.toJS()
    })
  )
}

/** The data as JSON, where integers of any size are doubles, or that there is none. */
function verdictOf(read: () => unknown): unknown {
  try {
    return asJson(read())
  } catch {
    return refusal
  }
}

function dataOf(tree: Root): unknown {
  return asJson(tree.children.map((document) => toJs(document)))
}

function asJson(data: unknown): unknown {
  return JSON.parse(
    JSON.stringify(data, (_, value) => (typeof value === 'bigint' ? Number(value) : value))
  )
}

/** Each reader has its own way to put tags, merges and keys that are no strings into JavaScript. */
function isPlainData(tree: Root): boolean {
  let isPlain = true
  eachNode(tree, (node) => {
    if (node.type === 'member' ? node.key || node.merge : 'tag' in node && node.tag) isPlain = false
  })
  return isPlain
}
