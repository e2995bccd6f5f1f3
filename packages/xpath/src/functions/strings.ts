import {findForbiddenCharacter, quote, trimSpace} from '@redata/core/internal'
import {atomicToString} from '../atomic/to-string.ts'
import type {Atomic} from '../model/atomic.ts'
import {fail} from '../model/error.ts'
import {checkLength, checkStringLength} from '../model/sequence.ts'
import {boundsOf} from '../sequences/slices.ts'
import {countCodePoints, sliceCodePoints} from '../text/code-points.ts'
import {collationOf} from '../text/collation.ts'
import type {Anchor, Span} from '../text/find.ts'
import {type Definition, define} from './define.ts'

const textAndPart = ['xs:string?', 'xs:string?', 'xs:string = absent'] as const

export const stringFunctions: Definition[] = [
  define('fn:codepoints-to-string', ['xs:integer*'], 'xs:string', (codes) =>
    codes.map(characterOf).join('')
  ),
  define('fn:string-to-codepoints', ['xs:string?'], 'xs:integer*', (text = '') => {
    checkLength(text.length)
    return Array.from(text, (character) => character.codePointAt(0) ?? 0)
  }),

  define('fn:compare', textAndPart, 'xs:integer?', (left, right, uri) => {
    const {compare} = collationOf(uri)
    return left === undefined || right === undefined ? undefined : compare(left, right)
  }),
  define('fn:codepoint-equal', ['xs:string?', 'xs:string?'], 'xs:boolean?', (left, right) =>
    left === undefined || right === undefined ? undefined : left === right
  ),
  define('fn:collation-key', ['xs:string', 'xs:string = absent'], 'xs:base64Binary', (text, uri) =>
    new TextEncoder().encode(collationOf(uri).key(text))
  ),
  define(
    'fn:contains-token',
    ['xs:string*', 'xs:string', 'xs:string = absent'],
    'xs:boolean',
    containsToken
  ),

  define('fn:concat', ['xs:anyAtomicType?', 'xs:anyAtomicType?...'], 'xs:string', (head, rest) =>
    join([head, ...rest], '')
  ),
  define('fn:string-join', ['xs:anyAtomicType*', 'xs:string = ""'], 'xs:string', join),
  define(
    'fn:substring',
    ['xs:string?', 'xs:double', 'xs:double = absent'],
    'xs:string',
    (text = '', position, length) => sliceCodePoints(text, ...boundsOf(position, length))
  ),
  define('fn:string-length', ['xs:string? = string(.)'], 'xs:integer', (text = '') =>
    countCodePoints(text)
  ),
  define('fn:normalize-space', ['xs:string? = string(.)'], 'xs:string', (text = '') =>
    trimSpace(text).replace(/[ \t\n\r]+/g, ' ')
  ),
  define('fn:normalize-unicode', ['xs:string?', 'xs:string = "NFC"'], 'xs:string', normalize),
  define('fn:upper-case', ['xs:string?'], 'xs:string', (text = '') => text.toUpperCase()),
  define('fn:lower-case', ['xs:string?'], 'xs:string', (text = '') => text.toLowerCase()),
  define('fn:translate', ['xs:string?', 'xs:string', 'xs:string'], 'xs:string', translate),

  defineTest('fn:contains', 'anywhere'),
  defineTest('fn:starts-with', 'start'),
  defineTest('fn:ends-with', 'end'),
  defineCut('fn:substring-before', (text, {start}) => text.slice(0, start)),
  defineCut('fn:substring-after', (text, {end}) => text.slice(end))
]

function defineTest(name: string, anchor: Anchor): Definition {
  return define(
    name,
    textAndPart,
    'xs:boolean',
    (text = '', part = '', uri) => collationOf(uri).find(text, part, anchor) !== undefined
  )
}

function defineCut(name: string, cut: (text: string, found: Span) => string): Definition {
  return define(name, textAndPart, 'xs:string', (text = '', part = '', uri) => {
    const found = collationOf(uri).find(text, part, 'anywhere')
    return found ? cut(text, found) : ''
  })
}

function characterOf(code: bigint): string {
  const character = code > 0 && code <= 0x10ffff ? String.fromCodePoint(Number(code)) : '\0'
  if (findForbiddenCharacter(character) < 0) return character
  return fail('FOCH0001', `Expected the code point of an XML character, but found ${code}`)
}

function containsToken(texts: readonly string[], token: string, uri: string | undefined): boolean {
  const {compare} = collationOf(uri)
  const sought = trimSpace(token)
  return (
    sought !== '' &&
    texts.some((text) => text.match(/[^ \t\n\r]+/g)?.some((word) => compare(word, sought) === 0))
  )
}

function join(values: readonly (Atomic | undefined)[], separator: string): string {
  let joined: string | undefined
  for (const value of values) {
    const text = value ? atomicToString(value) : ''
    checkStringLength((joined?.length ?? 0) + separator.length + text.length)
    joined = joined === undefined ? text : joined + separator + text
  }
  return joined ?? ''
}

function normalize(text: string | undefined, name: string): string {
  if (text === undefined) return ''
  const form = trimSpace(name).toUpperCase()
  if (form === '') return text
  if (/^NFK?[CD]$/.test(form)) return text.normalize(form)
  return fail('FOCH0003', `Expected the form NFC, NFD, NFKC or NFKD, but found ${quote(name)}`)
}

function translate(text: string | undefined, from: string, to: string): string {
  const replacements = new Map<string, string>()
  const targets = to[Symbol.iterator]()
  for (const character of from) {
    const target = targets.next().value ?? ''
    if (!replacements.has(character)) replacements.set(character, target)
  }
  let result = ''
  for (const character of text ?? '') result += replacements.get(character) ?? character
  return result
}
