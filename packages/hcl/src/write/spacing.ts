// The part of `terraform fmt` that puts spaces between the tokens of a line.

import type {Context, Splice} from '@redata/core'
import {contextFor} from '@redata/kit'
import {syntax} from '../nodes.ts'
import {readFile} from '../read/body.ts'
import {isName} from '../read/scanner.ts'
import {SplicedText} from './spliced-text.ts'

/** After these a `-` is a sign. */
const operator = /^(?:[-+*/%([{=:,?!<>]|[=!<>]=|&&|\|\|)$/
const templateOpener = /^[$%]\{~?$/
/** Stands for either end of an interpolation, which is spaced unlike the `}` of an object. */
const templateCloser = '~}'

/** A valid text with the spaces that fmt gives it, apart from indents and columns. */
export function respace(text: string, {limits}: Context): string {
  const splices: Splice[] = []
  const closers: string[] = []
  let earlier = ''
  let previous = ''

  function token(gapStart: number, start: number, end: number): void {
    let next = text.slice(start, end)
    const isTemplateText = templateOpener.test(next) || previous === templateCloser
    if (next === '{') closers.push('}')
    else if (templateOpener.test(next)) closers.push(templateCloser)
    else if (next === '}' || next === templateCloser) next = closers.pop() ?? next
    // The tokens of a template are its quotes and markers, and what lies between is its text.
    const isGap = !isTemplateText && gapStart > 0 && /^[ \t]*$/.test(text.slice(gapStart, start))
    if (isGap && !(next === '"' && closers.at(-1) === '"') && !/^<<./.test(previous))
      splices.push({
        start: gapStart,
        end: start,
        text: hasSpace(earlier, previous, next) ? ' ' : ''
      })
    if (next === '"' && closers.at(-1) === '"') closers.pop()
    else if (next === '"') closers.push(next)
    earlier = previous
    previous = next
  }

  readFile(text, contextFor(text, syntax, limits), {token})
  return new SplicedText(text, splices).text
}

function hasSpace(earlier: string, left: string, right: string): boolean {
  if (isName(left) && right === '(') return false
  if (left === '.' || left === '::' || ['.', '::', ',', '...'].includes(right)) return false
  if (left === ',' || (left === 'in' && isName(earlier))) return true
  if (right === '[' && (isName(left) || /^-?\d|^[)\]}]$/.test(left))) return false
  if (left === '!') return false
  if (left === '-') return !operator.test(earlier)
  if (left === '{' || right === '}') return left + right !== '{}'
  if (templateOpener.test(left)) return right === '{'
  if (right === templateCloser) return left === '}'
  return left !== '(' && left !== '[' && right !== ')' && right !== ']'
}
