import {beforeCommand, type Candidates, type CommandOutline, type FlagOutline} from './outline.ts'

/** It works both as a file on `fpath` and when it is sourced. */
export function zshScript(commands: readonly CommandOutline[]): string {
  const described = commands.map(({name, description}) => quoted(`${name}:${description}`))
  return `#compdef redata
_redata() {
  # Flags may come before the command.
  local at=\${words[(i)(${commands.map(({name}) => name).join('|')})]}
  if ((at >= CURRENT)); then
    local -a subcommands=(
      ${described.join('\n      ')}
    )
    ${argumentsCall(beforeCommand(commands).flags, '{_describe command subcommands}')}
    return
  fi
  words=("$words[at]" "\${(@)words[2,at-1]}" "\${(@)words[at+1,-1]}")
  ((CURRENT--))
  case $words[1] in
${commands.map(commandCase).join('')}  esac
}
if [[ $funcstack[1] == _redata ]]; then _redata "$@"; else compdef _redata redata; fi
`
}

function commandCase({name, flags, operands}: CommandOutline): string {
  return `    ${name}) ${argumentsCall(flags, actionOf(operands))} ;;\n`
}

function argumentsCall(flags: readonly FlagOutline[], operandAction: string): string {
  const specs = [...flags.flatMap(flagSpecs), `*:operand:${operandAction}`]
  return `_arguments -S \\\n      ${specs.map(quoted).join(' \\\n      ')}`
}

function flagSpecs({names, description, value}: FlagOutline): string[] {
  const help = description.replace(/[[\]:\\]/g, '\\$&')
  if (!value) return names.map((name) => `*${name}[${help}]`)
  // The value may also be joined to its flag: `--to=yaml`, `-tyaml`.
  return names.map(
    (name) => `*${name}${name.startsWith('--') ? '=' : '+'}[${help}]:value:${actionOf(value)}`
  )
}

function actionOf(candidates: Candidates): string {
  if (candidates === 'folders') return '_files -/'
  return candidates === 'files' ? '_files' : `(${candidates.join(' ')})`
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`
}
