import {quote} from '@redata/kit'
import type {Dtd} from '../dtd/dtd.ts'
import {endOfName, isNameStart, isXmlCharacter} from '../syntax/characters.ts'
import {EntityScanner} from './entity-scanner.ts'
import {htmlCodePoint} from './html-entities.ts'
import type {Scanner} from './scanner.ts'

const predefined = [
  {reference: '&amp;', character: '&'},
  {reference: '&lt;', character: '<'},
  {reference: '&gt;', character: '>'},
  {reference: '&quot;', character: '"'},
  {reference: '&apos;', character: "'"}
]

const digits = /x[\dA-Fa-f]*|\d*/y

/** The one of the five predefined references that stands at an index, if any does. */
export function predefinedAt(text: string, index: number): (typeof predefined)[number] | undefined {
  return predefined.find(({reference}) => text.startsWith(reference, index))
}

/** Reads the reference at `&`. Gives its characters, or a scanner for the text of its entity. */
export function readReference(input: Scanner, dtd: Dtd): string | EntityScanner {
  for (const {reference, character} of predefined) {
    if (input.take(reference)) return character
  }
  return input.sees('&#') ? readCharacterReference(input) : readDeclaredReference(input, dtd)
}

function readDeclaredReference(input: Scanner, dtd: Dtd): string | EntityScanner {
  const start = input.index
  const name = readEntityName(input)
  const entity = dtd.entities.get(name)
  if (typeof entity === 'object') return new EntityScanner(entity, input, start)
  const reference = quote(`&${name};`)
  if (entity === 'unparsed') {
    const reason = `${reference} refers to an unparsed entity, which only an attribute can name`
    input.fail('unparsed-entity', reason, start)
  }
  if (entity === 'external') {
    const reason = `${reference} refers to an external entity, and those are never opened; put its text in its place`
    input.fail('external-entity', reason, start)
  }
  if (dtd.mayDeclareMore && dtd.strict) {
    const reason = `Left out ${reference}, which the internal subset does not declare`
    input.context.warn('skipped-entity', reason, input.place(start))
    return ''
  }
  const why = dtd.mayDeclareMore ? ', as only the internal subset is read' : ''
  const reason = `Unknown entity ${reference}${why}; ${remedyFor(name)}`
  return input.fail('unknown-entity', reason, start)
}

function remedyFor(name: string): string {
  const codePoint = htmlCodePoint(name)
  if (codePoint !== undefined) return `it is HTML's name for what XML writes as \`&#${codePoint};\``
  return 'declare it in the doctype, or write `&amp;` for a plain `&`'
}

/** Reads `&name;`, and gives the name. */
export function readEntityName(input: Scanner): string {
  const {text, index: start} = input
  const end = endOfName(text, start + 1)
  if (end === text.length) input.awaitMore()
  if (text[end] !== ';' || !isNameStart(text, start + 1)) {
    input.index++
    input.fail('bare-ampersand', 'Unexpected `&` that starts no reference; write `&amp;`', start)
  }
  input.index = end + 1
  return text.slice(start + 1, end)
}

/** Reads `&#10;` or `&#xA;`, and gives the character. */
export function readCharacterReference(input: Scanner): string {
  const start = input.index
  digits.lastIndex = start + '&#'.length
  const number = digits.exec(input.text)?.[0] ?? ''
  input.index = digits.lastIndex
  if (!input.take(';') || number === '' || number === 'x') {
    const reason = 'Malformed character reference, expected the form `&#233;` or `&#xE9;`'
    input.fail('invalid-reference', reason, start)
  }
  const codePoint = Number(`0${number}`)
  if (!isXmlCharacter(codePoint)) {
    const reason = `${quote(`&#${number};`)} refers to a character that XML cannot hold in any form; remove it`
    input.fail('forbidden-character', reason, start)
  }
  return String.fromCodePoint(codePoint)
}
