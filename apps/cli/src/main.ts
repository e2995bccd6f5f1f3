import type {Format} from '@redata/core'
import {type Command, CommanderError} from 'commander'
import {Stop} from './errors.ts'
import {Formats} from './formats.ts'
import type {Io} from './io.ts'
import {commands} from './program/commands.ts'
import {records} from './program/flags.ts'
import {createProgram} from './program/program.ts'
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
    await parseAndRun(commandFirst(args), setup)
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    if (!(error instanceof Stop)) setup.reporter.fail(error)
  }
  return setup.reporter.status
}

async function parseAndRun(args: readonly string[], setup: Setup): Promise<void> {
  const {io, formats} = setup
  const flagArgs = args.includes('--') ? args.slice(0, args.indexOf('--')) : args
  await usePlugins(flagArgs, setup)
  // Setting up the flags of every command would take longer than a small job.
  const chosen = commands.filter(({name}) => name === args[0])
  const programFor = (known: readonly Format[]): Command =>
    createProgram(
      chosen.length > 0 ? chosen : commands,
      known,
      io,
      async (spec, operands, flags) => {
        setup.reporter = new Reporter(io, flags)
        const {run} = await spec.load()
        await run(await createSession(setup, flags, spec.flags.includes(records)), operands)
      }
    )
  const program = programFor(formats.met)
  const isEnough = chosen.length > 0 && knowsFlags(program, flagArgs)
  const parser = isEnough ? program : programFor((await formats.all()).formats)
  await parser.parseAsync(args, {from: 'user'})
}

/** Loads what `--use` names. That cannot wait for the parser, since plugins bring flags. */
async function usePlugins(args: readonly string[], setup: Setup): Promise<void> {
  const uses = args.flatMap((arg, index) =>
    args[index - 1] === '--use' ? [arg] : (/^--use=(.*)/s.exec(arg)?.slice(1) ?? [])
  )
  if (uses.length === 0) return
  const {loadPlugins} = await import('./plugins.ts')
  const plugins = await loadPlugins(uses, setup.io, (message) => setup.reporter.onMessage(message))
  setup.formats.prefer(plugins.formats, plugins.mappings)
  setup.transform = plugins.transform
}

/** Whether no flag can belong to a format that is not loaded, and none asks for the list of all. */
function knowsFlags({commands: [command]}: Command, args: readonly string[]): boolean {
  const isKnown = (arg: string): boolean =>
    command?.options.some(({long}) => long === arg.split('=', 1)[0]) === true
  return args.every((arg) => (arg.startsWith('--') ? isKnown(arg) : arg !== '-h'))
}

/** Lets flags come before the command too, as in `redata --use ./csv.js convert`. */
function commandFirst(args: readonly string[]): readonly string[] {
  const names = commands.map(({name}) => name)
  const index = args.findIndex((each) => names.includes(each))
  if (index < 1 || !args[0]?.startsWith('-')) return args
  return [args[index] as string, ...args.toSpliced(index, 1)]
}
