import {createMessage} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'

export const source = '@redata/cli'

/** Ends a piece of work without a message: all has been said, or nobody listens. */
export class Stop extends Error {}

/** An error of the command's own. */
export function failure(ruleId: string, reason: string, filename?: string): VFileMessage {
  return createMessage({source, ruleId, reason, filename})
}

/** A warning of the command's own. */
export function warning(ruleId: string, reason: string, filename?: string): VFileMessage {
  return createMessage({source, level: 'warning', ruleId, reason, filename})
}

/** The error for arguments that make no sense, alone or together. */
export function usageError(reason: string): VFileMessage {
  return failure('usage', reason)
}

/** The first line of whatever was thrown. */
export function summaryOf(thrown: unknown): string {
  const text = thrown instanceof Error ? thrown.message : String(thrown)
  return text.split('\n', 1)[0] ?? ''
}
