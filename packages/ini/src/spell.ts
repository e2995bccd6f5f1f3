import type {SpellContext} from '@redata/kit'
import {commentInValue, joinsNextLine} from './scan.ts'

/** Python takes some of these for spaces, and other programs for the end of the text. */
const control = /[^\P{Cc}\t\n]/u
const continuation = /[\r\n]([ \t]+)[^\s#;]/

export function spellKey(key: string, context: SpellContext): string {
  refuseControls(key, context)
  if (key.includes(':')) context.warn('Python ends a key at its first colon')
  return key
}

export function spellSection([name = '']: readonly string[], context: SpellContext): string {
  refuseControls(name, context)
  return `[${name}]`
}

export function spellValue(value: string, context: SpellContext): string {
  refuseControls(value, context)
  const lines = value.split('\n')
  if (lines.some((line) => line !== line.trim()))
    context.refuse('space at the start or end of a line is not read')
  if (commentInValue.test(value)) context.warn('some take ` ;` or ` #` for the start of a comment')
  if (isQuoted(context.neighbor ?? '') && !isQuoted(value) && /[;#|&~!()^]/.test(value))
    context.warn('it has no quotes, unlike its neighbor; PHP and others need them in the value')
  if (/^[#;]/.test(value)) context.warn('some take a value that starts so for a comment')
  if (value.endsWith('\\')) {
    const isWindowsPath = /^[a-z]:\\|\\.*\\$/i.test(value) && !joinsNextLine.test(value)
    const reason = 'systemd joins a line that ends in a backslash to the next'
    if (!isWindowsPath) context.refuse(reason)
    context.warn(reason)
  }
  if (lines.length === 1) return value
  const indent = continuationIndent(lines, context)
  return lines.map((line, index) => (index === 0 || line === '' ? line : indent + line)).join('\n')
}

/** The indent of a value's later lines. Only a file that has such lines is known to allow them. */
function continuationIndent(lines: readonly string[], context: SpellContext): string {
  const example = continuation.exec(context.neighbor ?? '') ?? context.findExample(continuation)
  const hasBackslashes = lines.slice(0, -1).every((line) => joinsNextLine.test(line))
  if (!hasBackslashes) {
    if (context.findExample(/[ \t]\\[\r\n]/) && !context.findExample(/[^\\\r][\r\n]/))
      context.refuse('this file continues a value only after a backslash')
    if (!example && context.isEdit)
      context.refuse('it has several lines, and this file shows no way to continue a value')
    if (!example) context.warn('only some take an indented line to continue a value')
  }
  const indent = example?.[1] ?? ''
  return indent.length > context.indent.length ? indent : `${context.indent}    `
}

function refuseControls(text: string, context: SpellContext): void {
  if (control.test(text)) context.refuse('it has a control character')
}

function isQuoted(text: string): boolean {
  return /^(["']).*\1$/s.test(text)
}
