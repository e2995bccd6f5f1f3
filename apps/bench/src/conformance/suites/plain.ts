// `load` and `dump` on real files, and `load` against the tree on the public suites.
import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Dump, LoadAll} from '@redata/core'
import {parse, type Root, toJs} from 'redata'
import {change, entriesIn} from '../../../../../test/support/plain-changes.ts'
import {Random} from '../../edits/random.ts'
import {plainPackages} from '../plain-packages.ts'
import {type Check, readCases} from '../suite.ts'

export function* checks(folder: string): Iterable<Check> {
  for (const group of ['real', 'real-more']) {
    for (const filename of readdirSync(join(folder, group))) {
      const tree = treeOf(readFileSync(join(folder, group, filename)), filename)
      const plain = tree?.origin && plainPackages[tree.origin.format]
      if (!tree?.origin || !plain || filename === 'SOURCES.md') continue
      const text = (tree.origin.bom ? '\ufeff' : '') + tree.origin.text
      yield* realChecks(filename, text, tree.origin.format, plain)
    }
  }
  for (const {id, base64} of readCases<{id: string; base64: string}>(folder, 'yaml')) {
    const input = Buffer.from(base64, 'base64').toString()
    const tree = treeOf(input, 'case.yaml')
    if (tree) yield {id: `yaml ${id}`, run: () => agreesWithTree(input, tree)}
  }
}

function treeOf(input: string | Buffer, filename: string): Root | undefined {
  try {
    return parse(input, {filename})
  } catch {
    // Other suites say whether it is right to refuse it.
    return undefined
  }
}

function agreesWithTree(text: string, tree: Root): void {
  const {loadAll, dump} = plainPackages.yaml as Plain
  const ruleIds: unknown[] = []
  const expected = tree.children.map((document) =>
    toJs(document, {onMessage: ({ruleId}) => ruleIds.push(ruleId)})
  )
  if (ruleIds.includes('complex-key')) {
    assert.throws(() => loadAll(text), {ruleId: 'complex-key'})
    return
  }
  assert.deepEqual(loadAll(text), expected)
  assert.equal(dump(expected.length > 1 ? expected : expected[0], {original: text}), text)
}

type Plain = {loadAll: LoadAll; dump: Dump}

function* realChecks(name: string, text: string, format: string, plain: Plain): Iterable<Check> {
  const load = (from: string): unknown => {
    const documents = plain.loadAll(from)
    return documents.length > 1 ? documents : documents[0]
  }
  const dump = (value: unknown): string => plain.dump(value, {original: text})
  const random = new Random(text.length)
  const pick = (below: number): number => random.below(below)
  const rounds = text.length < 30_000 ? 10 : 2
  yield {id: `${name} unchanged`, run: () => assert.equal(dump(load(text)), text)}
  yield {
    id: `${name} one change`,
    run() {
      for (let round = 0; round < rounds; round++) {
        const value = load(text)
        const scalars = entriesIn(value).filter(([holder, key]) => isOneWord(key, holder[key]))
        const [holder, key = ''] = scalars[pick(scalars.length)] ?? []
        if (!holder) return
        holder[key] = typeof holder[key] === 'number' ? 4711 : 'changed'
        const result = dump(value)
        assert.deepEqual(load(result), value)
        // A change to an anchor, or through an alias, has to reach more lines.
        if (!/: \*\w/.test(text)) assert.equal(changedLines(text, result), 1, `${key} changed`)
      }
    }
  }
  // The others cannot hold every shape that these changes make.
  if (!/^(?:json|yaml|toml)/.test(format)) return
  yield {
    id: `${name} many changes`,
    run() {
      for (let round = 0; round < rounds; round++) {
        const value = load(text)
        for (let count = 0; count < 4; count++)
          change(value, pick, ['a: b', 'no', 1.5, true, {}, []])
        assert.deepEqual(load(dump(value)), value)
      }
    }
  }
}

function isOneWord(key: string, value: unknown): boolean {
  const isWord = typeof value === 'string' && /^\S+$/.test(value) && !value.startsWith('${')
  return !key.startsWith('@xmlns') && (isWord || typeof value === 'number')
}

function changedLines(before: string, after: string): number {
  const [olds, news] = [before, after].map((text) => text.split(/\r\n?|\n/)) as [string[], string[]]
  return olds.length === news.length
    ? olds.filter((line, at) => line !== news[at]).length
    : Infinity
}
