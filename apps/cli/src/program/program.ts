import type {Format} from '@redata/core'
import {printable} from '@redata/core/internal'
import {Command, Option} from 'commander'
import manifest from '../../package.json' with {type: 'json'}
import type {Io} from '../io.ts'
import type {CommandSpec} from './commands.ts'
import {exclude, type FlagSpec, type Flags, mapping, messages, reading, writing} from './flags.ts'
import {flagsOf} from './format-flags.ts'
import {briefHelp} from './help.ts'
import {takeSteps} from './steps.ts'
import {hintOnFlag} from './yq-habits.ts'

const formatsHeading = 'For some formats:'

/** The flags that most commands share and few calls need. `--help` only names them. */
const briefHeadings = [mapping.heading, messages.heading, formatsHeading]

export type Action = (spec: CommandSpec, operands: string[], flags: Flags) => Promise<void>

/** The parser of the command line. It throws a `CommanderError` where commander would exit. */
export function createProgram(
  specs: readonly CommandSpec[],
  formats: readonly Format[],
  io: Io,
  action?: Action
): Command {
  const program = new Command('redata')
    .description(
      'Convert, query and edit JSON, XML, YAML, TOML, CSV and more without damaging data.'
    )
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
      outputError: (text, write) =>
        write(`redata: ${text.split('\n').map(printable).join('\n')}${hintOnFlag(text)}`)
    })
    .addHelpText('after', () => examplesText(specs.slice(0, 4), 1) + footerText(formats))

  for (const spec of specs) {
    const command = program
      .command(spec.name)
      .description(spec.summary)
      .arguments(spec.operands)
      .showHelpAfterError(`See \`redata ${spec.name} --help\`.`)
      .addHelpText('after', () => examplesText([spec]) + footerText(formats))
      .action(() => action?.(spec, command.args, command.opts()))
    command.configureHelp(
      briefHelp((heading) => program.args[0] !== 'help' && briefHeadings.includes(heading))
    )
    takeSteps(command, spec.flags)
    const takesMany = spec.operands.includes('...')
    const own = {heading: 'Options:', flags: takesMany ? [...spec.flags, exclude] : spec.flags}
    const ofFormats = spec.groups.includes(reading)
      ? flagsOf(formats, spec.groups.includes(writing))
      : []
    const added = new Set<string>()
    for (const {heading, flags} of [
      own,
      ...spec.groups,
      {heading: formatsHeading, flags: ofFormats}
    ]) {
      for (const option of flags.map(optionOf)) {
        // A format's option shares the flag of its name, if there is one.
        if (!added.has(option.attributeName())) command.addOption(option.helpGroup(heading))
        added.add(option.attributeName())
      }
    }
  }
  return program
}

function optionOf([
  spelling,
  description,
  {parse, choices, conflicts = []} = {}
]: FlagSpec): Option {
  const option = new Option(spelling, description).conflicts(conflicts)
  if (choices) return option.choices(choices)
  return parse ? option.argParser(parse as (text: string, previous: unknown) => unknown) : option
}

function examplesText(specs: readonly CommandSpec[], most?: number): string {
  const lines = specs.flatMap(({name, examples}) =>
    examples.slice(0, most).map((example) => `  redata ${name} ${example}\n`)
  )
  return `\nExamples:\n${lines.join('')}`
}

function footerText(formats: readonly Format[]): string {
  const names = [...new Set(formats.map(({name}) => name))].sort()
  return `
Formats: ${names.join(', ')}.
No file, or -, means standard input. A folder means its files, less what git ignores.
Exit status: 0 done; 1 nothing matched, or the files differ; 2 bad input or usage.`
}
