import {createMessage, SourceText} from '@redata/core/internal'
import {XpathError} from '../model/error.ts'

export const source = '@redata/xpath'

/** Runs part of the engine, and turns what goes wrong into a message about `expression`. */
export function withMessages<Result>(expression: string, run: () => Result): Result {
  try {
    return run()
  } catch (thrown) {
    const error = isExhaustion(thrown) ? exhausted(thrown) : thrown
    if (!(error instanceof XpathError)) throw error
    throw createMessage({
      source,
      ruleId: error.code,
      reason: error.message,
      text: new SourceText(expression),
      place: error.place ?? (expression === '' ? undefined : {start: 0, end: expression.length}),
      cause: error.cause instanceof Error ? error.cause : undefined
    })
  }
}

/** Whether the JavaScript engine ran out of stack, or of room in a string, an array or a number. */
export function isExhaustion(error: unknown): error is Error {
  if (!(error instanceof Error)) return false
  // Firefox has a class of its own for this.
  if (!(error instanceof RangeError) && error.name !== 'InternalError') return false
  return /stack|recursion|length|size|too big|overflow|memory/i.test(error.message)
}

function exhausted({message}: Error): XpathError {
  const reason = /stack|recursion/i.test(message)
    ? 'The expression nests or recurses too deeply; check that each function stops calling itself'
    : 'The expression makes a value that is too large to hold'
  return new XpathError('XPDY0130', reason)
}
