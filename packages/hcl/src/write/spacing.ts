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
  let last = 0

  function token(gapStart: number, start: number, end: number): void {
    let next = text.slice(start, end)
    if (next === '\n') return
    // The tokens of a template are its quotes and markers, and what lies between is its text.
    const isInTemplate = closers.at(-1) === '"'
    if (templateOpener.test(next)) closers.push(templateCloser)
    else if (isInTemplate) closers.pop()
    else if (next === '"' || /^<<./.test(next)) closers.push('"')
    else if (next === '{') closers.push('}')
    else if (next === '}' || next === templateCloser) next = closers.pop() ?? next
    if (!isInTemplate) {
      const gap = text.slice(gapStart, start)
      if (gap.includes('\n')) previous = ''
      const space = previous && hasSpace(earlier, previous, next) ? ' ' : ''
      splices.push({start: gapStart, end: start, text: previous ? space : withEmptyLines(gap)})
    }
    // A number is read with its sign.
    const digits = /^-[ \t]*(\d.*)/.exec(next)?.[1]
    if (digits)
      splices.push({start, end, text: (hasSpace(previous, '-', digits) ? '- ' : '-') + digits})
    last = end
    earlier = previous
    previous = next
  }

  readFile(text, contextFor(text, syntax, limits), {token})
  splices.push({start: last, end: text.length, text: text.slice(last).replace(/[ \t]+/g, '')})
  return new SplicedText(text, splices).text
}

/** White space between lines, without the blanks at their ends. */
function withEmptyLines(gap: string): string {
  const indent = gap.lastIndexOf('\n') + 1
  return gap.slice(0, indent).replace(/[ \t]+/g, '') + gap.slice(indent)
}

function hasSpace(earlier: string, left: string, right: string): boolean {
  if (isName(left) && right === '(') return false
  if (left === '.' || left === '::' || ['.', '::', ',', '...'].includes(right)) return false
  if (left === ',' || (left === 'in' && isName(earlier))) return true
  if (right === '[' && (isName(left) || /^-?\d|^[)\]}]$/.test(left))) return false
  if (left === '!') return false
  if (left === '-') return earlier !== '' && !operator.test(earlier)
  if (left === '{' || right === '}') return left + right !== '{}'
  if (templateOpener.test(left)) return right === '{'
  if (right === templateCloser) return left === '}'
  return left !== '(' && left !== '[' && right !== ')' && right !== ']'
}
