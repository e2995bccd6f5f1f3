import type {Candidates, CommandOutline, FlagOutline} from './outline.ts'

export function fishScript(commands: readonly CommandOutline[]): string {
  const rules = commands.flatMap(({name, description, flags, operands}) => {
    const within = `-n '__fish_seen_subcommand_from ${name}'`
    return [
      `-n __fish_use_subcommand -f -a ${name} -d ${quoted(description)}`,
      `${within} ${offer(operands)}`,
      ...flags.map((flag) => `${within} ${flagRule(flag)}`)
    ]
  })
  return rules.map((rule) => `complete -c redata ${rule}\n`).join('')
}

function flagRule({names, description, value}: FlagOutline): string {
  const spellings = names.map((name) =>
    name.replace(/^--?/, (dashes) => (dashes === '-' ? '-s ' : '-l '))
  )
  return `${spellings.join(' ')}${value ? ` -r ${offer(value)}` : ''} -d ${quoted(description)}`
}

function offer(candidates: Candidates): string {
  return candidates === 'files' ? '-F' : `-f -a ${quoted(candidates.join(' '))}`
}

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`
}
