import {quote} from '@redata/kit'
import {scanBlockScalar} from './block-scalar.ts'
import {
  AMPERSAND,
  AT,
  BACKTICK,
  BANG,
  COLON,
  COMMA,
  DASH,
  DOUBLE_QUOTE,
  endsIndicator,
  endsLine,
  GREATER_THAN,
  HASH,
  isCloser,
  LEFT_BRACE,
  LEFT_BRACKET,
  PERCENT,
  PIPE,
  QUESTION,
  RIGHT_BRACE,
  RIGHT_BRACKET,
  SINGLE_QUOTE,
  STAR
} from './characters.ts'
import {colonAfter, colonAfterCollection} from './implicit-key.ts'
import {checkForConflict} from './mistakes.ts'
import {scanPlain} from './plain-scalar.ts'
import {nameEnd, scanProperties} from './properties.ts'
import {scanQuoted} from './quoted-scalar.ts'
import type {Source} from './source.ts'
import {createToken, type Token} from './token.ts'

/** Looks at the token that comes next, without moving past it. */
export class Scanner {
  /** What the `%TAG` directives of the document declare. */
  readonly handles = new Map<string, string>()
  readonly #source: Source

  constructor(source: Source) {
    this.#source = source
  }

  /** `outerIndent` is that of the innermost block collection, or -1. */
  scan(outerIndent: number, inFlow: boolean): Token {
    const source = this.#source
    const first = source.at(source.index)
    if (first !== AMPERSAND && first !== BANG)
      return this.#content(source.index, outerIndent, inFlow)

    const properties = scanProperties(source, source.index, inFlow, this.handles)
    const index = source.afterWhite(properties.end - source.offset)
    const code = source.at(index)
    const standsAlone =
      endsLine(code) || code === HASH || (inFlow && (code === COMMA || isCloser(code)))
    const token = standsAlone
      ? createToken('properties', '', properties.end, properties.end)
      : this.#content(index, outerIndent, inFlow)
    token.properties = properties
    return token
  }

  #content(index: number, outerIndent: number, inFlow: boolean): Token {
    const source = this.#source
    const code = source.at(index)
    const start = source.offset + index
    if (!inFlow && source.mixing?.startsPart(index)) return createToken('part', '', start, start)
    // Quotes and brackets show where things end, so only a strict reader needs them indented.
    const delimitedIndent = source.strict ? outerIndent : -1
    switch (code) {
      case LEFT_BRACKET:
      case LEFT_BRACE: {
        const token = createToken(code === LEFT_BRACE ? 'object' : 'array', '', start, start + 1)
        token.colon = colonAfterCollection(source, index, inFlow)
        if (code === LEFT_BRACE && source.at(index + 1) === LEFT_BRACE) source.template = start
        return token
      }
      case SINGLE_QUOTE:
      case DOUBLE_QUOTE:
        return this.#withColon(scanQuoted(source, index, delimitedIndent), inFlow)
      case STAR: {
        const end = nameEnd(source, index)
        const name = source.text.slice(index + 1, end)
        return this.#withColon(createToken('alias', name, start, source.offset + end), inFlow)
      }
      case PIPE:
      case GREATER_THAN:
        if (source.at(index + 1) === code) {
          checkForConflict(source, source.text.slice(index, source.lineEnd(index)), start)
        }
        return inFlow ? this.#failStart(index) : scanBlockScalar(source, index, outerIndent)
      case COLON:
      case DASH:
      case QUESTION:
        if (!endsIndicator(source.at(index + 1), inFlow)) break
        if (code !== COLON) this.#failStart(index)
        return this.#withColon(createToken('empty', '', start, start), inFlow)
      case AT:
      case BACKTICK:
      case COMMA:
      case PERCENT:
      case RIGHT_BRACE:
      case RIGHT_BRACKET:
        this.#failStart(index)
    }
    const indent = inFlow ? delimitedIndent : outerIndent
    return this.#withColon(scanPlain(source, index, indent, inFlow), inFlow)
  }

  #withColon(token: Token, inFlow: boolean): Token {
    const source = this.#source
    token.colon = colonAfter(source, token.end - source.offset, inFlow, token.kind === 'quoted')
    return token
  }

  #failStart(index: number): never {
    const source = this.#source
    const offset = source.offset + index
    if (source.at(index) === PERCENT && source.at(index - 1) === LEFT_BRACE) {
      const reason = 'Unexpected `{%`, which starts a mapping in YAML; render the template first'
      source.fail('unquoted-template', reason, offset - 1)
    }
    const remedy =
      source.at(index) === PERCENT && offset === source.lineStart
        ? 'before a directive, end the document with `...`'
        : 'put text that starts with it in quotes'
    const reason = `Unexpected ${quote(source.character(index))}, expected a value; ${remedy}`
    return source.fail('unexpected-character', reason, offset)
  }
}
