import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import type {Root, Value} from '@redata/core'

/** What Python's tomllib reads in each text, in the form of `meaningOf`, or its error as a string. */
export function readWithTomllib(texts: readonly string[]): unknown[] {
  const script = fileURLToPath(new URL('./read-toml.py', import.meta.url))
  const input = JSON.stringify(texts.map((text) => text.replace(/^\ufeff/, '')))
  const result = spawnSync('python3', [script], {input, encoding: 'utf8', maxBuffer: 1 << 30})
  assert.equal(
    result.status,
    0,
    `this needs Python 3.11 or later: ${result.error ?? result.stderr}`
  )
  const readings: unknown[] = JSON.parse(result.stdout)
  return readings.map((each) => (typeof each === 'string' ? each : meaningOfTagged(each)))
}

/** The data of a tree, in which integers, floats, dates and strings differ, and order does not count. */
export function meaningOf({children}: Root): unknown {
  return meaningOfValue(children[0]?.children[0] as Value)
}

function meaningOfValue(node: Value): unknown {
  switch (node.type) {
    case 'object':
      return new Map(
        node.children.map(({name, children}) => [name, meaningOfValue(children[0] as Value)])
      )
    case 'array':
      return node.children.map(meaningOfValue)
    case 'number':
      return /^-?\d+$/.test(node.value) ? BigInt(node.value) : Number(node.value)
    case 'string':
      return node.spelling?.text === node.value ? dateOf(node.value) : node.value
    default:
      return 'value' in node ? node.value : node
  }
}

/** The same of data in which each scalar is `{type, value}`. */
export function meaningOfTagged(tagged: unknown): unknown {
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

/** One spelling for each date and time, to the microsecond as Python has it. */
function dateOf(text: string): {date: string} {
  const full = text
    .toUpperCase()
    .replace(' ', 'T')
    .replace(/[+-]00:00$/, 'Z')
    .replace(/^[^:]*:\d\d(?!:)/, '$&:00')
  return {date: full.replace(/\.\d+/, (fraction) => fraction.slice(0, 7).replace(/\.?0*$/, ''))}
}
