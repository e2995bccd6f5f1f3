import type {Context, Place} from '@redata/core'
import {quote} from '@redata/kit'
import {longestImplicitKey} from '../schema/keys.ts'
import {NO_BREAK_SPACE} from './characters.ts'
import type {Source} from './source.ts'
import {startOf, type Token} from './token.ts'

const conflictMarker = /(?:^| )(?:<{7}|={7}|>{7}|\|{7})(?: |$)/
const smartQuote = /^[‘’“”„]/
const noBreakSpace = /^-?\u00a0|:\u00a0/
const markupStart = /^<(?:\?xml|!doctype|html)\b/i
const markupEnd = /<\/[\w:.-]+>$/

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
    if (noBreakSpace.test(token.text)) {
      const cause = 'Unexpected no-break space (U+00A0) where YAML needs a plain one; replace it'
      source.fail('no-break-space', cause, place, related)
    }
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

/** Nearly any text is valid as a document of one string, so it gets a warning if it looks like more. */
export function checkLoneText({text, start, lastLine}: Token, context: Context): void {
  if (lastLine !== -1 && conflictMarker.test(text)) {
    const reason = 'The document is read as one string, with a merge conflict marker in it'
    context.warn('merge-conflict', `${reason}; resolve the conflict`, start)
  } else if (markupStart.test(text) || (text.startsWith('<') && markupEnd.test(text.slice(-100)))) {
    const reason = 'The document is read as one string, but looks like XML or an HTML page'
    context.warn('markup-input', `${reason}; if it is text, put it in quotes`, start)
  }
}

/** Text copied from a web page is often indented with no-break spaces, which YAML takes for letters. */
export function checkPlainKey({text, start}: Token, context: Context): void {
  if (text.charCodeAt(0) !== NO_BREAK_SPACE) return
  const reason = 'A no-break space (U+00A0) is read as part of this key; indent with plain spaces'
  context.warn('no-break-space', reason, start)
}
