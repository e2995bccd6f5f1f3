// Character classes, in the syntax of JavaScript's `v` flag.
import {nameClass, nameStartClass} from '@redata/core/internal'
import {blockClass} from './blocks.ts'

export const anyCharacter = '[\\0-\\u{10FFFF}]'

const category = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/
/** No script with upper and lower case lies beyond this code point. */
const lastCased = 0x1_efff

let casedCharacters: string | undefined

/** Not `[^…]`: with the `v` flag, Node 20 loses the negation inside a repeated group. */
export function complement(set: string): string {
  return `[${anyCharacter}--${set}]`
}

/** A character, spelt so that it means itself both inside and outside a class. */
export function literal(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`
}

/** The class that `\p{name}` stands for. */
export function propertyClass(name: string): string | undefined {
  if (category.test(name)) return `\\p{${name}}`
  const block = name.startsWith('Is') ? blockClass(name.slice(2)) : undefined
  return block && `[${block}]`
}

/** The class that an escape such as `\d` stands for, by its lower-case letter. */
export function shorthandClass(letter: string): string | undefined {
  switch (letter) {
    case 's':
      return '[ \\t\\n\\r]'
    case 'd':
      return '\\p{Nd}'
    case 'w':
      return '[\\p{L}\\p{M}\\p{N}\\p{S}]'
    case 'i':
      return `[:${nameStartClass}]`
    case 'c':
      return `[:${nameClass}]`
    default:
      return undefined
  }
}

/** A class with all the case variants of a character or a range. */
export function inAnyCase(range: string): string {
  casedCharacters ??= findCasedCharacters()
  const variants = casedCharacters.match(new RegExp(`[${range}]`, 'giu')) ?? []
  return `[${range}${variants.join('')}]`
}

function findCasedCharacters(): string {
  const hasCase = /\p{Changes_When_Casemapped}/gu
  const chunk = 0x1000
  let found = ''
  for (let start = 0; start < lastCased; start += chunk) {
    const codePoints = new Array<number>(chunk)
    for (let index = 0; index < chunk; index++) codePoints[index] = start + index
    found +=
      String.fromCodePoint(...codePoints)
        .match(hasCase)
        ?.join('') ?? ''
  }
  return found
}
