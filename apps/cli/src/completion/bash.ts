import type {Candidates, CommandOutline} from './outline.ts'

export function bashScript(commands: readonly CommandOutline[]): string {
  return `_redata() {
  local word=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} words=
  if ((COMP_CWORD == 1)); then
    words='${commands.map(({name}) => name).join(' ')} help --help --version'
  else
    case \${COMP_WORDS[1]} in
${commands.map(commandCase).join('')}    esac
  fi
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -o default -F _redata redata
`
}

function commandCase({name, flags, operands}: CommandOutline): string {
  const valueCases = flags.map(({names, value}) =>
    value ? `          ${names.join('|')}) words='${wordsOf(value)}' ;;\n` : ''
  )
  const allNames = flags.flatMap(({names}) => names).join(' ')
  return `      ${name})
        case $previous in
${valueCases.join('')}          *) [[ $word == -* ]] && words='${allNames}' || words='${wordsOf(operands)}' ;;
        esac ;;
`
}

/** Given no words, bash offers files. */
function wordsOf(candidates: Candidates): string {
  return candidates === 'files' ? '' : candidates.join(' ')
}
