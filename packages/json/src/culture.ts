import {badOption, isJsonNumber, numberFormatOf} from '@redata/kit'
import {type JsonReadOptions, source} from './options.ts'

const directionMarks = /[\u200e\u200f\u061c]/g
const asciiDigits = '0123456789'
const symbolNames = ['decimalSeparator', 'negativeSign', 'positiveSign'] as const

/** The spellings that a culture accepts for each symbol, the one that it writes first. */
type Symbols = Record<(typeof symbolNames)[number], string[]> & {digits: string}

/** A number as it stands in the text. */
export interface CultureNumber {
  end: number
  /** Its standard spelling, or nothing if it has a leading zero. */
  value: string | undefined
}

/** The way that a language or a program writes numbers. */
export class Culture {
  /** How far past a number one may have to look to know that it has ended. */
  readonly lookahead: number
  readonly #symbols: Symbols
  readonly #digits: string[]
  readonly #pattern: RegExp

  /** The culture that some options ask for, if they ask for one. */
  static of(options: JsonReadOptions): Culture | undefined {
    const isAsked =
      options.locale !== undefined || symbolNames.some((name) => options[name] !== undefined)
    return isAsked ? new Culture(symbolsOf(options)) : undefined
  }

  private constructor(symbols: Symbols) {
    const {decimalSeparator, negativeSign, positiveSign} = symbols
    const signs = [...negativeSign, ...positiveSign]
    const digits = `([0-9${symbols.digits}]+)`
    const exponentSigns = positiveSign.length > 0 ? signs : [...signs, '+']
    const fraction = `(?:(?:${oneOf(decimalSeparator)})${digits})?`
    const exponent = `(?:([eE])(${oneOf(exponentSigns)})?${digits})?`
    this.#pattern = new RegExp(`(${oneOf(signs)})?${digits}${fraction}${exponent}`, 'uy')
    this.#symbols = symbols
    this.#digits = [...symbols.digits]
    this.lookahead = 4 + Math.max(...[...decimalSeparator, ...signs].map(({length}) => length))
  }

  read(text: string, index: number): CultureNumber | undefined {
    this.#pattern.lastIndex = index
    const match = this.#pattern.exec(text)
    if (!match) return undefined
    const [, sign, whole, fraction, letter, exponentSign, exponent] = match
    let value = (this.#isNegative(sign) ? '-' : '') + this.#ascii(whole)
    if (fraction) value += `.${this.#ascii(fraction)}`
    if (letter) {
      const standardSign = this.#isNegative(exponentSign) ? '-' : '+'
      value += letter + (exponentSign ? standardSign : '') + this.#ascii(exponent)
    }
    return {end: this.#pattern.lastIndex, value: isJsonNumber(value) ? value : undefined}
  }

  /** Writes a number that is given in JSON's grammar. */
  spell(value: string): string {
    const {decimalSeparator, negativeSign, positiveSign} = this.#symbols
    const symbols = {'.': decimalSeparator, '-': negativeSign, '+': positiveSign}
    return value.replace(/[.+-]/g, (symbol) => symbols[symbol as '.' | '-' | '+'][0] ?? symbol)
  }

  #isNegative(sign: string | undefined): boolean {
    return sign !== undefined && this.#symbols.negativeSign.includes(sign)
  }

  #ascii(digits = ''): string {
    return digits.replace(/[^0-9]/gu, (digit) => String(this.#digits.indexOf(digit)))
  }
}

function symbolsOf(options: JsonReadOptions): Symbols {
  const symbols =
    options.locale === undefined
      ? {decimalSeparator: ['.'], negativeSign: ['-'], positiveSign: [], digits: asciiDigits}
      : localeSymbols(options.locale)
  for (const name of symbolNames) {
    const given = options[name]
    if (given === '' && name === 'positiveSign') symbols[name] = []
    else if (given !== undefined) symbols[name] = [checked(name, given)]
  }
  for (const name of symbolNames) {
    const given = options[name]
    const others = symbolNames.filter((other) => other !== name).flatMap((other) => symbols[other])
    if (name !== 'positiveSign' && symbols.positiveSign.length === 0) others.push('+')
    if (given && others.includes(given)) {
      throw badOption(source, name, given, 'a symbol that differs from the other two')
    }
  }
  return symbols
}

function checked(name: (typeof symbolNames)[number], symbol: string): string {
  // A comma can separate decimals, since only there a digit must follow it.
  const clashes =
    name === 'decimalSeparator'
      ? /^$|^[eE]|[\s\p{Nd}"[\]{}:/]/u
      : /^$|^[eEtTfFnN]|[\s\p{Nd}"[\]{}:/,]/u
  if (typeof symbol === 'string' && !clashes.test(symbol)) return symbol
  const expected =
    "a symbol that cannot be taken for a digit, an exponent, a word or JSON's punctuation"
  throw badOption(source, name, symbol, expected)
}

function localeSymbols(locale: string): Symbols {
  const format = numberFormatOf(locale, source)
  const sign = (value: number, ascii: string): string[] => {
    const parts = format.formatToParts(value)
    const written = parts
      .slice(
        0,
        parts.findIndex(({type}) => type === 'integer')
      )
      .map((part) => part.value)
      .join('')
    const marks = written.match(directionMarks) ?? []
    const bare = written.replace(directionMarks, '')
    return [written, bare, ascii, ...marks.flatMap((mark) => [mark + bare, mark + ascii])]
  }
  const part = (value: number, type: string): string =>
    format.formatToParts(value).find((each) => each.type === type)?.value ?? ''
  return {
    decimalSeparator: [part(1.5, 'decimal')],
    negativeSign: sign(-1, '-'),
    positiveSign: sign(1, '+'),
    digits: [...asciiDigits].map((digit) => part(Number(digit), 'integer')).join('')
  }
}

/** A pattern for any of some symbols, in which the longest wins. */
function oneOf(symbols: string[]): string {
  return symbols
    .toSorted((left, right) => right.length - left.length)
    .map((symbol) => symbol.replace(/[\\^$.*+?()|]/g, '\\$&'))
    .join('|')
}
