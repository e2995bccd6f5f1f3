import type {Place} from '@redata/core'
import {quote} from '@redata/core/internal'
import {longestImplicitKey} from '../schema/keys.ts'
import type {Source} from './source.ts'
import {startOf, type Token} from './token.ts'

const conflictMarker = /(?:^| )(?:<{7}|={7}|>{7}|\|{7})(?: |$)/
const smartQuote = /^[‘’“”„]/

export function failTab(source: Source, offset: number): never {
  return source.fail('tab-indentation', 'Unexpected tab in indentation; indent with spaces', offset)
}

/** Fails if some text that caused an error has a marker that a merge left behind. */
export function checkForConflict(source: Source, text: string, offset: number): void {
  const marker = conflictMarker.exec(text)?.[0].trim()
  if (marker === undefined) return
  const reason = `Unexpected merge conflict marker ${quote(marker)}; resolve the conflict first`
  source.context.fail('merge-conflict', reason, offset)
}

/** Fails at a token that is out of place, naming the deeper cause if its text gives that away. */
export function failAt(
  source: Source,
  token: Token,
  ruleId: string,
  reason: string,
  place: Place = startOf(token),
  related?: Place
): never {
  if (token.kind === 'plain') {
    checkForConflict(source, token.text, token.start)
    if (smartQuote.test(token.text)) {
      const cause = `Unexpected typographic quote ${quote(token.text.charAt(0))}, which does not quote anything; use \`"\` or \`'\``
      source.fail('smart-quote', cause, token.start)
    }
  }
  return source.fail(ruleId, reason, place, related)
}

/** Fails unless a token in front of a `:` is fit to be a key without `?`. */
export function checkImplicitKey(source: Source, token: Token, opener?: number): void {
  if (token.lastLine !== -1) failMultilineKey(source, token, opener)
  if (!source.strict || token.colon - startOf(token) <= longestImplicitKey) return
  const written = source.text.slice(startOf(token) - source.offset, token.colon - source.offset)
  if (written.length > 2 * longestImplicitKey || [...written].length > longestImplicitKey) {
    const reason = 'Unexpected key of more than 1,024 characters; put `? ` in front of it'
    source.fail('key-too-long', reason, startOf(token))
  }
}

function failMultilineKey(source: Source, token: Token, opener: number | undefined): never {
  if (token.kind === 'quoted') {
    const reason = 'Unexpected `:` after a string of several lines; is its closing quote missing?'
    source.fail('unclosed-quote', reason, token.colon, token.start)
  }
  if (opener !== undefined) {
    const reason = 'Unexpected key, expected `,` or the `]` that closes the list'
    failAt(source, token, 'unclosed-collection', reason, token.lastLine, opener)
  }
  const reason =
    'Unexpected key in text that began on an earlier line; line it up with the keys above, add the `:` that the earlier line lacks, or put the text in quotes'
  return failAt(source, token, 'bad-indentation', reason, token.lastLine, token.start)
}
