import type {Context} from '@redata/core'
import type {SpacedToken} from '@redata/kit'
import {Scanner} from '../scan/scanner.ts'
import {Source} from '../scan/source.ts'
import {opensCollection, startOf, type Token} from '../scan/token.ts'

/** A step through a text that is known to be valid. */
export class Tokens {
  readonly text: string
  at = 0
  /** Where the line of `at` starts, if no token of several lines has ended on it. */
  lineStart = 0
  readonly #source: Source
  readonly #scanner: Scanner

  constructor(text: string, context: Context) {
    this.text = text
    this.#source = Object.assign(new Source(context), {text, final: true})
    this.#scanner = new Scanner(this.#source)
  }

  /** Passes white space, and gives it. */
  gap(): string {
    const gap = this.take(/[ \t\r\n]*/y) ?? ''
    const lastBreak = Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r'))
    if (lastBreak !== -1) this.lineStart = this.at - gap.length + lastBreak + 1
    return gap
  }

  /** Passes what a sticky pattern matches, and gives it. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.text)?.[0]
    this.at += match?.length ?? 0
    return match
  }

  /** Passes a comment, and gives it without the blanks at its end. */
  comment(): string | undefined {
    return this.take(/#(?:[^\r\n]*[^ \t\r\n])?/y)
  }

  /** Passes a directive, and gives it. */
  directive(): string | undefined {
    const directive = this.take(/%(?:[^\r\n]*[^ \t\r\n])?/y)
    const handle = /^%TAG\s+(\S+)/.exec(directive ?? '')?.[1]
    if (handle) this.#scanner.handles.set(handle, '!')
    return directive
  }

  /** Passes a scalar, an alias or an opening bracket. `properties` are its anchor and tag. */
  next(outerIndent: number, inFlow: boolean): {token: Token; properties: string[]} {
    Object.assign(this.#source, {index: this.at, lineStart: this.lineStart})
    const token = this.#scanner.scan(outerIndent, inFlow)
    this.at = token.end
    const written = this.text.slice(startOf(token), token.properties?.end ?? token.start)
    return {token, properties: written.match(/[^ \t]+/g) ?? []}
  }

  /** The rest of a flow collection whose bracket has been passed. `spell` gives a scalar's text. */
  flow(opener: string, outerIndent: number, spell: (token: Token) => string): SpacedToken[] {
    const tokens: SpacedToken[] = [{text: opener, gap: ''}]
    /** The colon of the last key, and whether it may touch that key. */
    let colon = {at: -1, isSpaced: false}
    // A comma or bracket that touched a tag or colon would be read as a part of it by some.
    let needsSpace: true | undefined
    for (let depth = 1; depth > 0; ) {
      const gap = this.gap()
      const {at} = this
      const previous = tokens.at(-1)?.text ?? ''
      const isAfterKey = at === colon.at || /^["'\]}]/.test(previous)
      const mark =
        this.comment() ?? this.take(isAfterKey ? /[,\]}:]/y : /[,\]}]|[?:](?=[ \t\r\n,[\]{}])/y)
      if (mark) {
        const isColon = mark === ':' && isAfterKey
        const isSpaced =
          mark[0] === '#' || (isColon ? at === colon.at && colon.isSpaced : needsSpace)
        tokens.push({text: mark, gap, isSpaced})
        needsSpace = mark === ':' || mark === '?' || undefined
        if (mark === ']' || mark === '}') depth--
        continue
      }
      const {token, properties} = this.next(outerIndent, true)
      const texts = token.end > token.start ? [...properties, spell(token)] : properties
      for (const [index, text] of texts.entries()) tokens.push({text, gap: index === 0 ? gap : ' '})
      needsSpace = token.end === token.start || undefined
      colon = {at: token.colon, isSpaced: token.kind === 'alias' || needsSpace === true}
      if (opensCollection(token)) depth++
    }
    return tokens
  }
}
