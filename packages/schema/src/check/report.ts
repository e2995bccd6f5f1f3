import type {Member, Place} from '@redata/core'
import {createMessage, isMessage, type SourceText} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'
import type {Engine} from '../engine/engine.ts'
import {describe} from './describe.ts'
import type {Fault} from './fault.ts'
import type {Found, Instance} from './instance.ts'

export const source = '@redata/schema'

/** A text that messages point into. */
export interface Target {
  text: SourceText | undefined
  filename: string | undefined
}

/** The errors for some faults, each once and in the order of the text. */
export function errorsFor(
  faults: readonly Fault[],
  instance: Instance,
  engine: Engine,
  {text, filename}: Target
): VFileMessage[] {
  const errors = new Map<string, VFileMessage>()
  for (const fault of faults) {
    const own = instance.find(fault.pointer)
    const {ruleId, reason, pointer, atKey} = describe(fault, pathOf(own), engine)
    const found = pointer === undefined ? own : instance.find(pointer)
    const place = placeOf(found, text, atKey)
    const error = createMessage({
      source,
      level: 'error',
      ruleId,
      reason,
      text,
      filename,
      place,
      related: found.via
    })
    errors.set(`${fault.pointer} ${reason}`, error)
  }
  return [...errors.values()].sort(
    (left, right) =>
      (left.line ?? 0) - (right.line ?? 0) || (left.column ?? 0) - (right.column ?? 0)
  )
}

/** It is told by its words, because Firefox throws an `InternalError` where others have a `RangeError`. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && !isMessage(error) && /call stack|recursion/.test(error.message)
}

/** Where a value stands, or its key. What has no place of its own takes that of the other. */
export function placeOf({node, member}: Found, text: SourceText | undefined, atKey = false): Place {
  if (member && (atKey || node.start === undefined)) return keyOf(member, text)
  // A mark on all of a long object would hide where it starts.
  return atKey && node.start !== undefined && text ? node.start : node
}

/** A member has no range for its key alone, so the name is looked for at its start. */
function keyOf(member: Member, text: SourceText | undefined): Place {
  const {start, end, name} = member
  if (start === undefined || end === undefined || !text) return member
  const head = text.slice(start, Math.min(end, start + name.length + 2))
  const index = head.indexOf(name)
  if (index === -1) return member
  const isQuoted = index === 1 && head.at(-1) === head[0]
  return {start, end: start + index + name.length + (isQuoted ? 1 : 0)}
}

/** Such as `servers[0].port`. Of a long path, the end says most. */
function pathOf({steps}: Found): string {
  const path = steps
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step))
    .join('')
  return path.length > 60 ? `…${path.slice(-59)}` : path
}
