import {codePointName, isJsonNumber, quote} from '@redata/kit'

/** What was found where it should not be, and what its author most likely meant. */
export interface Mistake {
  ruleId: string
  reason: string
  length: number
}

export type Expectation =
  'a value' | 'a key in double quotes' | '`:`' | '`,` or `]`' | '`,` or `}`' | 'the end'

/** How much text is looked at to explain a mistake. */
export const explanationLength = 40

const templateRemedy = 'if this is a template, render it first or put it in double quotes'

const knownMistakes: ReadonlyArray<[pattern: RegExp, ruleId: string, remedy: string]> = [
  [
    /^(?:<{7}|={7}|>{7})/,
    'merge-conflict',
    'this is a merge-conflict marker; resolve the conflict'
  ],
  [
    /^<(?:!doctype html|html|head|body)/i,
    'html-input',
    'this is an HTML page, perhaps an error page from a server'
  ],
  [/^<[\w?!]+/, 'unexpected-token', 'this looks like XML or HTML'],
  [/^'/, 'single-quotes', 'JSON strings take double quotes'],
  [/^[“”„‘’«»]/, 'smart-quotes', 'replace typographic quotes with `"`'],
  [/^\$\{/, 'unexpected-token', templateRemedy],
  [/^#/, 'unexpected-token', 'a comment in JSON starts with `//`'],
  [
    /^(?:NaN|[+-]?Infinity|undefined|None|nil)\b/,
    'unexpected-token',
    'JSON has no such value; write `null` or a string'
  ]
]

/** Explains the text at a place where something else was expected. */
export function explain(ahead: string, expected: Expectation): Mistake {
  const known = knownMistakes.find(([pattern]) => pattern.test(ahead))
  const token = (known?.[0] ?? /^[\p{L}\p{N}_$.+-]+|^./su).exec(ahead)?.[0] ?? ''
  const isVisible = /^[^\p{Z}\p{C}]/u.test(token)
  const found = isVisible ? quote(token) : codePointName(token.codePointAt(0) ?? 0)
  const [ruleId, remedy] = known ? [known[1], known[2]] : guess(token, expected)
  const reason = `Unexpected ${found}, expected ${expected}${remedy ? `; ${remedy}` : ''}`
  return {ruleId, reason, length: token.length}
}

function guess(token: string, expected: Expectation): [ruleId: string, remedy: string] {
  if (expected === 'a value' && /^[\d.+-]/.test(token)) {
    const hasLeadingZero = /^-?0\d/.test(token)
    const remedy = hasLeadingZero
      ? 'a number has no leading zeros'
      : 'this is not a number as JSON writes them'
    return ['invalid-number', `${remedy}, so quote it if it is text`]
  }
  // The first brace of `{{` or `{%` has opened an object.
  if (expected === 'a key in double quotes' && token === '%')
    return ['unexpected-token', templateRemedy]
  if (expected === 'a key in double quotes' && token === '{') {
    return ['unexpected-token', `a key may be missing, or ${templateRemedy}`]
  }
  if (expected.startsWith('`,`') && /^["[{\p{L}\p{N}-]/u.test(token)) {
    return ['missing-comma', 'a comma may be missing before it, or a quote may need a backslash']
  }
  const isBareWord = /^[\p{L}\p{N}_$]/u.test(token) && expected.startsWith('a ')
  return ['unexpected-token', isBareWord ? 'put text in double quotes' : '']
}

/** Whether text is the start of a word or number that lacks its end. */
export function isCutShort(text: string): boolean {
  return ['true', 'false', 'null'].some((word) => word.startsWith(text)) || isJsonNumber(`${text}0`)
}

/** Explains a character that cannot stand in a string, after the text `before`. */
export function explainControl(code: number, before: string): string {
  if (code === 0x0a || code === 0x0d) {
    const closer = /[“”](?=[ ,\]}]*$)/.exec(before.slice(-explanationLength))?.[0]
    if (closer)
      return `The string is not closed on its line; replace the typographic ${quote(closer)} with \`"\``
    return 'The string is not closed on its line; add the closing `"`, or write a line break as `\\n`'
  }
  const spelling = JSON.stringify(String.fromCharCode(code)).slice(1, -1)
  return `A string cannot hold ${codePointName(code)} as it is; write ${quote(spelling)}`
}

/** The index of the first backslash that starts no valid escape. */
export function findBadEscape(literal: string): number {
  for (const match of literal.matchAll(/\\(["\\/bfnrt]|u[\da-fA-F]{4})?/g)) {
    if (match[1] === undefined) return match.index
  }
  return 0
}
