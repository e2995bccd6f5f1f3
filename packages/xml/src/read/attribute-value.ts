import type {Dtd} from '../dtd/dtd.ts'
import {ampersand, endOfPlainValue, lessThan} from '../syntax/characters.ts'
import {EntityScanner} from './entity-scanner.ts'
import {readReference} from './references.ts'
import type {Scanner} from './scanner.ts'
import {TextBuffer} from './text-buffer.ts'

/** Moves past a value in quotes without decoding it, and says whether it needs decoding. */
export function skipAttributeValue(input: Scanner): boolean {
  if (!input.seesQuote()) input.unexpected('a value in straight quotes', 'unquoted-attribute')
  const {text, index: opened} = input
  const quoteMark = text.charCodeAt(opened)
  for (let isPlain = true; ; isPlain = false) {
    const end = endOfPlainValue(text, input.index + 1)
    input.index = end
    if (end === text.length) input.failUnclosed('this value', text.charAt(opened), opened)
    const code = text.charCodeAt(end)
    if (code === lessThan) failLessThan(input, opened)
    if (code === quoteMark) {
      input.index++
      return !isPlain
    }
  }
}

/** Decodes the value whose quotes `skipAttributeValue` has found at `opened` and `closed`. */
export function decodeAttributeValue(
  source: Scanner,
  opened: number,
  closed: number,
  dtd: Dtd
): string {
  const resume = source.index
  const value = new TextBuffer()
  let input = source
  source.index = opened + 1
  while (input !== source || input.index < closed) {
    const {text, index} = input
    const end = endOfPlainValue(text, index)
    if (end > index) {
      value.add(text.slice(index, end))
      input.index = end
    } else if (index === text.length && input instanceof EntityScanner) {
      input = input.leave()
    } else if (input.peek() === ampersand) {
      const meaning = readReference(input, dtd)
      if (typeof meaning === 'string') value.add(meaning)
      else input = meaning
    } else if (input.peek() === lessThan) {
      failLessThan(input)
    } else {
      const character = input.character()
      value.add(character < ' ' ? ' ' : character)
    }
    if (value.length > source.context.limits.maxSize) {
      source.context.failLimit('maxSize', source.place(opened, closed))
    }
  }
  source.index = resume
  return value.take()
}

/** Normalises the value of an attribute that the DTD declares to hold tokens. */
export function collapseSpaces(value: string): string {
  return value.replace(/ {2,}/g, ' ').replace(/^ | $/g, '')
}

function failLessThan(input: Scanner, opened?: number): never {
  const reason = 'Unexpected `<` in an attribute value; write `&lt;`, or close the quotes before it'
  const related = opened === undefined ? undefined : input.place(opened, opened)
  return input.fail('unexpected-character', reason, input.index, related)
}
