import type {VFileMessage} from 'vfile-message'
import {createMessage} from './message.ts'
import {quote} from './text.ts'

/** The error for an option that cannot be used: its name, what was given and what is allowed. */
export function badOption(
  source: string,
  name: string,
  given: unknown,
  expected: string
): VFileMessage {
  const isOpaque = (typeof given === 'object' && given !== null) || typeof given === 'function'
  const shown = isOpaque ? `this ${typeof given}` : quote(String(given))
  const reason = `Cannot use ${shown} for \`${name}\`, expected ${expected}`
  return createMessage({source, ruleId: 'invalid-option', reason})
}
