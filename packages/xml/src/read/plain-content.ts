import type {Attribute, Element, PairSink, Sink} from '@redata/core'
import {noChildren, pairsTo} from '@redata/kit'
import type {NamespaceScope} from '@redata/kit/markup'
import {
  afterPlainRun,
  carriageReturn,
  greaterThan,
  lessThan,
  lineFeed,
  plainInText,
  slash,
  space
} from '../syntax/characters.ts'
import {indentOf} from './indents.ts'
import {
  afterEndTag,
  afterReferences,
  decodeReferences,
  notPlain,
  plainNameAt,
  readPlainAttributes
} from './plain-tags.ts'
import type {Scanner} from './scanner.ts'

/**
 * Most of most files is `<name a="b">`, `</name>` and simple text, and this reads them in one loop.
 * Anything else, and whatever the end of a chunk cuts short, is left to the general path.
 */
export class PlainContent {
  readonly #out: Sink
  readonly #pairs: PairSink
  readonly #open: Element[]
  readonly #scope: NamespaceScope
  readonly #input: Scanner

  constructor(input: Scanner, out: Sink, open: Element[], scope: NamespaceScope) {
    this.#input = input
    this.#out = out
    this.#pairs = pairsTo(out)
    this.#open = open
    this.#scope = scope
  }

  /** Reads on for as long as the content is plain, and the root stays open. */
  read(codes: Uint16Array): void {
    for (let {index} = this.#input; index !== notPlain; ) {
      this.#input.index = index
      if (codes[index] !== lessThan) index = this.#text(codes, index)
      else if (codes[index + 1] === slash) index = this.#endTag(codes, index)
      else index = this.#element(codes, index)
    }
  }

  #text(codes: Uint16Array, start: number): number {
    const {text, offset} = this.#input
    const feed = codes[start] === carriageReturn ? start + 1 : start
    let end = feed + 1
    if (codes[feed] === lineFeed) while (codes[end] === space) end++
    const isIndent = codes[feed] === lineFeed && codes[end] === lessThan
    if (!isIndent) end = afterPlainRun(codes, start, plainInText)
    if (codes[end] !== lessThan) return notPlain
    const value = isIndent ? indentOf(end - feed - 1) : text.slice(start, end)
    this.#out.leaf({type: 'text', value, start: offset + start, end: offset + end})
    return end
  }

  #endTag(codes: Uint16Array, start: number): number {
    const open = this.#open
    const end = afterEndTag(codes, start, (open[open.length - 1] as Element).name)
    if (end === notPlain || open.length === 1) return notPlain
    open.pop()
    this.#scope.leave()
    this.#out.close(this.#input.offset + end)
    return end
  }

  /** Reads a start tag, and the rest of its element if that is only text. */
  #element(codes: Uint16Array, start: number): number {
    const {text, offset} = this.#input
    const name = plainNameAt(text, codes, start + 1)
    if (name === undefined) return notPlain
    const nameEnd = start + 1 + name.length
    const attributes: Attribute[] = []
    const isBare = codes[nameEnd] === greaterThan
    const closer = isBare ? nameEnd : readPlainAttributes(text, codes, offset, nameEnd, attributes)
    if (closer === notPlain) return notPlain
    const isEmpty = codes[closer] === slash
    const end = closer + (isEmpty ? 2 : 1)
    if (codes[end - 1] !== greaterThan) return notPlain

    const element: Element = {
      type: 'element',
      name,
      namespace: this.#scope.lookup('') ?? null,
      // A copy has no room to grow, which would be most of its size.
      attributes: isBare ? attributes : attributes.slice(),
      children: noChildren,
      start: offset + start,
      end: offset + end
    }
    const pairEnd = isBare && codes[end] !== lineFeed ? this.#pair(element, codes, end) : notPlain
    if (pairEnd !== notPlain) return pairEnd
    this.#out.open(element)
    if (isEmpty) {
      this.#out.close(offset + end)
    } else {
      this.#scope.enter()
      this.#open.push(element)
    }
    return end
  }

  /** Reads the text and the end tag of an element, if nothing else is in it. */
  #pair(element: Element, codes: Uint16Array, start: number): number {
    const {text, offset} = this.#input
    const plainEnd = afterPlainRun(codes, start, plainInText)
    const textEnd = afterReferences(text, codes, plainEnd, plainInText)
    const end = textEnd === start ? notPlain : afterEndTag(codes, textEnd, element.name)
    if (end === notPlain) return end
    const written = text.slice(start, textEnd)
    const value = textEnd === plainEnd ? written : decodeReferences(written)
    element.end = offset + end
    this.#pairs.plainPair(element, {
      type: 'text',
      value,
      start: offset + start,
      end: offset + textEnd
    })
    return end
  }
}
