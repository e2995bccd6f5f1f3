// The parts of elements that need no DTD and no look at namespaces.

import type {Attribute} from '@redata/core'
import {NameTable} from '@redata/kit'
import {
  afterPlainName,
  afterPlainRun,
  ampersand,
  doubleQuote,
  greaterThan,
  lessThan,
  plainInAttribute,
  slash,
  space
} from '../syntax/characters.ts'
import {predefinedAt} from './references.ts'
import {TextBuffer} from './text-buffer.ts'

/** Stands for an index where something is not plain, or is cut short by the end of the text. */
export const notPlain = -1

const equalsSign = 0x3d

/** Each attribute is compared with those before it, so a tag with more takes the general path. */
const mostAttributes = 64

const names = /* @__PURE__ */ new NameTable()

/** The name of an element or an attribute at an index, if it has no prefix and is all ASCII. */
export function plainNameAt(text: string, codes: Uint16Array, start: number): string | undefined {
  const expected = names.expectedAt(codes, start)
  if (expected !== undefined) return expected
  const end = afterPlainName(codes, start)
  return end === start ? undefined : names.add(text.slice(start, end), codes, start)
}

/** Adds the attributes from `start` on, each ` name="value"`, and gives the index after them. */
export function readPlainAttributes(
  text: string,
  codes: Uint16Array,
  offset: number,
  start: number,
  attributes: Attribute[]
): number {
  let index = start
  while (codes[index] === space) {
    const name = plainNameAt(text, codes, ++index)
    if (name === undefined) return index
    const nameEnd = index + name.length
    if (codes[nameEnd] !== equalsSign || codes[nameEnd + 1] !== doubleQuote) return notPlain
    const plainEnd = afterPlainRun(codes, nameEnd + 2, plainInAttribute)
    const closer = afterReferences(text, codes, plainEnd, plainInAttribute)
    if (codes[closer] !== doubleQuote) return notPlain
    if (name === 'xmlns' || attributes.length === mostAttributes) return notPlain
    for (let before = 0; before < attributes.length; before++) {
      if ((attributes[before] as Attribute).name === name) return notPlain
    }
    const written = text.slice(nameEnd + 2, closer)
    attributes.push({
      type: 'attribute',
      name,
      namespace: null,
      value: closer === plainEnd ? written : decodeReferences(written),
      start: offset + index,
      end: offset + closer + 1
    })
    index = closer + 1
  }
  return index
}

/** The index after any predefined references at `start`, and the plain runs that follow each. */
export function afterReferences(
  text: string,
  codes: Uint16Array,
  start: number,
  role: number
): number {
  let index = start
  while (codes[index] === ampersand) {
    const found = predefinedAt(text, index)
    if (!found) break
    index = afterPlainRun(codes, index + found.reference.length, role)
  }
  return index
}

/** The characters of text that `afterReferences` has passed. */
export function decodeReferences(written: string): string {
  const value = new TextBuffer()
  let from = 0
  for (let at = written.indexOf('&'); at !== -1; at = written.indexOf('&', from)) {
    value.add(written.slice(from, at) + predefinedAt(written, at)?.character)
    from = written.indexOf(';', at) + 1
  }
  return value.take() + written.slice(from)
}

/** The index after `</name>`, if just that stands at `start`. */
export function afterEndTag(codes: Uint16Array, start: number, name: string): number {
  if (codes[start] !== lessThan || codes[start + 1] !== slash) return notPlain
  let index = start + '</'.length
  for (let at = 0; at < name.length; at++)
    if (codes[index++] !== name.charCodeAt(at)) return notPlain
  return codes[index] === greaterThan ? index + 1 : notPlain
}
