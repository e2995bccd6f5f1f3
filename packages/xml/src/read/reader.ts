import type {Context, Element, Reader, ReadOptions, Sink} from '@redata/core'
import {chunked, isSpace, quote} from '@redata/kit'
import {readDoctype} from '../dtd/doctype.ts'
import {Dtd} from '../dtd/dtd.ts'
import {ampersand, exclamationMark, lessThan, questionMark, slash} from '../syntax/characters.ts'
import {secondRootReason} from '../syntax/roots.ts'
import {CharacterData} from './character-data.ts'
import {EntityScanner} from './entity-scanner.ts'
import {
  readCdata,
  readComment,
  readDeclaration,
  readInstruction,
  seesDeclaration
} from './leaves.ts'
import {NamespaceResolver} from './namespace-resolver.ts'
import {PlainContent} from './plain-content.ts'
import {readReference} from './references.ts'
import {incomplete, Scanner} from './scanner.ts'
import {StartTagReader} from './start-tag.ts'

/**
 * Reads XML. With `hole`, it reads the template of a literal: that name may then also stand for
 * attributes, an unquoted value or top-level nodes, and namespaces are left unresolved.
 */
export function xmlReader(out: Sink, context: Context<ReadOptions>, hole?: string): Reader {
  const reader = new DocumentReader(out, context, hole)
  return chunked((...chunk) => reader.scan(...chunk))
}

/** The last part of a document that was reached. The parts can only come in this order. */
type Stage = 'nothing' | 'start' | 'prolog' | 'doctype' | 'root'

class DocumentReader {
  readonly #out: Sink
  readonly #hole: string | undefined
  readonly #source: Scanner
  readonly #dtd: Dtd
  readonly #tags: StartTagReader
  readonly #characters: CharacterData
  readonly #namespaces: NamespaceResolver | undefined
  readonly #open: Element[] = []
  readonly #plain: PlainContent | undefined
  /** For each entity that is being read, how many elements were open at its reference. */
  readonly #entityDepths: number[] = []
  #input: Scanner
  #stage: Stage = 'nothing'

  constructor(out: Sink, context: Context<ReadOptions>, hole: string | undefined) {
    this.#out = out
    this.#hole = hole
    this.#source = new Scanner(context)
    this.#input = this.#source
    this.#dtd = new Dtd(context.options.strict === true)
    this.#tags = new StartTagReader(this.#dtd, hole)
    this.#characters = new CharacterData(out)
    // A node that came out of an entity or the DTD has no place of its own to show.
    const fail: Context['fail'] = (ruleId, reason, place, related) =>
      typeof place === 'object' && place.start !== undefined
        ? context.fail(ruleId, reason, place, related)
        : this.#input.fail(ruleId, reason)
    this.#namespaces = hole === undefined ? new NamespaceResolver({fail}) : undefined
    this.#plain =
      this.#namespaces && new PlainContent(this.#source, out, this.#open, this.#namespaces.scope)
  }

