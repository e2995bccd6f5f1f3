import {readFileSync} from 'node:fs'
import {join} from 'node:path'

/** One check. It passes by returning, and fails by throwing. */
export interface Check {
  id: string
  run(): void | Promise<void>
}

/** The module of one suite. */
export interface Suite {
  checks(folder: string): Iterable<Check>
  /** Checks that are known to fail, each with its reason. One that passes must leave the list. */
  knownFailures?: Readonly<Record<string, string>>
}

/** The cases of `suites/<name>.jsonl` in the given folder. */
export function readCases<Case>(folder: string, name: string): Case[] {
  const text = readFileSync(join(folder, 'suites', `${name}.jsonl`), 'utf8')
  return text
    .split('\n')
    .filter((line) => line !== '')
    .map((line) => JSON.parse(line) as Case)
}
