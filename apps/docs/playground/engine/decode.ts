import {decodeWhole, Job, SourceText} from '@redata/core/internal'
import {builtin} from 'redata/internal'
import type {Decoded, Outcome} from '../task.ts'
import {toMessage} from './messages.ts'

/** The text of a file, even if it does not parse, so that its faults can be shown in place. */
export function decode(bytes: Uint8Array, filename: string): Decoded | Outcome {
  try {
    const {definition} = builtin.detect(bytes, filename)
    const {text, encoding, bom} = decodeWhole(bytes, definition, new Job({}, new SourceText()))
    return {text, encoding, bom}
  } catch (error) {
    const {reason, ruleId} = toMessage(error)
    return {messages: [{level: 'error', reason: `Cannot open ${filename}. ${reason}`, ruleId}]}
  }
}
