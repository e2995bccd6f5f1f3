import {quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'
import {compareCodePoints} from './code-points.ts'
import {type Anchor, findExactly, type Span} from './find.ts'
import {memoize} from './memoize.ts'
import {UcaCollation} from './uca.ts'
import {readUcaSettings} from './uca-settings.ts'

/** Rules for ordering and matching strings. */
export interface Collation {
  /** Gives -1, 0 or 1, and needs no `this`. */
  readonly compare: (left: string, right: string) => number
  /** The first and shortest stretch of a text that equals a part. */
  find(text: string, part: string, anchor: Anchor): Span | undefined
  /** A string whose code points are ordered as this collation orders the text. */
  key(text: string): string
}

export const codepointUri = 'http://www.w3.org/2005/xpath-functions/collation/codepoint'
const htmlUri = 'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive'
const ucaUri = 'http://www.w3.org/2013/collation/UCA'

export const codepointCollation: Collation = {
  compare: compareCodePoints,
  find: findExactly,
  key: (text) => text
}

const htmlCollation: Collation = {
  compare: (left, right) => compareCodePoints(lowerAscii(left), lowerAscii(right)),
  find: (text, part, anchor) => findExactly(lowerAscii(text), lowerAscii(part), anchor),
  key: lowerAscii
}

// A collator is slow to make, and a predicate asks for the same one for every item.
const ucaCollation = /* @__PURE__ */ memoize((query) => new UcaCollation(readUcaSettings(query)))

/** The collation that a URI names, or the default one. */
export function collationOf(uri: string | undefined): Collation {
  if (uri === undefined || uri === codepointUri) return codepointCollation
  if (uri === htmlUri) return htmlCollation
  if (uri === ucaUri || uri.startsWith(`${ucaUri}?`))
    return ucaCollation(uri.slice(ucaUri.length + 1))
  return fail('FOCH0002', `Unknown collation ${quote(uri)}: use one such as \`${ucaUri}?lang=en\``)
}

function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
}
