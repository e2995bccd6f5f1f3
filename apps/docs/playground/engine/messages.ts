import {grouped, isMessage} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'
import {type Field, type Message, type Place, sideTexts} from '../task.ts'

const levels: ReadonlyArray<Message['level']> = ['error', 'warning', 'note']

/** `trace()` can give a message for each node, and a schema for each row. */
const mostOfOneLevel = 100

/** Each text is read under the name of its field, which is how a message finds back to it. */
const fields: readonly Field[] = ['source', 'value', ...sideTexts]

/** The messages of one task. */
export class Report {
  readonly #messages: Message[] = []
  readonly #counts = {error: 0, warning: 0, note: 0}

  /** Takes a message of the library, or anything that was thrown. */
  readonly onMessage = (error: unknown): void => this.add(toMessage(error))

  add(message: Message): void {
    if (this.#counts[message.level]++ < mostOfOneLevel) this.#messages.push(message)
  }

  /** The gravest first. */
  list(): Message[] {
    return levels.flatMap((level) => {
      const shown = this.#messages.filter((message) => message.level === level)
      const rest = this.#counts[level] - shown.length
      return rest > 0 ? [...shown, {level, reason: `${grouped(rest)} more not shown`}] : shown
    })
  }
}

/** A message or any other error, as data that can leave the worker. */
export function toMessage(error: unknown): Message {
  if (!isMessage(error)) return {level: 'error', reason: String(error)}
  const {fatal, reason, ruleId} = error
  const level = fatal ? 'error' : fatal === false ? 'warning' : 'note'
  return {level, reason, ruleId, place: placeOf(error)}
}

export function placeOf({place, file}: Pick<VFileMessage, 'place' | 'file'>): Place | undefined {
  if (!place) return undefined
  const {start, end} = 'start' in place ? place : {start: place, end: place}
  const {offset: from, line, column} = start
  if (from === undefined) return undefined
  const field = file === 'ours' ? 'source' : (fields.find((name) => name === file) ?? 'expression')
  return {field, from, to: end.offset ?? from, line, column}
}
