import type {Comment} from '@redata/core'
import type {Source} from './source.ts'

/** Scans the comment whose `#` is at `start`. The token before it ends at the offset `tokenEnd`. */
export function scanComment(
  source: Source,
  start: number,
  tokenEnd: number
): Comment & {start: number; end: number} {
  const {text, offset} = source
  if (source.strict && offset + start === tokenEnd) {
    source.fail('comment-spacing', 'Unexpected `#`, expected a space before a comment', tokenEnd)
  }
  const end = source.lineEnd(start)
  source.checkUnquoted(start, end)
  return {
    type: 'comment',
    value: text.slice(start + 1, end),
    start: offset + start,
    end: offset + end
  }
}
