import {isMessage} from '@redata/core/internal'
import {fail} from './error.ts'

/** Runs a reader, writer or mapping of redata's, and gives its failure the code that XPath names. */
export function withCode<Result>(
  code: string | ((ruleId: string | undefined) => string),
  task: string,
  run: () => Result
): Result {
  try {
    return run()
  } catch (error) {
    if (!isMessage(error)) throw error
    const place = error.line === undefined ? '' : ` at ${error.line}:${error.column}`
    const reason = error.reason.replace(/^./, (first) => first.toLowerCase())
    fail(typeof code === 'string' ? code : code(error.ruleId), `Cannot ${task}${place}: ${reason}`)
  }
}
