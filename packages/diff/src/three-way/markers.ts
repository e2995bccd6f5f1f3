import type {Gap} from '../align/alignment.ts'
import {hunksBetween, lineEndOf, linesOf} from './hunks.ts'
import type {Side} from './types.ts'

/**
 * One text that has both of two, with git's markers around the lines in which they differ. Where
 * choosing a side for some lines alone would give a text that is not `isValid`, the markers take
 * in the next lines that differ too.
 */
export function withMarkers(
  texts: Record<Side, string>,
  size: number,
  isValid: (text: string) => boolean
): string {
  const eol = lineEndOf(texts.ours)
  const [ours, theirs] = [linesOf(texts.ours), linesOf(texts.theirs)]
  const ourPart = (start: number, end?: number): string => ours.slice(start, end).join('')
  const theirPart = (start: number, end?: number): string => theirs.slice(start, end).join('')
  const standsAlone = ({start, end, otherStart, otherEnd}: Gap): boolean =>
    isValid(ourPart(0, start) + theirPart(otherStart, otherEnd) + ourPart(end)) &&
    isValid(theirPart(0, otherStart) + ourPart(start, end) + theirPart(otherEnd))
  const ended = (text: string): string => (/[^\r\n]$/.test(text) ? text + eol : text)

  const hunks = hunksBetween(ours, theirs)
  let result = ''
  let done = 0
  let open: Gap | undefined
  for (const hunk of hunks) {
    open = {...(open ?? hunk), end: hunk.end, otherEnd: hunk.otherEnd}
    if (hunk !== hunks.at(-1) && !standsAlone(open)) continue
    result += [
      `${ourPart(done, open.start)}${'<'.repeat(size)} ours${eol}`,
      `${ended(ourPart(open.start, open.end))}${'='.repeat(size)}${eol}`,
      `${ended(theirPart(open.otherStart, open.otherEnd))}${'>'.repeat(size)} theirs${eol}`
    ].join('')
    done = open.end
    open = undefined
  }
  return result + ourPart(done)
}
