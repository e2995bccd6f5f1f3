import {grouped, quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'
import {memoize} from './memoize.ts'

const longestTemplate = 100_000

/** Makes a parser of patterns or pictures remember its results, and refuse what is absurdly long. */
export function templateParser<Result>(parse: (text: string) => Result): (text: string) => Result {
  return memoize((text) => {
    if (text.length <= longestTemplate) return parse(text)
    const expected = `at most ${grouped(longestTemplate)} characters`
    fail('XPDY0130', `Cannot use ${quote(text)} as a pattern or picture, expected ${expected}`)
  })
}
