import type {Command, Option} from 'commander'
import type {Registry} from 'redata/internal'

export const shells = ['bash', 'zsh', 'fish'] as const

/** What may be offered for an argument: some words, which may be none, or names on disk. */
export type Candidates = readonly string[] | 'files' | 'folders'

export interface FlagOutline {
  /** The short spelling, if there is one, and the long one. */
  names: string[]
  description: string
  /** Absent if it takes no value. */
  value: Candidates | undefined
}

/** All that a shell has to know of a command. */
export interface CommandOutline {
  name: string
  description: string
  flags: FlagOutline[]
  operands: Candidates
}

/** What is offered before the command: its name, or the value of a flag that comes first. */
export function beforeCommand(commands: readonly CommandOutline[]): CommandOutline {
  const version = {names: ['--version'], description: 'print the version', value: undefined}
  const isOffered = ({names, value}: FlagOutline): boolean =>
    Boolean(value) || names.includes('--help')
  const all = [...commands.flatMap(({flags}) => flags.filter(isOffered)), version]
  const flags = [...new Map(all.map((flag) => [flag.names.join(), flag])).values()]
  return {name: '', description: '', flags, operands: commands.map(({name}) => name)}
}

export function outlineOf(program: Command, registry: Registry): CommandOutline[] {
  const namesOf = (list: ReadonlyArray<{name: string}>): string[] =>
    [...new Set(list.map(({name}) => name))].sort()
  const values: Record<string, Candidates> = {
    format: namesOf(registry.formats),
    mapping: namesOf(registry.mappings),
    file: 'files',
    folder: 'folders',
    plugin: 'files'
  }

  function flagOf({short, long, description, flags, argChoices = []}: Option): FlagOutline {
    const placeholder = /<(.*)>/.exec(flags)?.[1]
    const names = [short, long].filter((name) => name !== undefined)
    return {
      names,
      description,
      value: placeholder ? (values[placeholder] ?? argChoices) : undefined
    }
  }

  const operands: Record<string, Candidates> = {
    completion: shells,
    help: program.commands.map((command) => command.name())
  }

  return program
    .createHelp()
    .visibleCommands(program)
    .map((command) => ({
      name: command.name(),
      description: command.description(),
      flags: command.createHelp().visibleOptions(command).map(flagOf),
      operands: operands[command.name()] ?? 'files'
    }))
}
