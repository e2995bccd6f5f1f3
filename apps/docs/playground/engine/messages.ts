import {isMessage} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'
import type {Message, Place} from '../task.ts'

/** A message or any other error, as data that can leave the worker. */
export function toMessage(error: unknown): Message {
  if (!isMessage(error)) return {level: 'error', reason: String(error)}
  const {fatal, reason, ruleId} = error
  const level = fatal ? 'error' : fatal === false ? 'warning' : 'note'
  return {level, reason, ruleId, place: placeOf(error)}
}

/** The source is always read under a name, so a message without a file is about the expression. */
function placeOf({place, file}: VFileMessage): Place | undefined {
  if (!place) return undefined
  const {start, end} = 'start' in place ? place : {start: place, end: place}
  const {offset: from, line, column} = start
  if (from === undefined) return undefined
  return {field: file ? 'source' : 'expression', from, to: end.offset ?? from, line, column}
}
