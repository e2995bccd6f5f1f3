import type {Candidates, CommandOutline, FlagOutline} from './outline.ts'

// fish's own test would take any word for the command, such as the `set` of `query set`.
const prelude = `function __redata_runs
  set -l words (commandline -opc)
  test "$words[2]" = $argv[1]
end
complete -c redata -n __fish_use_subcommand -l help -l version
`

export function fishScript(commands: readonly CommandOutline[]): string {
  const rules = commands.flatMap(({name, description, flags, operands}) => {
    const within = `-n '__redata_runs ${name}'`
    return [
      `-n __fish_use_subcommand -f -a ${name} -d ${quoted(description)}`,
      `${within} ${offer(operands)}`,
      ...flags.map((flag) => `${within} ${flagRule(flag)}`)
    ]
  })
  return prelude + rules.map((rule) => `complete -c redata ${rule}\n`).join('')
}

function flagRule({names, description, value}: FlagOutline): string {
  const spellings = names.map((name) =>
    name.replace(/^--?/, (dashes) => (dashes === '-' ? '-s ' : '-l '))
  )
  return `${spellings.join(' ')}${value ? ` -r ${offer(value)}` : ''} -d ${quoted(description)}`
}

function offer(candidates: Candidates): string {
  if (candidates === 'folders') return `-f -a '(__fish_complete_directories)'`
  return candidates === 'files' ? '-F' : `-f -a ${quoted(candidates.join(' '))}`
}

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`
}
