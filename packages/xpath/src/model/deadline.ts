import {fail} from './error.ts'

// Evaluation is synchronous, so the time limit of the one in progress need not be handed down.

interface Deadline {
  /** In milliseconds, as the caller gave it. */
  readonly timeout: number
  /** By the clock of `performance.now`. */
  readonly end: number
}

/** Reading the clock costs more than a small step does. */
const stepsPerReading = 64

let deadline: Deadline | undefined
let stepsLeft = 0

export function currentDeadline(): Deadline | undefined {
  return deadline
}

/** Gives all evaluations in `run` together `timeout` milliseconds, or what is left of an outer limit. */
export function withDeadline<Result>(timeout: number, run: () => Result): Result {
  const outer = deadline
  const end = performance.now() + timeout
  if (end < (outer?.end ?? Number.POSITIVE_INFINITY)) deadline = {timeout, end}
  try {
    return run()
  } finally {
    deadline = outer
  }
}

/** Loops call this in each turn. In a browser, nothing else stops them. */
export function checkDeadline(): void {
  if (!deadline || --stepsLeft > 0) return
  if (performance.now() > deadline.end) failDeadline(deadline)
  stepsLeft = stepsPerReading
}

export function failDeadline({timeout}: Deadline): never {
  const reason = `The expression takes longer than ${timeout / 1000} s; raise \`timeout\` (\`--timeout\`)`
  return fail('timeout', reason)
}
