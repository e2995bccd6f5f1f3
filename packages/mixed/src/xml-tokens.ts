import type {Element} from '@redata/core'
import {quote} from '@redata/kit'
import {
  Dtd,
  EntityScanner,
  endOfPlainText,
  readCdata,
  readComment,
  readDeclaration,
  readDoctype,
  readInstruction,
  readReference,
  type Scanner,
  StartTagReader,
  seesDeclaration
} from '@redata/xml/internal'
import {isQuote} from './parts.ts'

/** XML's tokens, with the quoted names and the end tag `</>` of the mixed syntax. */
export class XmlTokens {
  readonly #input: Scanner
  readonly #dtd = new Dtd(false)
  readonly #tags = new StartTagReader(this.#dtd, undefined)

  constructor(input: Scanner) {
    this.#input = input
  }

  /** Whether the last start tag ended in `/>`. */
  get wasEmpty(): boolean {
    return this.#tags.wasEmpty
  }

  /** Moves past all that may stand before the first element. Only a whole text has a doctype. */
  skipProlog(allowsDoctype: boolean): void {
    const input = this.#input
    if (seesDeclaration(input)) readDeclaration(input)
    this.skipAsides()
    if (!allowsDoctype || !input.sees('<!DOCTYPE')) return
    readDoctype(input, this.#dtd)
    this.skipAsides()
  }

  /** Moves past space, comments and instructions, and gives the end of the last that is no space. */
  skipAsides(): number {
    const input = this.#input
    for (;;) {
      const end = input.index
      input.skipSpace()
      if (!this.skipAside()) return end
    }
  }

  /** Moves past a comment or instruction, if one comes next. */
  skipAside(): boolean {
    const input = this.#input
    if (input.sees('<!--'))
      input.context.note('comment-dropped', 'A comment is dropped', readComment(input))
    else if (!input.sees('<?')) return false
    else
      input.context.note(
        'instruction-dropped',
        'A processing instruction is dropped',
        readInstruction(input)
      )
    return true
  }

  startTag(): Element {
    const input = this.#input
    const start = input.index
    input.expect('<', 'an element')
    const element = this.#tags.readAfterName(input, this.#name(), start)
    const names = new Set<string>()
    for (const attribute of element.attributes) {
      if (names.has(attribute.name)) {
        input.context.fail(
          'duplicate-attribute',
          `Duplicate attribute ${quote(attribute.name)}; remove or rename one`,
          attribute
        )
      }
      names.add(attribute.name)
    }
    return element
  }

  endTag(element: Element): void {
    const input = this.#input
    const start = input.index
    const expected = (): string => `\`</>\` or ${quote(`</${element.name}>`)}`
    if (start === input.text.length) {
      input.fail(
        'unclosed-element',
        `Unexpected end of input, expected ${expected()}; the text may be truncated`,
        start,
        element
      )
    }
    if (!input.take('</')) input.unexpected(expected())
    if (input.take('>')) return
    const name = this.#name()
    input.skipSpace()
    input.expect('>')
    if (name !== element.name) {
      input.fail(
        'mismatched-tag',
        `Unexpected ${quote(`</${name}>`)}, expected ${expected()}`,
        start,
        element
      )
    }
  }

  /** Reads a CDATA section, or else text with its references up to the next markup. */
  text(): string {
    const source = this.#input
    if (source.sees('<![CDATA[')) return readCdata(source).value
    let value = ''
    for (let input = source; ; ) {
      const {text, index} = input
      input.index = endOfPlainText(text, index)
      value += text.slice(index, input.index)
      if (input.sees('&')) {
        const meaning = readReference(input, this.#dtd)
        if (typeof meaning === 'string') value += meaning
        else input = meaning
      } else if (input.index < text.length && !input.sees('<')) {
        value += input.character()
      } else if (!(input instanceof EntityScanner)) {
        return value
      } else if (input.sees('<')) {
        input.fail(
          'markup-in-entity',
          'In the mixed syntax an entity holds only text; put its markup in its place'
        )
      } else {
        input = input.leave()
      }
    }
  }

  #name(): string {
    const input = this.#input
    return isQuote(input.text[input.index])
      ? input.quoted('this name')
      : input.name('the name of an element; write `&lt;` for a plain `<`')
  }
}
