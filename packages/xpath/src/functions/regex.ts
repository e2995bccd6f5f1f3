import {trimSpace} from '@redata/core/internal'
import {checkLength, checkStringLength} from '../model/sequence.ts'
import {nodeOf} from '../nodes/node-of.ts'
import {analyze} from '../regex/analyze.ts'
import {type Regex, regexOf} from '../regex/regex.ts'
import {parseReplacement, type Replacement} from '../regex/replacement.ts'
import {type Definition, define} from './define.ts'

export const regexFunctions: Definition[] = [
  define(
    'fn:matches',
    ['xs:string?', 'xs:string', 'xs:string = absent'],
    'xs:boolean',
    (text = '', pattern, flags = '') => regexOf(pattern, flags).test(text)
  ),
  define(
    'fn:replace',
    ['xs:string?', 'xs:string', 'xs:string', 'xs:string = absent'],
    'xs:string',
    (text = '', pattern, replacement, flags = '') => {
      const regex = regexOf(pattern, flags)
      const parts = flags.includes('q')
        ? [replacement]
        : parseReplacement(replacement, regex.parents.length)
      return replace(text, regex, parts)
    }
  ),
  define(
    'fn:tokenize',
    ['xs:string?', 'xs:string = absent', 'xs:string = absent'],
    'xs:string*',
    (text = '', pattern, flags = '') =>
      tokenize(pattern === undefined ? trimSpace(text) : text, regexOf(pattern ?? '\\s+', flags))
  ),
  define(
    'fn:analyze-string',
    ['xs:string?', 'xs:string', 'xs:string = absent'],
    'element(fn:analyze-string-result)',
    (text = '', pattern, flags = '', {standard}) =>
      nodeOf(analyze(text, regexOf(pattern, flags)), {standard})
  )
]

function replace(text: string, regex: Regex, replacement: Replacement): string {
  const pieces: string[] = []
  let length = 0

  function add(piece = ''): void {
    length += piece.length
    checkStringLength(length)
    checkLength(pieces.push(piece))
  }

  for (const piece of regex.split(text)) {
    if (typeof piece === 'string') add(piece)
    else for (const part of replacement) add(typeof part === 'string' ? part : piece[part])
  }
  return pieces.join('')
}

function tokenize(text: string, regex: Regex): string[] {
  const tokens: string[] = []
  for (const piece of regex.split(text)) {
    if (typeof piece === 'string') checkLength(tokens.push(piece))
  }
  return text === '' ? [] : tokens
}
