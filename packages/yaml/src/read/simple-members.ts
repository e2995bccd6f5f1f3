import {NameTable} from '@redata/kit'
import {
  COLON,
  CR,
  DELETE,
  FIRST_SURROGATE,
  HASH,
  isAlphanumeric,
  isBreak,
  isLetter,
  LF,
  NO_BREAK_SPACE,
  SPACE
} from '../scan/characters.ts'
import type {Source} from '../scan/source.ts'
import {longestImplicitKey} from '../schema/keys.ts'
import {readKeyword} from '../schema/keywords.ts'
import {readOldBoolean} from '../schema/old-types.ts'
import type {Composer} from './composer.ts'

// Most lines of most files are `key: plain value`, and this reads them without making tokens.
// Anything else, and whatever the end of a chunk cuts short, is left to the general path.

const keys = /* @__PURE__ */ new NameTable()

/** The key at an index, if it is one word of ASCII that starts with a letter and is a string to all. */
export function simpleKeyAt({text, codes}: Source, start: number): string | undefined {
  if (!codes) return undefined
  const name = keys.expectedAt(codes, start) ?? otherKeyAt(text, codes, start)
  // The 0 behind the last of the codes is no blank here, as more may follow.
  const next = name && codes[start + name.length + 1]
  return next && next <= SPACE ? name : undefined
}

function otherKeyAt(text: string, codes: Uint16Array, start: number): string | undefined {
  if (!isLetter(codes[start] as number)) return undefined
  let end = start + 1
  for (let code = codes[end] as number; code > SPACE; code = codes[++end] as number) {
    if (code >= DELETE) return undefined
  }
  if (codes[end - 1] !== COLON || end - start > longestImplicitKey) return undefined
  const name = text.slice(start, end - 1)
  const isString = readKeyword(name) === undefined && readOldBoolean(name) === undefined
  return isString ? keys.add(name, codes, start) : undefined
}

/**
 * Reads members of the open object, from the one whose simple key comes next. Returns the offset
 * after the last `:` if its value is still to be read, or else -1.
 */
export function readSimpleMembers(source: Source, composer: Composer, firstName: string): number {
  const {text, offset, column} = source
  const codes = source.codes as Uint16Array
  for (let name: string | undefined = firstName; name !== undefined; ) {
    const colon: number = source.index + name.length
    const end = simpleValueEnd(codes, colon)
    const lineStart = end + (end !== -1 && codes[end] === CR && codes[end + 1] === LF ? 2 : 1)
    const next = end === -1 ? -1 : indentEnd(codes, lineStart, column)
    const value = next === -1 ? undefined : text.slice(colon + 2, end)
    composer.simpleMember(name, source.here, value)
    if (value === undefined) {
      source.consume(offset + colon + 1)
      return source.here
    }
    source.startLine(lineStart)
    source.index = next
    name = next - lineStart === column ? simpleKeyAt(source, next) : undefined
  }
  return -1
}

/** The end of a plain value that follows a key's `:` and one space, and fills the line; or -1. */
function simpleValueEnd(codes: Uint16Array, colon: number): number {
  if (codes[colon + 1] !== SPACE) return -1
  const first = codes[colon + 2] as number
  if (!isAlphanumeric(first) && first < DELETE) return -1
  for (let index = colon + 2; ; index++) {
    const code = codes[index] as number
    if (code > COLON) {
      if (code >= DELETE && (code < NO_BREAK_SPACE || code >= FIRST_SURROGATE)) return -1
    } else if (code < SPACE) {
      return isBreak(code) && codes[index - 1] !== SPACE ? index : -1
    } else if (code === COLON || code === HASH) {
      return -1
    }
  }
}

/** The index of the text on a line, or -1 unless it is indented by at most `indent`. */
function indentEnd(codes: Uint16Array, lineStart: number, indent: number): number {
  let index = lineStart
  while (codes[index] === SPACE) index++
  return index - lineStart <= indent && (codes[index] as number) > SPACE ? index : -1
}
