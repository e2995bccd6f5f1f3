import type {Context, Scalar} from '@redata/core'
import {NameTable, quote} from '@redata/kit'
import {Culture} from '../culture.ts'
import type {JsonReadOptions} from '../options.ts'
import {explainControl, findBadEscape} from './mistakes.ts'
import {
  endOfEscapedRun,
  endOfNumber,
  endOfPlainRun,
  endOfWord,
  noCodes,
  quoteMark,
  startsNumber,
  unfinished
} from './tokens.ts'

const keys = /* @__PURE__ */ new NameTable()

/** Reads the strings, numbers and words of one chunk after another. */
export class ScalarReader {
  /** Where the token that was read last ends, or `unfinished`. */
  end = 0
  readonly #context: Context<JsonReadOptions>
  readonly #culture: Culture | undefined
  readonly #anyCase: boolean
  #text = ''
  #codes: Uint16Array = noCodes
  #offset = 0
  #final = false

  constructor(context: Context<JsonReadOptions>) {
    this.#context = context
    this.#culture = Culture.of(context.options)
    this.#anyCase = !context.options.strict || this.#culture !== undefined
  }

  use(text: string, offset: number, final: boolean, codes: Uint16Array): void {
    this.#codes = codes
    this.#text = text
    this.#offset = offset
    this.#final = final
  }

  key(start: number): string {
    const expected = keys.expectedAt(this.#codes, start + 1)
    if (expected === undefined) return this.#otherKey(start)
    this.end = start + expected.length + 2
    return expected
  }

  /** Reads the scalar at an index. Gives nothing if it is unfinished, or is none. */
  read(index: number): Scalar | undefined {
    if (this.#codes[index] !== quoteMark) return this.#bare(index)
    const value = this.#string(index)
    if (this.end === unfinished) return undefined
    return {type: 'string', value, start: this.#offset + index, end: this.#offset + this.end}
  }

  #otherKey(start: number): string {
    const name = this.#string(start)
    // An escape is longer than what it stands for.
    const isAsWritten = this.end === start + name.length + 2
    return isAsWritten ? keys.add(name, this.#codes, start + 1) : name
  }

  #string(start: number): string {
    const codes = this.#codes
    const stop = endOfPlainRun(codes, start + 1)
    if (codes[stop] !== quoteMark) return this.#escaped(start)
    this.end = stop + 1
    return this.#text.slice(start + 1, stop)
  }

  #bare(index: number): Scalar | undefined {
    if (this.#culture) return this.#inCulture(this.#culture, index)
    const codes = this.#codes
    if (!startsNumber(codes[index] as number)) return this.#word(index)
    const stop = endOfNumber(codes, index)
    if (!this.#endAt(endOfWord(codes, stop)) || this.end !== stop) return undefined
    const offset = this.#offset
    return {
      type: 'number',
      value: this.#text.slice(index, stop),
      start: offset + index,
      end: offset + stop
    }
  }

  #word(index: number): Scalar | undefined {
    if (!this.#endAt(endOfWord(this.#codes, index))) return undefined
    const written = this.#text.slice(index, this.end)
    const word = this.#anyCase && !isKeyword(written) ? written.toLowerCase() : written
    const start = this.#offset + index
    const end = this.#offset + this.end
    if (!isKeyword(word)) return undefined
    if (word !== written && !this.#culture) {
      this.#context.options.onForgiven?.(`Strict JSON spells this ${quote(word)}`, {start, end})
    }
    if (word === 'null') return {type: 'null', value: null, start, end}
    return {type: 'boolean', value: word === 'true', start, end}
  }

  #inCulture(culture: Culture, index: number): Scalar | undefined {
    const number = culture.read(this.#text, index)
    const ahead = this.#text.slice(number?.end ?? index).slice(0, culture.lookahead)
    if (!this.#final && ahead.length < culture.lookahead && !/[\s\]}]/.test(ahead)) {
      this.end = unfinished
      return undefined
    }
    if (!number) return this.#word(index)
    this.end = number.end
    if (number.value === undefined) return undefined
    const offset = this.#offset
    return {type: 'number', value: number.value, start: offset + index, end: offset + number.end}
  }

  /** Notes where a bare token ends, and says whether that is certain. */
  #endAt(end: number): boolean {
    this.end = end === this.#text.length && !this.#final ? unfinished : end
    return this.end !== unfinished
  }

  #escaped(start: number): string {
    const text = this.#text
    const place = this.#offset + start
    const stop = endOfEscapedRun(this.#codes, start + 1, text.length)
    this.end = stop === unfinished ? unfinished : stop + 1
    if (stop === unfinished) {
      const reason = 'The input ends inside a string, expected the closing `"`; it may be truncated'
      return this.#final ? this.#context.fail('unexpected-end', reason, place) : ''
    }
    if (text.charCodeAt(stop) !== quoteMark) {
      this.#context.fail(
        'invalid-string',
        explainControl(text.charCodeAt(stop), text.slice(start, stop)),
        this.#offset + stop
      )
    }
    const literal = text.slice(start, stop + 1)
    try {
      return JSON.parse(literal)
    } catch {
      const at = findBadEscape(literal)
      const found = literal.slice(
        at,
        Math.min(at + (literal[at + 1] === 'u' ? 6 : 2), literal.length - 1)
      )
      const reason = `Unknown escape ${quote(found)}; write a backslash as \`\\\\\``
      return this.#context.fail('invalid-escape', reason, {
        start: place + at,
        end: place + at + found.length
      })
    }
  }
}

function isKeyword(word: string): boolean {
  return word === 'true' || word === 'false' || word === 'null'
}
