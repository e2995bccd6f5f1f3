import type {Attribute, Element} from '@redata/core'
import {noChildren, quote, sliceName} from '@redata/kit'
import type {Dtd} from '../dtd/dtd.ts'
import {greaterThan, slash} from '../syntax/characters.ts'
import {decodeAttributeValue, skipAttributeValue} from './attribute-value.ts'
import type {Scanner} from './scanner.ts'

interface EncodedValue {
  attribute: Attribute
  opened: number
  closed: number
}

/** Reads start tags into elements, whose namespaces are yet to be resolved. */
export class StartTagReader {
  /** Whether the last tag ended in `/>`. */
  wasEmpty = false
  readonly #dtd: Dtd
  readonly #hole: string | undefined
  // Attributes wait here, so that each element gets an array of exactly its size.
  readonly #attributes: Attribute[] = []
  // Decoding counts towards a limit, so it waits until the tag is known to be complete.
  #encoded: EncodedValue[] | undefined

  constructor(dtd: Dtd, hole: string | undefined) {
    this.#dtd = dtd
    this.#hole = hole
  }

  read(input: Scanner): Element {
    const start = input.index++
    const name = this.#name(input, 'the name of an element; write `&lt;` for a plain `<`')
    return this.readAfterName(input, name, start)
  }

  /** Reads the rest of a tag that opened at the index `start`. */
  readAfterName(input: Scanner, name: string, start: number): Element {
    const attributes = this.#readAttributes(input)
    const element: Element = {
      type: 'element',
      name,
      namespace: null,
      attributes,
      children: noChildren,
      start: input.offset + start,
      end: input.offset + input.index
    }
    this.#dtd.completeAttributes(element, input)
    return input.placed(element)
  }

  #readAttributes(input: Scanner): Attribute[] {
    let count = 0
    this.#encoded = undefined
    for (;;) {
      const isSpaced = input.skipSpace()
      const code = input.peek()
      if (code === greaterThan || code === slash) {
        input.index++
        this.wasEmpty = code === slash
        if (this.wasEmpty) input.expect('>')
        break
      }
      if (!isSpaced) input.unexpected('a space, `>` or `/>`')
      if (count >= input.context.limits.maxNodes) {
        input.context.failLimit('maxNodes', input.place(input.index))
      }
      this.#attributes[count++] = this.#readAttribute(input)
    }
    if (count === 0) return []
    this.#decodeValues(input)
    return this.#attributes.slice(0, count)
  }

  #readAttribute(input: Scanner): Attribute {
    const start = input.index
    const name = this.#name(input, 'the name of an attribute, `>` or `/>`')
    const hasValue = this.#skipEquals(input, name)
    const opened = input.index
    let value = ''
    let isEncoded = false
    if (hasValue && this.#hole !== undefined && input.take(this.#hole)) {
      value = this.#hole
    } else if (hasValue) {
      isEncoded = skipAttributeValue(input)
      value = input.text.slice(opened + 1, input.index - 1)
    }
    const attribute = input.placed<Attribute>({
      type: 'attribute',
      name,
      namespace: null,
      value,
      start: input.offset + start,
      end: input.offset + input.index
    })
    if (isEncoded) {
      this.#encoded ??= []
      this.#encoded.push({attribute, opened, closed: input.index - 1})
    }
    return attribute
  }

  /** Only a hole in a template may go without `=`: it stands for whole attributes. */
  #skipEquals(input: Scanner, name: string): boolean {
    const afterName = input.index
    input.skipSpace()
    if (input.take('=')) {
      input.skipSpace()
      return true
    }
    if (name !== this.#hole) input.unexpected(`\`=\` and a value for ${quote(name)}`)
    input.index = afterName
    return false
  }

  #decodeValues(input: Scanner): void {
    if (!this.#encoded) return
    for (const {attribute, opened, closed} of this.#encoded) {
      attribute.value = decodeAttributeValue(input, opened, closed, this.#dtd)
    }
  }

  #name(input: Scanner, expected: string): string {
    const start = input.skipName(expected)
    return sliceName(input.text, start, input.index)
  }
}
