import {END, isBreak} from './characters.ts'
import type {Source} from './source.ts'

/** The next line with text on it, as a plain or quoted scalar sees it. */
export interface NextLine {
  /** The index of its text. */
  index: number
  /** How many spaces it starts with; -1 if the document ends there. */
  indent: number
  blankLines: number
}

/** Looks past the line break at an index. */
export function nextLine(source: Source, lineBreak: number): NextLine {
  for (let index = lineBreak, blankLines = 0; ; blankLines++) {
    const lineStart = source.afterBreak(index)
    const indent = source.afterSpaces(lineStart) - lineStart
    index = source.afterWhite(lineStart + indent)
    const code = source.at(index)
    if (isBreak(code)) continue
    const endsDocument = code === END || (index === lineStart && source.isMarker(index))
    return {index, indent: endsDocument ? -1 : indent, blankLines}
  }
}

/** What stands between two lines that are folded. */
export function fold(blankLines: number): string {
  return blankLines === 0 ? ' ' : '\n'.repeat(blankLines)
}
