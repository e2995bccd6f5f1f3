import {quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'
import {memoize} from '../text/memoize.ts'
import {templateParser} from '../text/template.ts'
import {translate} from './translate.ts'

const compiled = /* @__PURE__ */ memoize((flags) => {
  if (/[^smixq]/.test(flags)) {
    fail('FORX0001', `Cannot use ${quote(flags)} as flags, expected letters from \`smixq\``)
  }
  return templateParser((pattern) => new Regex(pattern, flags))
})

export function regexOf(pattern: string, flags: string): Regex {
  return compiled(flags)(pattern)
}

/** A regular expression of XPath's dialect. */
export class Regex {
  /** For each capturing group, from the first, the number of the one around it, or 0. */
  readonly parents: readonly number[]
  private readonly pattern: string
  private readonly plain: RegExp
  private readonly matchesEmpty: boolean
  private indexed: RegExp | undefined

  constructor(pattern: string, flags: string) {
    const {source, parents, needsCaseFlag} = translate(pattern, flags)
    this.pattern = pattern
    this.parents = parents
    this.plain = this.guarded(() => new RegExp(source, needsCaseFlag ? 'giv' : 'gv'))
    this.matchesEmpty = this.test('')
  }

  test(text: string): boolean {
    this.plain.lastIndex = 0
    return this.guarded(() => this.plain.test(text))
  }

  /** Cuts text into what lies between matches, which may be empty, and the matches, by turns. */
  *split(text: string, {indices = false} = {}): Generator<string | RegExpExecArray> {
    if (this.matchesEmpty) {
      const remedy = 'make it match at least one character, as with `+` for `*`'
      fail('FORX0003', `The pattern ${quote(this.pattern)} matches the empty string; ${remedy}`)
    }
    const native = indices ? this.withIndices() : this.plain
    let end = 0
    for (;;) {
      native.lastIndex = end
      const match = this.guarded(() => native.exec(text))
      yield text.slice(end, match?.index)
      if (!match) return
      yield match
      end = match.index + match[0].length
    }
  }

  private withIndices(): RegExp {
    this.indexed ??= new RegExp(this.plain, `d${this.plain.flags}`)
    return this.indexed
  }

  /** JavaScript compiles a pattern when it first runs, and may run out of room then or later. */
  private guarded<Result>(run: () => Result): Result {
    try {
      return run()
    } catch {
      fail('XPDY0130', `The pattern ${quote(this.pattern)} is too complex to run on this text`)
    }
  }
}
