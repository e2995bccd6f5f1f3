import type {Context} from '../contracts/context.ts'
import type {Splice} from '../contracts/edit.ts'

/**
 * A text with splices made in it. They may not overlap, except that a removal may cover other
 * removals and insertions: a format need not know whether the lines of two changes touch.
 */
export function spliced(text: string, splices: Iterable<Splice>, context: Context): string {
  const sorted = [...splices].sort(
    (left, right) => left.start - right.start || left.end - right.end
  )
  let result = ''
  let done = 0
  let endOfReplaced = 0
  for (const splice of sorted) {
    const {start, end} = splice
    const replaces = start < end && splice.text !== ''
    const isRange = start >= 0 && start <= end && end <= text.length
    if (!isRange || typeof splice.text !== 'string' || start < (replaces ? done : endOfReplaced)) {
      const fault = isRange ? 'overlaps another or has no text' : 'is no range of the text'
      context.fail('invalid-splice', `The format's splice at ${start}–${end} ${fault}`)
    }
    result += text.slice(done, start) + splice.text
    done = Math.max(done, end)
    if (replaces) endOfReplaced = end
  }
  return result + text.slice(done)
}
