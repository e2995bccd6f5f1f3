import type {Candidates, CommandOutline} from './outline.ts'

export function bashScript(commands: readonly CommandOutline[]): string {
  return `_redata() {
  local word=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} words= folders=
  # bash splits --to=yaml into three words.
  if [[ $word == = ]]; then word=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
  if ((COMP_CWORD == 1)); then
    words='${commands.map(({name}) => name).join(' ')} --help --version'
  else
    case \${COMP_WORDS[1]} in
${commands.map(commandCase).join('')}    esac
  fi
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
  return `      ${name})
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
