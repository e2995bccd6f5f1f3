import type {Context} from '@redata/core'
import {badOption} from '@redata/core/internal'
import {currentDeadline, failDeadline, withDeadline} from '../model/deadline.ts'
import {endAttempts} from '../model/effects.ts'
import {withNodeLimit} from '../model/sequence.ts'
import {source, withMessages} from './messages.ts'
import type {RunOptions} from './options.ts'

/** Runs a task, and after some milliseconds stops it wherever it is. */
type Watchdog = (task: () => unknown, timeout: number) => unknown

/** The most that `node:vm` takes. */
const longestTimeout = 2 ** 32 - 1

let watchdog: Watchdog | undefined
/** When the watchdog that is running will step in. */
let watchedUntil = Number.POSITIVE_INFINITY

/** Starts the clock for all the evaluations in `run`. */
export function withTimeout<Result>({timeout}: RunOptions, run: () => Result): Result {
  if (timeout === undefined) return run()
  if (typeof timeout === 'number' && timeout > 0) return withDeadline(timeout, run)
  throw badOption(source, 'timeout', timeout, 'a number of milliseconds above 0')
}

/**
 * Runs evaluations of `expression` under the limits of `context` and under the time limit. Node may
 * stop `run` at any point, even inside a regular expression, so it must change no tree.
 */
export function withinLimits<Result>(
  expression: string,
  context: Context,
  run: () => Result
): Result {
  return withMessages(expression, () => withNodeLimit(context, () => watched(run)))
}

function watched<Result>(run: () => Result): Result {
  const deadline = currentDeadline()
  // Each watchdog starts a thread, so one serves all the evaluations inside it.
  if (!deadline || deadline.end >= watchedUntil) return run()
  const left = Math.ceil(deadline.end - performance.now())
  if (left <= 0) failDeadline(deadline)
  watchdog ??= createWatchdog()
  if (!watchdog) return run()
  const outer = watchedUntil
  watchedUntil = deadline.end
  try {
    return watchdog(run, Math.min(left, longestTimeout)) as Result
  } catch (error) {
    if ((error as {code?: unknown} | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      throw error
    endAttempts()
    return failDeadline(deadline)
  } finally {
    watchedUntil = outer
  }
}

/** Only Node has one. An import of `node:vm` would break the bundles for browsers. */
function createWatchdog(): Watchdog | undefined {
  const vm = globalThis.process?.getBuiltinModule?.('node:vm')
  if (!vm) return undefined
  const script = new vm.Script('task()')
  const sandbox = vm.createContext({})
  return (task, timeout) => {
    sandbox.task = task
    try {
      return script.runInContext(sandbox, {timeout, displayErrors: false})
    } finally {
      sandbox.task = undefined
    }
  }
}
