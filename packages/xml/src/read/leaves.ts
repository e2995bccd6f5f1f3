import type {Comment, Declaration, Instruction, Text} from '@redata/core'
import {isSpace, quote} from '@redata/kit'
import {isEncodingName, isVersion, questionMark} from '../syntax/characters.ts'
import type {Scanner} from './scanner.ts'

// Each of these starts at the `<` of its construct.

export function readComment(input: Scanner): Comment {
  const {offset, index: start} = input
  input.index += '<!--'.length
  if (!input.text.includes('-->', input.index)) input.failUnclosed('this comment', '-->', start)
  const value = input.until('--', 'this comment', start)
  if (!input.take('>')) {
    const reason = 'Unexpected `--` inside a comment; put a space between the hyphens'
    input.fail('invalid-comment', reason, input.index - '--'.length)
  }
  return input.placed({type: 'comment', value, start: offset + start, end: offset + input.index})
}

export function readCdata(input: Scanner): Text {
  const {offset, index: start} = input
  input.index += '<![CDATA['.length
  const value = input.until(']]>', 'this CDATA section', start)
  const end = offset + input.index
  return input.placed({type: 'text', value, start: offset + start, end, cdata: true})
}

export function readInstruction(input: Scanner): Instruction {
  const {offset, index: start} = input
  input.index += '<?'.length
  const name = input.colonlessName('the name of an instruction')
  if (name.toLowerCase() === 'xml') {
    const reason = `Unexpected ${quote(`<?${name}`)}; the declaration is in lower case, and stands once, at the very start`
    input.fail('misplaced-declaration', reason, start)
  }
  if (!input.sees('?>') && !input.skipSpace()) input.unexpected('a space or `?>`')
  const value = input.until('?>', 'this instruction', start)
  const end = offset + input.index
  return input.placed({type: 'instruction', name, value, start: offset + start, end})
}

export function seesDeclaration(input: Scanner): boolean {
  if (!input.take('<?xml')) return false
  const next = input.peek()
  input.index -= '<?xml'.length
  return isSpace(next) || next === questionMark
}

export function readDeclaration(input: Scanner): Declaration {
  const start = input.offset + input.index
  input.index += '<?xml'.length
  const version = readSetting(input, 'version', isVersion, '`1.0`')
  if (version === undefined) {
    input.skipSpace()
    input.unexpected('`version="1.0"` first in the declaration', 'invalid-declaration')
  }
  const encoding = readSetting(input, 'encoding', isEncodingName, 'a name such as `UTF-8`')
  const standalone = readSetting(input, 'standalone', isYesOrNo, '`yes` or `no`')
  input.skipSpace()
  if (!input.take('?>')) {
    const expected = '`?>` after `version`, `encoding` and `standalone`, in that order'
    input.unexpected(expected, 'invalid-declaration')
  }
  const declaration: Declaration = {type: 'declaration', version}
  if (encoding !== undefined) declaration.encoding = encoding
  if (standalone !== undefined) declaration.standalone = standalone === 'yes'
  declaration.start = start
  declaration.end = input.offset + input.index
  return declaration
}

function readSetting(
  input: Scanner,
  name: string,
  isValid: (value: string) => boolean,
  expected: string
): string | undefined {
  const before = input.index
  if (!input.skipSpace() || !input.take(name)) {
    input.index = before
    return undefined
  }
  input.skipSpace()
  input.expect('=')
  input.skipSpace()
  const start = input.index
  const value = input.quoted(`the value of \`${name}\``)
  if (!isValid(value)) {
    const reason = `Unexpected ${quote(value)} for \`${name}\`, expected ${expected}`
    input.fail('invalid-declaration', reason, start)
  }
  return value
}

function isYesOrNo(value: string): boolean {
  return value === 'yes' || value === 'no'
}
