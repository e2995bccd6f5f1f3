// The report goes to standard output, and progress to standard error.
import {mkdtempSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {commands} from './groups/commands.ts'
import {files} from './groups/files.ts'
import {loops} from './groups/loops.ts'
import {readers} from './groups/readers.ts'
import {scaling} from './groups/scaling.ts'
import {schema} from './groups/schema.ts'
import {streaming} from './groups/streaming.ts'
import {diff, xpath} from './groups/trees.ts'
import {Store} from './inputs/store.ts'
import type {Group, Job, Setting} from './job.ts'
import {isPicked, type Options, readOptions, titleOf, usage} from './options.ts'
import {heading} from './report/heading.ts'
import {type Standing, section} from './report/table.ts'
import {contest} from './run/contest.ts'
import {findPeers} from './run/programs.ts'

const groups = [readers, commands, xpath, diff, schema, scaling, loops, files, streaming]

/** Every job needs a few entries to edit or to compare, however small `--size` is. */
const fewestEntries = 8

try {
  await main(process.argv.slice(2))
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\n\n${usage}`)
  process.exitCode = 2
}

async function main(args: string[]): Promise<void> {
  const options = readOptions(args, groups)
  if (options.help) return console.log(usage)
  const setting: Setting = {
    store: new Store(options.inputs),
    peers: findPeers(),
    sized: (count) => Math.max(fewestEntries, Math.round(count * options.size))
  }
  const picked = groups
    .map((group) => ({
      group,
      jobs: group.jobs(setting).filter((job) => isPicked(group, job, options.patterns))
    }))
    .filter(({jobs}) => jobs.length > 0)
  if (picked.length === 0) {
    throw new Error(`No job matches; the groups are ${groups.map(({name}) => name).join(', ')}`)
  }
  if (options.list) {
    for (const {group, jobs} of picked) for (const job of jobs) console.log(titleOf(group, job))
    return
  }
  console.log(heading(args, setting.peers))
  for (const {group, jobs} of picked) await runGroup(group, jobs, options)
}

async function runGroup(group: Group, jobs: readonly Job[], options: Options): Promise<void> {
  const rounds = options.rounds ?? group.rounds
  const standings: Standing[] = []
  // Beside the inputs, because the temporary folder may be in memory, and outputs reach gigabytes.
  const scratch = mkdtempSync(join(options.inputs, 'output-'))
  try {
    for (const job of jobs) {
      console.error(titleOf(group, job))
      const results = await contest(
        job.lineup(),
        rounds * (job.repeat ?? 1),
        join(scratch, 'output')
      )
      if (results.some(({failure}) => failure !== undefined)) process.exitCode = 1
      standings.push({job: job.name, results})
    }
  } finally {
    rmSync(scratch, {recursive: true})
  }
  console.log(`\n${section(group, rounds, standings)}`)
}
