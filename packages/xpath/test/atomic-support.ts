import type {Nodes} from '@redata/core'
import {isMessage} from '@redata/core/internal'
import {evaluate} from '../src/index.ts'

/** The items of an expression as one string, or the code of its error. */
export function outcome(
  expression: string,
  tree?: Nodes,
  options?: Parameters<typeof evaluate>[2]
): unknown {
  try {
    return evaluate(`string-join((${expression}), ' ')`, tree, options)[0]?.toJs()
  } catch (error) {
    if (isMessage(error)) return error.ruleId
    throw error
  }
}
