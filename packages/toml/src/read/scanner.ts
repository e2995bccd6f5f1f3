import type {Comment, Context} from '@redata/core'
import {codePointName, quote} from '@redata/kit'

export const tab = 0x09
export const lineFeed = 0x0a
export const carriageReturn = 0x0d
export const space = 0x20
export const doubleQuote = 0x22
export const hash = 0x23
export const singleQuote = 0x27

/** What `peek` gives past the last character. */
export const endOfText = -1

/** A place in a TOML text, and the steps over what stands between tokens. */
export class Scanner {
  readonly text: string
  readonly context: Context
  at = 0
  /** Whether any syntax that TOML 1.0 lacks has been read. */
  usesVersion11 = false

  constructor(text: string, context: Context) {
    this.text = text
    this.context = context
  }

  /** Reading past the end would make V8 drop the optimised code of the caller. */
  peek(at: number = this.at): number {
    return at < this.text.length ? this.text.charCodeAt(at) : endOfText
  }

  /** Steps over spaces and tabs, and gives the character behind them. */
  skipBlanks(): number {
    let code = this.peek()
    while (code === space || code === tab) code = this.peek(++this.at)
    return code
  }

  /** Steps over a line end, if there is one. */
  skipLineEnd(): boolean {
    const code = this.peek()
    if (code === lineFeed) this.at++
    else if (code === carriageReturn && this.peek(this.at + 1) === lineFeed) this.at += 2
    else return false
    return true
  }

  /** Reads from a `#` to the end of its line. */
  comment(): Comment {
    const start = this.at
    let code = this.peek()
    while (!isControl(code)) code = this.peek(++this.at)
    if (code !== lineFeed && code !== carriageReturn && code !== endOfText) {
      const reason = `A comment cannot hold the control character ${codePointName(code)}`
      this.context.fail('control-character', reason, this.at)
    }
    return {type: 'comment', value: this.text.slice(start + 1, this.at), start, end: this.at}
  }

  /** Fails at the current character. `related` is where the unfinished thing began. */
  expected(what: string, related?: number): never {
    const {text, at, context} = this
    const code = this.peek()
    if (code === endOfText)
      context.fail('unexpected-end', `The input ends early, expected ${what}`, at, related)
    if (/^(<{7}|={7}|>{7})/.test(text.slice(at, at + 7)))
      context.fail('merge-conflict', 'A conflict marker is left in; finish the merge', at)
    if (code === carriageReturn && this.peek(at + 1) !== lineFeed) {
      const reason = 'A carriage return stands alone; TOML ends its lines with LF or CRLF'
      context.fail('control-character', reason, at)
    }
    if (code >= 0x2018 && code <= 0x201e)
      context.fail('smart-quotes', 'Found a curly quote, expected `"` or `\'`', at)
    const reason = `Found ${describe(text.codePointAt(at) as number)}, expected ${what}`
    return context.fail('unexpected-token', reason, at, related)
  }
}

/** Whether strings and comments cannot hold a character as it is. The end of the text counts. */
export function isControl(code: number): boolean {
  return code < space ? code !== tab : code === 0x7f
}

function describe(codePoint: number): string {
  if (codePoint === lineFeed || codePoint === carriageReturn) return 'the end of the line'
  const character = String.fromCodePoint(codePoint)
  return /[\p{C}\p{Z}]/u.test(character) ? codePointName(codePoint) : quote(character)
}
