import {foldBody} from '../write/fold.ts'

/** Lines that are shorter than this were broken for their sense, and say nothing of a margin. */
const leastWidth = 40

/** Wraps the one line of a folded scalar's body as the scalar that it replaces was wrapped. */
export function foldLike(body: string, replaced: string): string {
  const lines = replaced
    .trimEnd()
    .split(/\r\n?|\n/)
    .slice(1)
  const width = lines.reduce((most, {length}) => Math.max(most, length), leastWidth)
  return lines.length < 2 ? body : foldBody(body, width)
}
