import type {Range} from '@redata/core'
import type {Original} from '../layout/original.ts'

const lineEnd = /\r\n?|\n/y

/** An item of a bracketed list, with what belongs to it in the gaps on both sides. */
export interface ListEntry extends Range {
  /** Where the comments right above it start, or else the item itself. */
  from: number
  /** The end of the comma and the comments that follow it on its line. */
  to: number
  /** The offset of its comma, which may stand on a later line. */
  comma: number | undefined
  hasComment: boolean
  /** Where the next line starts, if nothing else follows on its own. */
  nextLine: number | undefined
}

/** Reads the gaps of a list, from behind its opening bracket. `comment` is a sticky pattern. */
export function entriesOf(
  original: Original,
  start: number,
  items: readonly Range[],
  comment: RegExp
): ListEntry[] {
  const entries: ListEntry[] = []
  let above = readGap(original, start, undefined, comment)
  for (const {start, end} of items) {
    const from = above ?? start
    const entry = {
      start,
      end,
      from,
      to: end,
      comma: undefined,
      hasComment: false,
      nextLine: undefined
    }
    entries.push(entry)
    above = readGap(original, end, entry, comment)
  }
  return entries
}

/** Completes the entry before a gap, and gives the start of the comments right above the next. */
function readGap(
  original: Original,
  start: number,
  entry: ListEntry | undefined,
  comment: RegExp
): number | undefined {
  let above: number | undefined
  let isFirstLine = true
  let isBlankLine = false
  for (let at = original.skipBlanks(start); ; at = original.skipBlanks(at)) {
    const token = at
    at = original.skip(lineEnd, token)
    if (at > token) {
      if (entry && isFirstLine) entry.nextLine = at
      if (isBlankLine) above = undefined
      isFirstLine = false
      isBlankLine = true
      continue
    }
    const isComma = original.text[token] === ','
    at = isComma ? token + 1 : original.skip(comment, token)
    if (at === token) return above
    if (entry && isComma) entry.comma = token
    if (entry && isFirstLine) {
      entry.to = at
      entry.hasComment ||= !isComma
    }
    if (isComma) above = undefined
    else if (isBlankLine) above ??= token
    isBlankLine = false
  }
}
