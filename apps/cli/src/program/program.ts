import {printable} from '@redata/core/internal'
import {Command, Option} from 'commander'
import manifest from '../../package.json' with {type: 'json'}
import type {Io} from '../io.ts'
import type {CommandSpec} from './commands.ts'
import type {FlagSpec, Flags} from './flags.ts'

export type Action = (spec: CommandSpec, operands: string[], flags: Flags) => Promise<void>

const footer = `
No file, or -, means standard input. The formats are json, jsonc, jsonl, xml and yaml.
Exit status: 0 done; 1 nothing matched, or the files differ; 2 bad input or usage.`

/** The parser of the command line. It throws a `CommanderError` where commander would exit. */
export function createProgram(specs: readonly CommandSpec[], io: Io, action?: Action): Command {
  const program = new Command('redata')
    .description('Convert, query and edit JSON, XML and YAML without damaging data.')
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'show help')
    .helpCommand('help [command]', 'show the flags and examples of a command')
    .enablePositionalOptions()
    .exitOverride()
    .configureHelp({subcommandTerm: (command) => command.name()})
    .configureOutput({
      writeOut: io.stdout.write,
      writeErr: io.stderr.write,
      getOutHelpWidth: () => io.stdout.columns() ?? 100,
      getErrHelpWidth: () => io.stderr.columns() ?? 100,
      getOutHasColors: () => false,
      getErrHasColors: () => false,
      outputError: (text, write) => write(`redata: ${text.split('\n').map(printable).join('\n')}`)
    })
    .addHelpText('after', () => examplesText(specs.slice(0, 4), 1) + footer)

  for (const spec of specs) {
    const command = program
      .command(spec.name)
      .description(spec.summary)
      .arguments(spec.operands)
      .showHelpAfterError(`See \`redata ${spec.name} --help\`.`)
      .addHelpText('after', () => examplesText([spec]) + footer)
      .action(() => action?.(spec, command.args, command.opts()))
    for (const {heading, flags} of [{heading: 'Options:', flags: spec.flags}, ...spec.groups]) {
      for (const flag of flags) command.addOption(optionOf(flag).helpGroup(heading))
    }
  }
  return program
}

function optionOf([spelling, description, {parse, conflicts = []} = {}]: FlagSpec): Option {
  const option = new Option(spelling, description).conflicts(conflicts)
  return parse ? option.argParser(parse as (text: string, previous: unknown) => unknown) : option
}

function examplesText(specs: readonly CommandSpec[], most?: number): string {
  const lines = specs.flatMap(({name, examples}) =>
    examples.slice(0, most).map((example) => `  redata ${name} ${example}\n`)
  )
  return `\nExamples:\n${lines.join('')}`
}
