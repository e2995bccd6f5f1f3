// Usage: conformance FOLDER [SUITE [ID-PATTERN]]
// FOLDER holds `suites/` and `real/`, which are other people's work and not part of this project.
import {fork} from 'node:child_process'
import {once} from 'node:events'
import {readdirSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import type {Suite} from './suite.ts'

const mostShown = 40

const [folder, only, pattern = ''] = process.argv.slice(2)
const available = readdirSync(new URL('./suites', import.meta.url))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -'.ts'.length))

if (folder === undefined || (only !== undefined && !available.includes(only))) {
  console.error(`Usage: conformance FOLDER [${available.join('|')} [ID-PATTERN]]`)
  process.exit(2)
}

if (only === undefined) {
  await Promise.all(Array.from({length: availableParallelism()}, () => runApart(available, folder)))
} else if (!(await run(only, await import(`./suites/${only}.ts`), folder))) {
  process.exitCode = 1
}

/** Takes suites off a list that others share, and runs each in a process of its own. */
async function runApart(waiting: string[], from: string): Promise<void> {
  for (let name = waiting.shift(); name !== undefined; name = waiting.shift()) {
    const [status] = await once(fork(import.meta.filename, [from, name]), 'exit')
    if (status !== 0) process.exitCode = 1
  }
}

async function run(name: string, suite: Suite, from: string): Promise<boolean> {
  const wanted = new RegExp(pattern)
  const counts = {passed: 0, failed: 0, known: 0}
  for (const check of suite.checks(from)) {
    if (!wanted.test(check.id)) continue
    let failure: string | undefined
    try {
      await check.run()
    } catch (error) {
      failure = String(error)
    }
    if (Object.hasOwn(suite.knownFailures ?? {}, check.id)) {
      if (failure !== undefined) {
        counts.known++
        continue
      }
      failure = 'passes, but is listed as a known failure'
    }
    if (failure === undefined) counts.passed++
    else if (++counts.failed <= mostShown) console.log(`FAIL ${check.id}: ${failure.slice(0, 900)}`)
  }
  const skipped = counts.known > 0 ? `, ${counts.known} skipped` : ''
  const seconds = Math.round(process.uptime())
  console.log(`${name}: ${counts.passed} passed, ${counts.failed} failed${skipped}, ${seconds} s`)
  return counts.failed === 0 && counts.passed > 0
}
