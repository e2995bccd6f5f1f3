import type {Candidates, CommandOutline, FlagOutline} from './outline.ts'

/** It works both as a file on `fpath` and when it is sourced. */
export function zshScript(commands: readonly CommandOutline[]): string {
  const described = commands.map(({name, description}) => quoted(`${name}:${description}`))
  return `#compdef redata
_redata() {
  if ((CURRENT == 2)); then
    local -a subcommands=(
      ${described.join('\n      ')}
    )
    if [[ $PREFIX == -* ]]; then compadd -- --help --version; else _describe command subcommands; fi
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
${commands.map(commandCase).join('')}  esac
}
if [[ $funcstack[1] == _redata ]]; then _redata "$@"; else compdef _redata redata; fi
`
}

function commandCase({name, flags, operands}: CommandOutline): string {
  const specs = [...flags.flatMap(flagSpecs), `*:operand:${actionOf(operands)}`]
  return `    ${name}) _arguments -S \\\n      ${specs.map(quoted).join(' \\\n      ')} ;;\n`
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
