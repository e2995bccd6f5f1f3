import {longestImplicitKey} from '../schema/keys.ts'
import {
  AMPERSAND,
  BACKSLASH,
  BANG,
  COLON,
  COMMA,
  DOUBLE_QUOTE,
  endsIndicator,
  endsLine,
  GREATER_THAN,
  HASH,
  isBlank,
  isCloser,
  isOpener,
  isWhite,
  LESS_THAN,
  QUESTION,
  SINGLE_QUOTE
} from './characters.ts'
import type {Source} from './source.ts'

/**
 * The offset of the `:` after something that ends at `end`, or -1. In a flow collection, the value
 * may touch the `:` if the key is `delimited` by quotes or brackets.
 */
export function colonAfter(
  source: Source,
  end: number,
  inFlow: boolean,
  delimited: boolean
): number {
  const index = source.afterWhite(end)
  if (source.at(index) !== COLON) return -1
  const isIndicator =
    (inFlow && delimited) ||
    endsIndicator(source.at(index + 1), inFlow) ||
    source.mixing?.endsKey(index)
  return isIndicator ? source.offset + index : -1
}

/**
 * The offset of the `:` after the flow collection that opens at `start`, or -1. Keys are short and
 * on one line, so a glance ahead settles this before any of the collection is sent on. A glance goes
 * up to twice as far as a key may, which settles the collections inside too, unless one of them is a key.
 */
export function colonAfterCollection(source: Source, start: number, inFlow: boolean): number {
  if (source.offset + start < source.keylessUntil) return -1
  const reach = start + longestImplicitKey
  const limit = Math.max(reach, Math.min(reach + longestImplicitKey, source.text.length))
  let depth = 0
  let holdsKey = false
  let index = start
  let last: 'indicator' | 'plain' | 'delimited' = 'indicator'
  for (; index < limit; index++) {
    const code = source.at(index)
    if (isWhite(code)) continue
    if (endsLine(code)) break
    if (code === HASH && (last !== 'plain' || isWhite(source.at(index - 1)))) break
    if (isOpener(code) || code === COMMA) {
      if (code !== COMMA) depth++
      last = 'indicator'
    } else if (isCloser(code)) {
      if (--depth === 0) break
      holdsKey ||= colonAfter(source, index + 1, true, true) !== -1
      last = 'delimited'
    } else if (code === COLON) {
      last = last === 'delimited' || isBlank(source.at(index + 1)) ? 'indicator' : 'plain'
    } else if (last !== 'plain') {
      if (code === SINGLE_QUOTE || code === DOUBLE_QUOTE) {
        index = lastOfQuoted(source, index, limit)
        last = 'delimited'
      } else if (code === AMPERSAND || code === BANG) {
        index = lastOfProperty(source, index, limit)
      } else if (code !== QUESTION || !isBlank(source.at(index + 1))) {
        last = 'plain'
      }
    }
  }
  const colon = depth === 0 && index < reach ? colonAfter(source, index + 1, inFlow, true) : -1
  const settled = index < limit ? index : limit - longestImplicitKey
  // A step may run again, and has to find its own key again.
  if (!holdsKey && colon === -1) source.keylessUntil = source.offset + settled
  return colon
}

/** Two single quotes in a row need no care: they pass as one string that ends and one that starts. */
function lastOfQuoted(source: Source, start: number, limit: number): number {
  const mark = source.at(start)
  let escaped = false
  for (let index = start + 1; index < limit && !endsLine(source.at(index)); index++) {
    const code = source.at(index)
    if (code === mark && !escaped) return index
    escaped = !escaped && code === BACKSLASH && mark === DOUBLE_QUOTE
  }
  return limit
}

function lastOfProperty(source: Source, start: number, limit: number): number {
  const verbatim = source.at(start) === BANG && source.at(start + 1) === LESS_THAN
  let index = start
  while (index < limit && !endsIndicator(source.at(index + 1), !verbatim)) {
    if (source.at(++index) === GREATER_THAN && verbatim) break
  }
  return index
}
