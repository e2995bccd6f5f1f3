import {CommanderError} from 'commander'
import {Stop} from './errors.ts'
import type {Io} from './io.ts'
import {commands} from './program/commands.ts'
import {records} from './program/flags.ts'
import {createProgram} from './program/program.ts'
import {Reporter} from './reporter.ts'
import {createSession} from './session.ts'

/** Runs the command, and gives its exit status. It never throws. */
export async function main(args: readonly string[], io: Io): Promise<number> {
  let reporter = new Reporter(io)
  const ordered = commandFirst(args)
  // Setting up the flags of every command would take longer than a small job.
  const chosen = commands.filter(({name}) => name === ordered[0])
  const program = createProgram(
    chosen.length > 0 ? chosen : commands,
    io,
    async (spec, operands, flags) => {
      reporter = new Reporter(io, flags)
      const {run} = await spec.load()
      await run(await createSession(io, flags, reporter, spec.flags.includes(records)), operands)
    }
  )
  try {
    await program.parseAsync(ordered, {from: 'user'})
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    if (!(error instanceof Stop)) reporter.fail(error)
  }
  return reporter.status
}

/** Lets flags come before the command too, as in `redata --use ./csv.js convert`. */
function commandFirst(args: readonly string[]): readonly string[] {
  const names = commands.map(({name}) => name)
  const index = args.findIndex((each) => names.includes(each))
  if (index < 1 || !args[0]?.startsWith('-')) return args
  return [args[index] as string, ...args.toSpliced(index, 1)]
}
