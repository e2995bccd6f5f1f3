import type {Contestant} from '../job.ts'
import {type Check, isValue} from '../run/checks.ts'
import {redata, worker} from '../run/programs.ts'
import type {TaskName} from '../worker/tasks.ts'

/** The number of orders at `--size 1`. */
export const orderCount = 20_000

/** A run of the built command. */
export function command(args: readonly string[], check: Check): Contestant {
  return {name: 'redata', program: redata, args, check}
}

/** A library call on some files. `ratio` is our target against it, both first and warm. */
export function call(
  task: TaskName,
  files: readonly string[],
  answer: () => unknown,
  ratio?: number
): Contestant {
  const targets = ratio === undefined ? {} : {first: {ratio}, warm: {ratio}}
  return {name: task, program: worker, args: [task, ...files], check: isValue(answer), targets}
}
