import {Stop} from './errors.ts'
import {Formats} from './formats.ts'
import type {Io} from './io.ts'
import {commands} from './program/commands.ts'
import {records} from './program/flags.ts'
import type {Action} from './program/program.ts'
import {readUsualLine} from './program/usual-line.ts'
import {Reporter} from './reporter.ts'
import {createSession, type Setup} from './session.ts'

/** Runs the command, and gives its exit status. It never throws. */
export async function main(args: readonly string[], io: Io): Promise<number> {
  const setup: Setup = {
    io,
    formats: new Formats(),
    reporter: new Reporter(io),
    transform: undefined
  }
  try {
    const answered = await parseAndRun(commandFirst(args), setup)
    if (answered !== undefined) return answered
  } catch (error) {
    if (!(error instanceof Stop)) setup.reporter.fail(error)
  }
  return setup.reporter.status
}

async function parseAndRun(args: readonly string[], setup: Setup): Promise<number | undefined> {
  const action: Action = async (spec, operands, flags) => {
    setup.reporter = new Reporter(setup.io, flags)
    const {run} = await spec.load()
    await run(await createSession(setup, flags, spec.flags.includes(records)), operands)
  }
  const spec = commands.find(({name}) => name === args[0])
  const call = spec && readUsualLine(spec, args.slice(1))
  if (!call) return (await import('./program/parse-line.ts')).parseLine(args, setup, action)
  await action(spec, call.operands, call.flags)
  return undefined
}

/** Lets flags come before the command too, as in `redata --use ./csv.js convert`. */
function commandFirst(args: readonly string[]): readonly string[] {
  const names = commands.map(({name}) => name)
  const index = args.findIndex((each) => names.includes(each))
  if (index < 1 || !args[0]?.startsWith('-')) return args
  return [args[index] as string, ...args.toSpliced(index, 1)]
}
