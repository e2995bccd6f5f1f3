import {quote} from '@redata/core/internal'
import type {CallContext} from '../model/context.ts'
import {fail} from '../model/error.ts'

type Context = Pick<CallContext, 'environment' | 'warn'>

/** `$$`, `$NAME`, `${NAME}`, or `${NAME` with an operator such as `:-`. */
const reference = /\$(?:\$|([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?:\}|(:?[-=+?])))/g

/** Fills in environment variables as a shell does. What a variable holds is never read again. */
export function envsubst(text: string, context: Context): string {
  const pattern = new RegExp(reference)
  let result = ''
  let done = 0
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [, bare, name = bare, operator] = match
    result += text.slice(done, match.index)
    if (name === undefined) {
      result += '$'
    } else if (operator === undefined) {
      result += context.environment.get(name) ?? unset(name, context)
    } else {
      const end = closingBrace(text, pattern.lastIndex, match[0])
      result += choose(name, operator, text.slice(pattern.lastIndex, end), context)
      pattern.lastIndex = end + 1
    }
    done = pattern.lastIndex
  }
  return result + text.slice(done)
}

function unset(name: string, context: Context): string {
  const remedy = `if it may be, write ${quote(`\${${name}:-}`)}`
  context.warn(
    'unset-variable',
    `The variable ${quote(name)} is unset, so it becomes empty; ${remedy}`
  )
  return ''
}

function choose(name: string, operator: string, word: string, context: Context): string {
  const value = context.environment.get(name)
  const isMissing = value === undefined || (value === '' && operator.startsWith(':'))
  if (operator.endsWith('+')) return isMissing ? '' : envsubst(word, context)
  if (!isMissing) return value
  if (!operator.endsWith('?')) return envsubst(word, context)
  const cause = `The variable ${quote(name)} is ${value === undefined ? 'unset' : 'empty'}`
  return fail('unset-variable', word === '' ? cause : `${cause}: ${word}`)
}

function closingBrace(text: string, from: number, opening: string): number {
  for (let index = from, depth = 1; index < text.length; index++) {
    if (text.startsWith('${', index)) depth++
    else if (text[index] === '}' && --depth === 0) return index
  }
  return fail('FORG0001', `Expected \`}\` to close ${quote(opening)}, found the end of the text`)
}
