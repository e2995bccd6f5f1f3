import type {StringNode} from '@redata/core'
import {quote, type Task} from '@redata/kit'
import {expression} from '../nodes.ts'
import type {Scanner} from './scanner.ts'
import {decodeEscapes, joinParts, type Part} from './template-text.ts'

/** Passes the expression that comes next. */
export type SkipExpression = (scanner: Scanner) => Task<unknown>

const plainString = /"[^"\\$%\r\n]*"/y
const heredocOpener = /<<(-?)([\p{ID_Start}_][\p{ID_Continue}-]*)\r?\n/uy
// What ends a stretch of text. `$${`, `%%{` and the escapes are matched only to be passed over.
const quotedStop = /\\[^\r\n]|\$\$\{|%%\{|[$%]\{|["\r\n]/g
const heredocStop = /\$\$\{|%%\{|[$%]\{|\n/g

/** Reads a quoted string if it has no escape and no template, as most have not. */
export function readPlainString(scanner: Scanner): StringNode | undefined {
  const start = scanner.at
  const text = scanner.match(plainString)
  if (text === undefined) return undefined
  return {type: 'string', value: text.slice(1, -1), start, end: scanner.end}
}

/** Reads the names in `for a, b in`, and gives them. */
export function readLoopNames(scanner: Scanner): string {
  let names = scanner.name() ?? scanner.fail('a name after `for`; as a key, `for` needs quotes')
  if (scanner.take(',')) names += `, ${scanner.name() ?? scanner.fail('a second name')}`
  if (!scanner.match(/in(?![\p{ID_Continue}-])/uy)) scanner.fail('`in`')
  return names
}

/** Reads one quoted string or heredoc. With an interpolation or directive, it is an expression. */
export class TemplateReader {
  readonly #scanner: Scanner
  readonly #skipExpression: SkipExpression
  readonly #start: number
  readonly #parts: Part[] = []
  /** The `if`, `else` and `for` directives that have not ended. */
  readonly #open: Array<{keyword: string; start: number}> = []

  constructor(scanner: Scanner, skipExpression: SkipExpression) {
    this.#scanner = scanner
    this.#skipExpression = skipExpression
    this.#start = scanner.at
  }

  *quoted(): Task<StringNode> {
    const scanner = this.#scanner
    scanner.advance(1)
    for (;;) {
      const from = scanner.at
      const stop = this.#passText(quotedStop)
      this.#addText(decodeEscapes(scanner.text.slice(from, scanner.at), from, scanner.context))
      if (stop === '"') break
      if (stop.endsWith('{')) yield* this.#sequence()
      else {
        const reason = 'The string has no closing quote on its line; write `\\n`, or use a heredoc'
        scanner.context.fail('invalid-string', reason, this.#start)
      }
    }
    scanner.advance(1)
    return this.#finish(false)
  }

  *heredoc(): Task<StringNode> {
    const scanner = this.#scanner
    const {text} = scanner
    heredocOpener.lastIndex = scanner.at
    const [opener, dash, marker] =
      heredocOpener.exec(text) ?? scanner.fail('a heredoc such as `<<EOT`, at the end of its line')
    scanner.advance(opener.length)
    for (let startsLine = true; ; ) {
      const from = scanner.at
      const stop = this.#passText(heredocStop)
      const line = text.slice(from, scanner.at)
      if (startsLine && !stop.endsWith('{') && line.trim() === marker) {
        scanner.at = from
        scanner.advance(line.trimEnd().length)
        return this.#finish(dash === '-')
      }
      if (stop === '') {
        const reason = `The heredoc has no end, expected ${quote(marker as string)} on a line of its own`
        scanner.context.fail('unexpected-end', reason, this.#start)
      }
      startsLine = stop === '\n'
      this.#addText(line.replace(/\$(\$\{)|%(%\{)/g, '$1$2') + (startsLine ? stop : ''))
      if (startsLine) scanner.advance(1)
      else yield* this.#sequence()
    }
  }

  /** Goes to the end of a stretch of text, and gives what stands there. */
  #passText(stops: RegExp): string {
    const scanner = this.#scanner
    stops.lastIndex = scanner.at
    let stop = stops.exec(scanner.text)
    while (stop && (stop[0].length === 3 || stop[0][0] === '\\')) stop = stops.exec(scanner.text)
    scanner.at = stop?.index ?? scanner.text.length
    return stop?.[0] ?? ''
  }

  #addText(text: string): void {
    if (text !== '') this.#parts.push(text)
  }

  /** Reads `${…}` or `%{…}`. */
  *#sequence(): Task<void> {
    const scanner = this.#scanner
    const start = scanner.at
    const sigil = scanner.text[start]
    const trimsBefore = scanner.text[start + 2] === '~'
    scanner.open(true, trimsBefore ? 3 : 2)
    let content = sigil === '%' ? this.#directive(start) : ''
    if (sigil === '$' || content.endsWith(' ')) {
      scanner.peek()
      const from = scanner.at
      yield this.#skipExpression(scanner)
      content += scanner.text.slice(from, scanner.end)
    }
    const trimsAfter = scanner.peek() === '~'
    scanner.close(trimsAfter ? '~}' : '}')
    this.#parts.push({code: `${sigil}{${content}}`, trimsBefore, trimsAfter})
  }

  /** Reads a directive up to its expression. The text ends in a space if one follows. */
  #directive(start: number): string {
    const scanner = this.#scanner
    const keyword =
      scanner.match(/(?:if|else|endif|for|endfor)(?![\p{ID_Continue}-])/uy) ??
      scanner.fail('`if`, `else`, `endif`, `for` or `endfor`; as text, `%{` is written `%%{`')
    if (keyword === 'if' || keyword === 'for') {
      this.#open.push({keyword, start})
      return keyword === 'if' ? 'if ' : `for ${readLoopNames(scanner)} in `
    }
    const ended = this.#open.pop()
    const opener = keyword === 'endfor' ? 'for' : 'if'
    if (ended?.keyword !== opener && !(keyword === 'endif' && ended?.keyword === 'else')) {
      const reason = `Found ${quote(keyword)}, but no ${quote(opener)} is open here`
      scanner.context.fail('unbalanced-directive', reason, start, ended?.start)
    }
    if (keyword === 'else') this.#open.push({keyword, start})
    return keyword
  }

  #finish(isIndented: boolean): StringNode {
    const scanner = this.#scanner
    const start = this.#start
    const open = this.#open.at(-1)
    if (open) {
      const reason = `The ${quote(open.keyword)} has no end, expected \`%{ ${open.keyword === 'for' ? 'endfor' : 'endif'} }\``
      scanner.context.fail('unbalanced-directive', reason, open.start)
    }
    const isText = this.#parts.every((part) => typeof part === 'string')
    const value = joinParts(this.#parts, {isIndented, isText})
    if (isText) return {type: 'string', value, start, end: scanner.end}
    return expression(value, scanner.endExpression(start), start)
  }
}
