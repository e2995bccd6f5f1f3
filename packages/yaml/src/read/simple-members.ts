import {sliceName} from '@redata/kit'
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

/** The key at an index, if it is one word of ASCII that starts with a letter and is a string to all. */
export function simpleKeyAt({text}: Source, start: number): string | undefined {
  if (!isLetter(text.charCodeAt(start))) return undefined
  const limit = Math.min(text.length - 1, start + longestImplicitKey)
  for (let index = start + 1; index < limit; index++) {
    const code = text.charCodeAt(index)
    if (code === COLON && text.charCodeAt(index + 1) <= SPACE) {
      const name = sliceName(text, start, index)
      return readKeyword(name) === undefined && readOldBoolean(name) === undefined
        ? name
        : undefined
    }
    if (code <= SPACE || code >= DELETE) break
  }
  return undefined
}

/**
 * Reads members of the open object, from the one whose simple key comes next. Returns the offset
 * after the last `:` if its value is still to be read, or else -1.
 */
export function readSimpleMembers(source: Source, composer: Composer, firstName: string): number {
  const {text, offset, column} = source
  for (let name: string | undefined = firstName; name !== undefined; ) {
    const colon: number = source.index + name.length
    composer.simpleKey(name, source.here, offset + colon)
    const end = simpleValueEnd(text, colon)
    const lineStart = end + (isCrLf(text, end) ? 2 : 1)
    const next = end === -1 ? -1 : indentEnd(text, lineStart, column)
    if (next === -1) {
      source.consume(offset + colon + 1)
      return source.here
    }
    composer.simpleValue(text.slice(colon + 2, end), offset + colon + 2, offset + end)
    source.startLine(lineStart)
    source.index = next
    name = next - lineStart === column ? simpleKeyAt(source, next) : undefined
  }
  return -1
}

function isCrLf(text: string, index: number): boolean {
  return index !== -1 && text.charCodeAt(index) === CR && text.charCodeAt(index + 1) === LF
}

/** The end of a plain value that follows a key's `:` and one space, and fills the line; or -1. */
function simpleValueEnd(text: string, colon: number): number {
  const start = colon + 2
  if (start >= text.length || text.charCodeAt(colon + 1) !== SPACE) return -1
  if (!isAlphanumeric(text.charCodeAt(start))) return -1
  for (let index = start + 1; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code > COLON) {
      if (code >= DELETE && (code < NO_BREAK_SPACE || code >= FIRST_SURROGATE)) break
    } else if (code < SPACE) {
      return isBreak(code) && text.charCodeAt(index - 1) !== SPACE ? index : -1
    } else if (code === COLON || code === HASH) {
      break
    }
  }
  return -1
}

/** The index of the text on a line, or -1 unless it is indented by at most `indent`. */
function indentEnd(text: string, lineStart: number, indent: number): number {
  const limit = Math.min(text.length, lineStart + indent + 1)
  for (let index = lineStart; index < limit; index++) {
    const code = text.charCodeAt(index)
    if (code !== SPACE) return code > SPACE ? index : -1
  }
  return -1
}
