import {quote} from '@redata/kit'
import type {Anchors} from '../schema/anchors.ts'
import {COMMA, END, isOpener, LEFT_BRACKET, LESS_THAN} from './characters.ts'
import type {Source} from './source.ts'

/** Where some YAML stands in a text of the mixed syntax. */
export interface Setting {
  /** The anchors of the document, which all its YAML parts share. */
  anchors: Anchors
  /** How many collections are open around it. */
  depth: number
  /** What closes the JSON or XML around it, if there is any. */
  closer: string | undefined
  /** Whether a JSON or XML part starts at an offset. */
  startsPart(offset: number): boolean
}

/** A JSON or XML part that the reader waits for. */
export interface PartRequest {
  start: number
  depth: number
}

/** The rules that the mixed syntax adds to YAML's. Its text is whole, so an index is an offset. */
export class Mixing {
  readonly anchors: Anchors
  readonly depth: number
  readonly #source: Source
  readonly #setting: Setting
  #indent = 0
  #fitsKey = false
  #awaitsMerge = false

  constructor(source: Source, setting: Setting) {
    this.anchors = setting.anchors
    this.depth = setting.depth
    this.#source = source
    this.#setting = setting
  }

  /** Takes the first character of the YAML after a `---`. */
  start(code: number): void {
    const source = this.#source
    if (code !== END && !source.fresh) {
      const reason = `Unexpected ${quote(source.character(source.index))} after \`---\`, expected YAML from the next line on; if it is text, put it in quotes or a CDATA section`
      source.fail('trailing-content', reason)
    }
    this.#indent = source.indent
  }

  /** Says what the next token may be. */
  expect(fitsKey: boolean, awaitsMerge: boolean): void {
    this.#fitsKey = fitsKey
    this.#awaitsMerge = awaitsMerge
  }

  /** The list of a merge key stays YAML, since a JSON part has no aliases. */
  startsPart(index: number): boolean {
    if (this.#awaitsMerge && this.#source.at(index) === LEFT_BRACKET) return false
    return this.#setting.startsPart(index)
  }

  /** Whether a colon ends a key though no space follows. In a value it stays text. */
  endsKey(colon: number): boolean {
    const next = this.#source.at(colon + 1)
    return this.#fitsKey && (isOpener(next) || next === LESS_THAN)
  }

  /** Whether the host goes on at the line whose text starts at an index. */
  endsPart(index: number, indent: number): boolean {
    const source = this.#source
    const {closer} = this.#setting
    if (closer === undefined) return false
    if (indent < this.#indent || (indent === this.#indent && source.isMarker(index))) return true
    return source.at(index) === COMMA || source.text.startsWith(closer, index)
  }

  /** A line that is indented more than the part is the scalar's text, whatever it starts with. */
  endsBlockScalar(lineStart: number): boolean {
    const index = this.#source.afterSpaces(lineStart)
    const indent = index - lineStart
    return indent === this.#indent && this.endsPart(index, indent)
  }
}
