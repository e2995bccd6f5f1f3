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
