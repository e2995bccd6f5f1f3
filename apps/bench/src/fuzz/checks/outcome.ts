import assert from 'node:assert/strict'
import {inspect, isDeepStrictEqual} from 'node:util'
import {isMessage} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'

/** What a call ended in. */
export type Outcome<Result> =
  {result: Result; refusal?: undefined} | {result?: undefined; refusal: VFileMessage}

/** Makes a call that may end in a result or in one of our own messages, but in nothing else. */
export function outcomeOf<Result>(call: () => Result): Outcome<Result> {
  try {
    return {result: call()}
  } catch (error) {
    return refused(error)
  }
}

/** The outcome of a call that threw. */
export function refused(error: unknown): Outcome<never> {
  if (!isMessage(error)) throw error
  checkMessage(error)
  return {refusal: error}
}

/** Checks that a message is ours, and is safe to print. */
export function checkMessage({source, ruleId, reason, note = ''}: VFileMessage): void {
  assert.ok(source?.startsWith('@redata/') && ruleId, `A message has no source or rule: ${reason}`)
  const printed = reason + note.replaceAll('\n', '')
  assert.doesNotMatch(printed, /[\p{Cc}\p{Cs}\u202e]/u, `${ruleId} holds a control character`)
}

/** Like `assert.deepEqual`, but with a first line that names the kind of fault, and little more. */
export function assertSame(actual: unknown, expected: unknown, kind: string): void {
  if (isDeepStrictEqual(actual, expected)) return
  const show = (value: unknown): string =>
    inspect(value, {depth: 9, breakLength: Infinity, compact: true})
  throw new Error(`${kind}\nactual:   ${show(actual)}\nexpected: ${show(expected)}`)
}
