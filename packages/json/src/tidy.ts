import type {TidyContext} from '@redata/core'
import {printTokens, type SpacedToken, tokensOf} from '@redata/kit'

const key = /"[^"\\]*(?:\\.[^"\\]*)*"/y

/**
 * An object or array on one line stays so, unless it is all of the text. Any other gets a line for
 * each entry. With `isMinified`, each document goes on one line.
 */
export function layOutJson(text: string, context: TidyContext, isMinified: boolean): string {
  const tokens = withCommasFirst(tokensOf(text, context.parse(text), key))
  const spread = isMinified ? new Set() : spreadOpeners(tokens)
  const open: boolean[] = []
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1]
    const isSpread = open.at(-1)
    if (isOpener(token)) open.push(spread.has(token))
    else if (isCloser(token)) open.pop()
    if (!previous) continue

    const isByComment = isComment(token) || isComment(previous)
    const isBetween = previous.text === ',' || isOpener(previous) !== isCloser(token)
    if (isByComment) token.isSpaced = token.text !== ',' && token.text !== ':'
    else if (isMinified || token.text === ':') token.isSpaced = false
    if (isSpread === undefined) {
      if (!isByComment) token.gap += hasBreak(token) ? '' : '\n'
    } else if (isSpread && (isByComment ? isCloser(token) : isBetween)) {
      token.gap += hasBreak(token) ? '' : '\n'
    } else if (!isByComment && hasBreak(token)) {
      token.gap = ''
    } else if (isSpread && isBetween && isComment(token) && leadsEntry(tokens, index)) {
      token.gap += hasBreak(token) ? '' : '\n'
    }
  }
  const result = printTokens(tokens, context)
  return result && result + context.eol
}

/** The openers of what has a line break anywhere in it. A text of one line has only such. */
function spreadOpeners(tokens: readonly SpacedToken[]): Set<SpacedToken> {
  const spread = new Set<SpacedToken>()
  const open: SpacedToken[] = []
  for (const token of tokens) {
    const opener = open.at(-1)
    if (opener && hasBreak(token)) spread.add(opener)
    if (isOpener(token)) open.push(token)
    else if (isCloser(token) && spread.has(open.pop() as SpacedToken) && open.length > 0)
      spread.add(open.at(-1) as SpacedToken)
  }
  const isOneLine = !tokens.slice(1).some(hasBreak)
  return isOneLine ? new Set(tokens.filter(isOpener)) : spread
}

/** A comma that starts a line moves up to its value, past any comments. */
function withCommasFirst(tokens: readonly SpacedToken[]): SpacedToken[] {
  const result: SpacedToken[] = []
  for (const [index, token] of tokens.entries()) {
    if (token.text !== ',' || !hasBreak(token)) {
      result.push(token)
      continue
    }
    result.splice(result.findLastIndex((each) => !isComment(each)) + 1, 0, {text: ',', gap: ''})
    const next = tokens[index + 1]
    if (next && !hasBreak(next)) next.gap = token.gap
  }
  return result
}

/** Whether a comment has an entry behind it on its line. */
function leadsEntry(tokens: readonly SpacedToken[], index: number): boolean {
  for (let at = index + 1; ; at++) {
    const token = tokens[at]
    if (!token || hasBreak(token)) return false
    if (!isComment(token)) return !isCloser(token)
  }
}

function hasBreak({gap}: SpacedToken): boolean {
  return /[\r\n]/.test(gap)
}

function isComment({text}: SpacedToken): boolean {
  return text[0] === '/'
}

function isOpener({text}: SpacedToken): boolean {
  return text === '{' || text === '['
}

function isCloser({text}: SpacedToken): boolean {
  return text === '}' || text === ']'
}
