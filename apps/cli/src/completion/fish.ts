import {beforeCommand, type Candidates, type CommandOutline, type FlagOutline} from './outline.ts'

// fish's own test would take any word for the command, such as the `set` of `query set`.
function prelude(commands: readonly CommandOutline[]): string {
  return `function __redata_runs
  for word in (commandline -opc)[2..-1]
    if contains -- $word ${commands.map(({name}) => name).join(' ')}
      test $word = "$argv[1]"
      return
    end
  end
  test -z "$argv[1]"
end
`
}

export function fishScript(commands: readonly CommandOutline[]): string {
  const rules = commands.flatMap(({name, description, flags, operands}) => {
    const within = `-n '__redata_runs ${name}'`
    return [
      `-n __redata_runs -f -a ${name} -d ${quoted(description)}`,
      `${within} ${offer(operands)}`,
      ...flags.map((flag) => `${within} ${flagRule(flag)}`)
    ]
  })
  const leading = beforeCommand(commands).flags.map((flag) => `-n __redata_runs ${flagRule(flag)}`)
  return (
    prelude(commands) +
    [...rules, ...leading].map((rule) => `complete -c redata ${rule}\n`).join('')
  )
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
