import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import type {Group, Job} from './job.ts'

export const usage = `Usage: pnpm bench [PATTERN…] [options]

A PATTERN is a group's name, or a regular expression for the lines that --list prints.

  --list        name the jobs instead of running them
  --rounds N    how often each contestant runs (default: set by each group)
  --size N      multiplies the size of the inputs, as in 0.1 (default: 1)
  --inputs DIR  where generated inputs are kept (default: apps/bench/.inputs)`

export interface Options {
  patterns: RegExp[]
  help: boolean
  list: boolean
  rounds: number | undefined
  size: number
  inputs: string
}

export function readOptions(args: string[], groups: readonly Group[]): Options {
  const {values, positionals} = parseArgs({
    args,
    allowPositionals: true,
    options: {
      help: {type: 'boolean', short: 'h', default: false},
      list: {type: 'boolean', default: false},
      rounds: {type: 'string'},
      size: {type: 'string', default: '1'},
      inputs: {type: 'string', default: fileURLToPath(new URL('../../.inputs', import.meta.url))}
    }
  })
  const size = Number(values.size)
  if (!(size > 0 && Number.isFinite(size))) {
    throw new Error(`Found --size ${values.size}, expected a number above 0`)
  }
  const rounds = values.rounds === undefined ? undefined : Number(values.rounds)
  if (rounds !== undefined && !(rounds > 0 && Number.isInteger(rounds))) {
    throw new Error(`Found --rounds ${values.rounds}, expected a whole number above 0`)
  }
  const patterns = positionals.map((word) =>
    groups.some(({name}) => name === word) ? new RegExp(`^${word}:`) : new RegExp(word, 'i')
  )
  return {...values, patterns, rounds, size}
}

export function titleOf(group: Group, job: Job): string {
  return `${group.name}: ${job.name}`
}

/** An optional group has to be named in a pattern, so that `xml` does not start an hour's work. */
export function isPicked(group: Group, job: Job, patterns: readonly RegExp[]): boolean {
  if (patterns.length === 0) return !group.isOptional
  return patterns.some(
    (pattern) =>
      pattern.test(titleOf(group, job)) &&
      (!group.isOptional || pattern.source.includes(group.name))
  )
}
