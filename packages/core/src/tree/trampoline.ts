/** A recursive function as a generator, so that its depth costs heap instead of stack. */
export type Task<Result> = Generator<Task<unknown>, Result, unknown>

/** Waits for an inner task: `const value = yield* call(task)`. */
export function* call<Result>(task: Task<Result>): Task<Result> {
  return (yield task) as Result
}

/** Runs a task. What an inner one returns or throws goes to the one that waits for it. */
export function run<Result>(task: Task<Result>): Result {
  const waiting: Task<unknown>[] = [task]
  let outcome: unknown
  let hasFailed = false
  for (let current = waiting.pop(); current; current = waiting.pop()) {
    try {
      const step: IteratorResult<Task<unknown>> = hasFailed
        ? current.throw(outcome)
        : current.next(outcome)
      if (!step.done) waiting.push(current, step.value)
      outcome = step.done ? step.value : undefined
      hasFailed = false
    } catch (error) {
      outcome = error
      hasFailed = true
    }
  }
  if (hasFailed) throw outcome
  return outcome as Result
}
