// The parts of tags that need no decoding and no look at namespaces. Each function gives -1 for
// anything else, and for what the end of the text cuts short.

import type {Attribute} from '@redata/core'
import {sliceNameByCodes} from '@redata/kit'
import {
  afterPlainName,
  afterPlainRun,
  doubleQuote,
  greaterThan,
  lessThan,
  plainInAttribute,
  slash,
  space
} from '../syntax/characters.ts'

const equalsSign = 0x3d

/** Each attribute is compared with those before it, so a tag with more takes the general path. */
const mostAttributes = 16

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
    const nameEnd = afterPlainName(codes, ++index)
    if (nameEnd === index) return index
    if (codes[nameEnd] !== equalsSign || codes[nameEnd + 1] !== doubleQuote) return -1
    const valueEnd = afterPlainRun(codes, nameEnd + 2, plainInAttribute)
    if (codes[valueEnd] !== doubleQuote) return -1
    const name = sliceNameByCodes(text, codes, index, nameEnd)
    if (name === 'xmlns' || attributes.length === mostAttributes) return -1
    for (let before = 0; before < attributes.length; before++) {
      if ((attributes[before] as Attribute).name === name) return -1
    }
    const value = text.slice(nameEnd + 2, valueEnd)
    const end = valueEnd + 1
    attributes.push({
      type: 'attribute',
      name,
      namespace: null,
      value,
      start: offset + index,
      end: offset + end
    })
    index = end
  }
  return index
}

/** The index after `</name>`, if just that stands at `start`. */
export function afterEndTag(codes: Uint16Array, start: number, name: string): number {
  if (codes[start] !== lessThan || codes[start + 1] !== slash) return -1
  let index = start + '</'.length
  for (let at = 0; at < name.length; at++) if (codes[index++] !== name.charCodeAt(at)) return -1
  return codes[index] === greaterThan ? index + 1 : -1
}
