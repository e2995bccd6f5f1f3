import assert from 'node:assert/strict'
import type {Root, Value} from '@redata/core'
import {fromToml, tomlFormat, toToml} from '@redata/toml'
import {type FormatCase, formatChecks} from '../format-checks.ts'
import {type Check, readCases} from '../suite.ts'

/** A case of toml-test. `tagged` has each scalar as `{type, value}`. */
interface TomlCase extends FormatCase {
  tagged?: unknown
}

export function checks(folder: string): Iterable<Check> {
  return formatChecks(tomlFormat, readCases<TomlCase>(folder, 'toml'), checkTree)
}

function checkTree(tree: Root, {base64, tagged}: TomlCase): void {
  assert.equal(Buffer.from(tomlFormat.toBytes(tree)).toString('base64'), base64)
  for (const {children} of [tree, fromToml(toToml(tree, {reformat: true}))])
    assert.deepEqual(meaningOf(children[0]?.children[0] as Value), meaningOfTagged(tagged))
}

function meaningOf(node: Value): unknown {
  switch (node.type) {
    case 'object':
      return new Map(
        node.children.map(({name, children}) => [name, meaningOf(children[0] as Value)])
      )
    case 'array':
      return node.children.map(meaningOf)
    case 'number':
      return /^-?\d+$/.test(node.value) ? BigInt(node.value) : Number(node.value)
    case 'string':
      return node.spelling ? dateOf(node.value) : node.value
    default:
      return 'value' in node ? node.value : node
  }
}

function meaningOfTagged(tagged: unknown): unknown {
  if (Array.isArray(tagged)) return tagged.map(meaningOfTagged)
  const {type, value} = tagged as {type?: unknown; value?: unknown}
  if (typeof type !== 'string' || typeof value !== 'string') {
    const entries = Object.entries(tagged as object)
    return new Map(entries.map(([name, each]) => [name, meaningOfTagged(each)]))
  }
  if (type === 'integer') return BigInt(value)
  if (type === 'float') return Number(value.replace('inf', 'Infinity'))
  if (type === 'bool') return value === 'true'
  return type === 'string' ? value : dateOf(value)
}

/** One spelling for each date and time. */
function dateOf(text: string): {date: string} {
  const full = text
    .toUpperCase()
    .replace(' ', 'T')
    .replace(/^[^:]*:\d\d(?!:)/, '$&:00')
  return {date: full.replace(/\.\d+/, (fraction) => fraction.replace(/\.?0*$/, ''))}
}
