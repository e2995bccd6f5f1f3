import {quote} from '@redata/kit'
import {failAt, failTab} from '../scan/mistakes.ts'
import type {Source} from '../scan/source.ts'
import type {Token} from '../scan/token.ts'

/** The innermost block collection that is open, or else the document. */
interface Level {
  type: 'document' | 'object' | 'array'
  indent: number
}

/** Fails at a block collection that starts on the line of a key or `---`. */
export function failSameLine(source: Source, level: Level, key: Token | undefined): never {
  if (key && level.type !== 'document') {
    const reason =
      'Unexpected `:` in a value; put the whole value in quotes, or start a nested key on a line of its own'
    failAt(source, key, 'colon-in-value', reason, key.colon)
  }
  const found = key ? 'key' : quote(source.character(source.index))
  const reason = `Unexpected ${found}; start the list or mapping on a line of its own, or put the whole value in quotes`
  return source.fail('collection-on-same-line', reason)
}

/** Fails at more text on the line where the value `last` ended. */
export function failAfterValue(source: Source, last: Token | undefined): never {
  const found = quote(source.character(source.index))
  if (last?.kind === 'quoted' && last.lastLine !== -1) {
    const reason = `Unexpected ${found} after a string of several lines; is its closing quote missing?`
    source.fail('unclosed-quote', reason, source.here, last.start)
  }
  const reason = `Unexpected ${found} after a value, expected the end of the line; if it is all one text, put the whole of it in quotes`
  return source.fail('trailing-content', reason)
}

/** Fails at a line that is not the entry which the open collection needs. */
export function failEntry(source: Source, level: Level, token: Token | undefined): never {
  if (source.tab !== -1) failTab(source, source.tab)
  const [ruleId, reason] = describeBadEntry(level, source, token)
  return token ? failAt(source, token, ruleId, reason) : source.fail(ruleId, reason)
}

function describeBadEntry(
  level: Level,
  source: Source,
  token: Token | undefined
): [ruleId: string, reason: string] {
  const found = quote(token?.text || source.character(source.index))
  if (level.type === 'document') {
    const remedy = 'line it up with what is above, or start another document with `---`'
    return ['trailing-content', `Unexpected ${found} after the document's value; ${remedy}`]
  }
  if (level.indent !== source.indent) {
    const reason = `Unexpected indentation of ${source.indent} before ${found}; line it up with the entry that it belongs next to`
    return ['bad-indentation', reason]
  }
  if (level.type === 'array') {
    return ['expected-entry', `Unexpected ${found} in a list, expected \`- \` and an entry`]
  }
  const remedy = token?.text.includes(':') ? '; add a space after the `:`' : ''
  return ['expected-key', `Unexpected ${found} in a mapping, expected a key and \`:\`${remedy}`]
}
