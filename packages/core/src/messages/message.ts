import type {Point, Position} from 'unist'
import {VFileMessage} from 'vfile-message'
import type {Place} from '../contracts/context.ts'
import {codeFrame, type Span} from './code-frame.ts'
import type {SourceText} from './source-text.ts'
import {printable} from './text.ts'

/** An error that is thrown, or a warning or note that `onMessage` gets. */
export type Message = VFileMessage

export type Level = 'error' | 'warning' | 'note'

export interface MessageFields {
  /** The package that speaks. */
  source: string
  ruleId: string
  reason: string
  /** Default: an error that is to be thrown, and so gets a stack. */
  level?: Level | undefined
  /** The text that the offsets of `place` and `related` point into. */
  text?: SourceText | undefined
  place?: Place | undefined
  related?: Place | undefined
  filename?: string | undefined
  cause?: Error | undefined
}

const fatalOf = {error: true, warning: false, note: undefined} as const

/** Makes every message of redata. One with a place carries its code frame in `note`. */
export function createMessage(fields: MessageFields): VFileMessage {
  const {source, ruleId, text, place, related, cause} = fields
  const message = new VFileMessage(printable(fields.reason), {
    source,
    ruleId,
    cause,
    place: locate(place, text)
  })
  message.fatal = fatalOf[fields.level ?? 'error']
  if (!fields.level) addStack(message)
  if (fields.filename !== undefined) message.file = fields.filename
  const spans = [spanOf(related), spanOf(place)].filter((span) => span !== undefined)
  if (text && spans.length > 0) message.note = codeFrame(text, spans)
  return message
}

/** `VFileMessage` empties its stack. V8's usual ten frames would end inside a reader. */
function addStack(message: VFileMessage): void {
  const limit = Error.stackTraceLimit
  // An assignment would throw where `Error` is frozen.
  Reflect.set(Error, 'stackTraceLimit', limit * 4)
  Error.captureStackTrace?.(message)
  Reflect.set(Error, 'stackTraceLimit', limit)
}

/** Whether something thrown is a message, from whichever copy of `vfile-message`. */
export function isMessage(error: unknown): error is Message {
  return error instanceof Error && 'ruleId' in error && 'reason' in error
}

/** The lines and columns of a place, as far as they can be known. */
export function locate(place?: Place, text?: SourceText): Point | Position | undefined {
  const span = spanOf(place)
  const start = span && text?.point(span.start)
  if (!span || !start) return typeof place === 'object' ? place.position : undefined
  const end = span.end > span.start ? text?.point(span.end) : undefined
  return end ? {start, end} : start
}

function spanOf(place: Place | undefined): Span | undefined {
  if (typeof place === 'number') return {start: place, end: place}
  if (place?.start === undefined) return undefined
  return {start: place.start, end: place.end ?? place.start}
}