  scan(text: string, offset: number, final: boolean, codes: Uint16Array): number {
    const source = this.#source
    source.text = final ? text : withoutHalfCharacter(text)
    source.index = 0
    source.offset = offset
    source.final = final
    if (this.#stage === 'nothing') {
      this.#out.open({type: 'document', children: [], start: 0, end: 0})
      this.#stage = 'start'
    }
    let tokenStart = 0
    try {
      while (source.index < source.text.length) {
        if (this.#open.length > 0) this.#readContent(source)
        else this.#readOutsideRoot(source)
        if (this.#input !== source) this.#readEntities()
        this.#readPlainContent(codes)
        tokenStart = source.index
      }
    } catch (error) {
      if (error !== incomplete) throw error
    }
    if (final) this.#finish(source)
    return tokenStart
  }

  #readPlainContent(codes: Uint16Array): void {
    const isDue = this.#open.length > 0 && this.#characters.isEmpty && !this.#dtd.hasAttributeLists
    if (isDue) this.#plain?.read(codes)
  }

  #readContent(input: Scanner): void {
    const code = input.peek()
    if (code === lessThan) {
      // After the text, the plain path gets its turn at the tag.
      if (this.#characters.isEmpty) this.#readMarkup(input)
      else this.#characters.flush(input)
    } else if (code === ampersand) {
      this.#readReference(input)
    } else {
      this.#characters.read(input)
    }
  }

  #readMarkup(input: Scanner): void {
    input.index++
    const code = input.peek()
    input.index--
    if (code === slash) this.#readEndTag(input)
    else if (code === questionMark) this.#out.leaf(readInstruction(input))
    else if (code !== exclamationMark) this.#readStartTag(input)
    else if (input.sees('<!--')) this.#out.leaf(readComment(input))
    else if (input.sees('<![CDATA[') && this.#open.length > 0) this.#out.leaf(readCdata(input))
    else this.#readDoctype(input)
  }

  #readOutsideRoot(input: Scanner): void {
    const start = input.offset + input.index
    if (isSpace(input.peek())) {
      input.index++
      if (this.#stage === 'start' && this.#dtd.strict) this.#stage = 'prolog'
      return
    }
    if (this.#stage === 'start' && seesDeclaration(input)) {
      const declaration = readDeclaration(input)
      this.#dtd.isStandalone = declaration.standalone === true
      this.#out.leaf(declaration)
    } else if (input.peek() === lessThan) {
      this.#readMarkup(input)
    } else if (this.#hole !== undefined && input.take(this.#hole)) {
      this.#out.leaf({type: 'text', value: this.#hole, start, end: start + this.#hole.length})
    } else {
      const expected =
        this.#stage === 'root' ? 'no text after the root element' : '`<` to start the root element'
      input.unexpected(expected, 'text-outside-root')
    }
    if (this.#stage === 'start') this.#stage = 'prolog'
  }

  #readDoctype(input: Scanner): void {
    const start = input.index
    const isDue = this.#stage === 'start' || this.#stage === 'prolog'
    if (!input.sees('<!DOCTYPE')) {
      input.isHtml ||= input.sees('<!doctype html')
      input.index += '<!'.length
      const alternative = this.#open.length > 0 ? '`<![CDATA[`' : '`<!DOCTYPE`'
      input.unexpected(`\`<!--\` or ${alternative}`)
    }
    if (!isDue) {
      input.index += '<!DOCTYPE'.length
      const reason = 'Unexpected doctype; there can be one, before the root element'
      input.fail('misplaced-doctype', reason, start)
    }
    this.#out.leaf(readDoctype(input, this.#dtd))
    this.#stage = 'doctype'
  }

  #readStartTag(input: Scanner): void {
    const start = input.index
    const element = this.#tags.read(input)
    if (this.#open.length === 0) this.#startRoot(element, input, start)
    this.#namespaces?.enter(element)
    this.#out.open(element)
    if (this.#tags.wasEmpty) this.#close(input)
    else this.#open.push(element)
  }

  #startRoot({name, attributes}: Element, input: Scanner, start: number): void {
    if (this.#stage === 'root') {
      input.fail('several-roots', secondRootReason(name), start)
    }
    this.#stage = 'root'
    input.isHtml = /^html$/i.test(name) && !attributes.some((each) => each.name === 'xmlns')
  }

  #readEndTag(input: Scanner): void {
    const start = input.index
    const open = this.#open
    const element = open.length > 0 ? open[open.length - 1] : undefined
    input.index += '</'.length
    const name = input.name('the name of the element to close')
    input.skipSpace()
    input.expect('>')
    if (name !== element?.name) this.#failEndTag(name, element, input, start)
    if (!input.isSource && open.length === this.#entityDepths.at(-1)) {
      input.fail('unbalanced-entity', 'An entity cannot close an element that it did not open')
    }
    open.pop()
    this.#close(input)
  }

  #close(input: Scanner): void {
    this.#namespaces?.leave()
    this.#out.close(input.isSource ? input.offset + input.index : undefined)
  }

  #readReference(input: Scanner): void {
    const start = input.index
    const meaning = readReference(input, this.#dtd)
    if (typeof meaning === 'string') {
      this.#characters.add(meaning, input, start)
    } else {
      this.#characters.enterEntity(input, start)
      this.#entityDepths.push(this.#open.length)
      this.#input = meaning
    }
  }

  /** Reads an entity, and those that it refers to, until the source is next again. */
  #readEntities(): void {
    for (let input = this.#input; input instanceof EntityScanner; input = this.#input) {
      if (input.index < input.text.length) {
        this.#readContent(input)
      } else if (this.#entityDepths.pop() === this.#open.length) {
        this.#input = input.leave()
      } else {
        input.fail('unbalanced-entity', 'An entity has to close the elements that it opens')
      }
    }
  }

  #finish(input: Scanner): void {
    const element = this.#open.at(-1)
    if (element) {
      const reason = `Unexpected end of input, expected ${this.#endTagOf(element)}; the file may be truncated`
      input.fail('unclosed-element', reason, input.index, element)
    }
    if (this.#stage !== 'root' && this.#hole === undefined) {
      const found = this.#stage === 'start' ? 'The input is empty' : 'Unexpected end of input'
      input.fail('missing-root', `${found}, expected a root element`)
    }
    this.#out.close(input.offset + input.index)
  }

  #failEndTag(name: string, element: Element | undefined, input: Scanner, start: number): never {
    const found = `Unexpected ${quote(`</${name}>`)}`
    const reason = element
      ? `${found}, expected ${this.#endTagOf(element)}`
      : `${found}, as no element is open; remove it`
    return input.fail('mismatched-tag', reason, start, element)
  }

  #endTagOf({name, start}: Element): string {
    const point = start === undefined ? undefined : this.#source.context.locate(start)
    const where = point ? ` to close the element at ${point.line}:${point.column}` : ''
    return quote(`</${name}>`) + where
  }
}

/** Leaves the first half of a surrogate pair for the chunk that brings the second. */
function withoutHalfCharacter(text: string): string {
  const last = text.charCodeAt(text.length - 1)
  return last >= 0xd800 && last < 0xdc00 ? text.slice(0, -1) : text
}
