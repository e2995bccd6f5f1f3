import type {Format} from '@redata/core'
import {type Command, CommanderError} from 'commander'
import type {Setup} from '../session.ts'
import {commands} from './commands.ts'
import {type Action, createProgram} from './program.ts'

/**
 * Reads any command line with commander, and runs `action` on it. Where commander has answered
 * instead, with help or an error, it gives the exit status.
 */
export async function parseLine(
  args: readonly string[],
  setup: Setup,
  action: Action
): Promise<number | undefined> {
  const {io, formats} = setup
  const flagArgs = args.includes('--') ? args.slice(0, args.indexOf('--')) : args
  await usePlugins(flagArgs, setup)
  // Setting up the flags of every command would take longer than a small job.
  const chosen = commands.filter(({name}) => name === args[0])
  const programFor = (known: readonly Format[]): Command =>
    createProgram(chosen.length > 0 ? chosen : commands, known, io, action)
  const program = programFor(formats.met)
  const isEnough = chosen.length > 0 && knowsFlags(program, flagArgs)
  const parser = isEnough ? program : programFor((await formats.all()).formats)
  try {
    await parser.parseAsync(args, {from: 'user'})
    return undefined
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    throw error
  }
}

/** Loads what `--use` names. That cannot wait for the parser, since plugins bring flags. */
async function usePlugins(args: readonly string[], setup: Setup): Promise<void> {
  const uses = args.flatMap((arg, index) =>
    args[index - 1] === '--use' ? [arg] : (/^--use=(.*)/s.exec(arg)?.slice(1) ?? [])
  )
  if (uses.length === 0) return
  const {loadPlugins} = await import('../plugins.ts')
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
