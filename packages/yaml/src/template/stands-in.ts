import type {FormatDescription} from '@redata/core'

// GitHub's `${{ … }}` is no action of a template.
const action = /(?<!\$)\{\{|\{%|(?:^|\s)\{#/
const lineOfActions = /^[ \t]*\{[{%#]/m

/** Whether what YAML has found fault with is an action, or may be the work of one further up. */
export const isAtAction: NonNullable<FormatDescription['rescues']> = (message, text) => {
  const {ruleId, fatal, place} = message
  if (ruleId === 'unquoted-template') return true
  const offset = (place && 'start' in place ? place.start : place)?.offset
  if (!fatal || offset === undefined) return false
  const upToLineEnd = text.slice(0, offset) + (/^.*/.exec(text.slice(offset))?.[0] ?? '')
  if (lineOfActions.test(upToLineEnd) || /[:-] +\{\{/.test(upToLineEnd)) return true
  const line = upToLineEnd.slice(
    Math.max(upToLineEnd.lastIndexOf('\n'), upToLineEnd.lastIndexOf('\r')) + 1
  )
  return ruleId !== 'duplicate-key' && action.test(line)
}
