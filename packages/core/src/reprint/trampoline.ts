/** A recursive function, written so that its depth costs heap instead of stack. */
export type Task<Result> = Generator<Task<unknown>, Result, unknown>

/** Calls a task from within another: `const text = yield* call(task)`. */
export function* call<Result>(task: Task<Result>): Task<Result> {
  return (yield task) as Result
}

export function run<Result>(task: Task<Result>): Result {
  const stack: Array<Task<unknown>> = [task]
  let result: unknown
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next(result)
    result = step.done ? step.value : undefined
    if (step.done) stack.pop()
    else stack.push(step.value)
  }
  return result as Result
}
