import assert from 'node:assert/strict'
import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {findPeers} from '../benchmark/run/programs.ts'

/** The bytes of a table, and how to read them. `encoding` is Python's name for it. */
export interface SavedTable {
  bytes: Uint8Array
  encoding: string
  delimiter: string
}

/** The rows of each table, header included, as Python's `csv` reads them. */
export function readWithPython(tables: readonly SavedTable[]): string[][][] {
  const script = fileURLToPath(new URL('./read-csv.py', import.meta.url))
  const input = JSON.stringify(
    tables.map(({bytes, ...rest}) => ({base64: Buffer.from(bytes).toString('base64'), ...rest}))
  )
  return JSON.parse(execFileSync('python3', [script], {input, encoding: 'utf8', maxBuffer: 1e9}))
}

/** The records that Miller reads in CSV with commas. */
export function readWithMiller(input: string): unknown {
  const {mlr} = findPeers()
  if ('missing' in mlr) assert.fail(`${mlr.missing}; install it to run this suite`)
  const args = ['--icsv', '--ojson', '--infer-none', 'cat']
  return JSON.parse(execFileSync(mlr.file, args, {input, encoding: 'utf8'}))
}
