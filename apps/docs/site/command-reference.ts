import {type Command, Help, type Option} from 'commander'
import {Formats} from '../../cli/src/formats.ts'
import type {Io} from '../../cli/src/io.ts'
import {type CommandSpec, commands} from '../../cli/src/program/commands.ts'
import {createProgram} from '../../cli/src/program/program.ts'
import {table} from './markdown-table.ts'

const ownHeading = 'Options:'

/** A page of every command and flag, from the same parser that prints `--help`. */
export async function commandReference(): Promise<string> {
  const {formats} = await new Formats().all()
  // The parser only prints when it is run.
  const program = createProgram(commands, formats, {stdout: {}, stderr: {}} as Io)
  const all = program.commands.flatMap(({options}) => options)
  return [
    '# Commands and flags',
    '`redata help COMMAND` prints the same. [The command](command.md) explains by example.',
    flagTable(new Help().visibleOptions(program)),
    ...commands.flatMap((spec) => commandSection(spec, program)),
    '## Shared flags',
    ...sharedHeadings(all).flatMap((heading) => [
      `### ${titleOf(heading)}`,
      flagTable(under(heading, all))
    ])
  ].join('\n\n')
}

function commandSection(
  {name, operands, summary, examples}: CommandSpec,
  program: Command
): string[] {
  const options = program.commands.find((command) => command.name() === name)?.options ?? []
  const own = under(ownHeading, options)
  const shared = sharedHeadings(options).map((heading) => {
    const names = under(heading, options).map(({long}) => `[\`${long}\`](#flag${long})`)
    return `- ${titleOf(heading)}: ${names.join(', ')}`
  })
  return [
    `## ${name}`,
    `\`redata ${name} ${operands}\`: ${summary}.`,
    ['```sh', ...examples.map((example) => `redata ${name} ${example}`), '```'].join('\n'),
    own.length > 0 ? flagTable(own) : '',
    shared.length > 0 ? `::: details Shared flags\n${shared.join('\n')}\n:::` : ''
  ]
}

function flagTable(options: readonly Option[]): string {
  const help = new Help()
  const rows = new Map(options.map((each) => [`\`${each.flags}\``, help.optionDescription(each)]))
  return table(['Flag', 'Meaning'], [...rows])
}

function sharedHeadings(options: readonly Option[]): string[] {
  const headings = new Set(options.map(({helpGroupHeading = ownHeading}) => helpGroupHeading))
  return [...headings].filter((heading) => heading !== ownHeading)
}

function under(heading: string, options: readonly Option[]): Option[] {
  return options.filter(({helpGroupHeading}) => helpGroupHeading === heading)
}

function titleOf(heading: string): string {
  return heading.replace(/:$/, '')
}
