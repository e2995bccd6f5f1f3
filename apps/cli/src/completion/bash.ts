import {beforeCommand, type Candidates, type CommandOutline} from './outline.ts'

export function bashScript(commands: readonly CommandOutline[]): string {
  const names = commands.map(({name}) => name)
  return `_redata() {
  local word=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} words= folders=
  # bash splits --to=yaml into three words.
  if [[ $word == = ]]; then word=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
  # Flags may come before the command.
  local each command=
  for each in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case $each in ${names.join('|')}) command=$each; break ;; esac
  done
  case $command in
${[...commands, beforeCommand(commands)].map(commandCase).join('')}  esac
  COMPREPLY=($(compgen -W "$words" -- "$word"))
  if [[ $folders ]]; then compopt +o default -o dirnames; fi
}
complete -o default -F _redata redata
`
}

function commandCase({name, flags, operands}: CommandOutline): string {
  const valueCases = flags.map(({names, value}) =>
    value ? `          ${names.join('|')}) ${offer(value)} ;;\n` : ''
  )
  const allNames = flags.flatMap(({names}) => names).join(' ')
  return `      '${name}')
        case $previous in
${valueCases.join('')}          *) [[ $word == -* ]] && words='${allNames}' || ${offer(operands)} ;;
        esac ;;
`
}

/** Given no words, bash offers files. */
function offer(candidates: Candidates): string {
  if (candidates === 'folders') return 'folders=yes'
  return `words='${candidates === 'files' ? '' : candidates.join(' ')}'`
}
