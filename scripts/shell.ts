import {spawnSync} from 'node:child_process'
import {mkdtempSync, realpathSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {repository} from './workspace.ts'

const longestRun = 15 * 60_000

/** What a package manager tells its scripts about itself and this checkout. */
const callerVariable =
  /^(?:npm_(?:package_|lifecycle_|execpath|command|config_(?:user_agent|local_prefix|call|package))|pnpm_config_verify|NODE_PATH$)/i

/** Runs a program as a user would in that folder, and gives its output. A failure throws it. */
export function run(folder: string, program: string, args: readonly string[], input = ''): string {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !callerVariable.test(name))
  )
  const options = {cwd: folder, env, input, encoding: 'utf8', timeout: longestRun} as const
  const {status, error, stdout, stderr} = spawnSync(program, args, options)
  if (status === 0) return stdout
  throw new Error(`\`${[program, ...args].join(' ')}\` failed\n${error ?? stdout + stderr}`)
}

/** The path of one of the repository's own tools. */
export function tool(name: string): string {
  return join(repository, 'node_modules', '.bin', name)
}

/** Lends a folder outside the checkout, where nothing of the workspace resolves by accident. */
export async function inTemporaryFolder<Result>(
  use: (folder: string) => Result | Promise<Result>
): Promise<Result> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'redata-')))
  try {
    return await use(folder)
  } finally {
    rmSync(folder, {recursive: true, force: true})
  }
}

/** Ends a check: with its faults and status 1, or with what holds. */
export function conclude(faults: readonly string[], success: string): void {
  for (const fault of faults) console.error(fault)
  if (faults.length > 0) process.exitCode = 1
  else console.log(success)
}
