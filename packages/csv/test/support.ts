import {toJs} from '@redata/core'
import type {VFileMessage} from 'vfile-message'
import {type CsvReadOptions, fromCsv} from '../src/index.ts'

/** The result of a call, and the ids of the warnings and notes that it gave. */
export function reported<Result>(
  call: (onMessage: (message: VFileMessage) => void) => Result
): [result: Result, ...ruleIds: unknown[]] {
  const ruleIds: unknown[] = []
  return [call(({ruleId}) => ruleIds.push(ruleId)), ...ruleIds]
}

export function read(input: string | Uint8Array, options?: CsvReadOptions): unknown[] {
  return reported((onMessage) => toJs(fromCsv(input, {...options, onMessage})))
}
