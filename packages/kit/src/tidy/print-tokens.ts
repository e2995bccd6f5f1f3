import type {TidyContext} from '@redata/core'

/** A bracket, a comma, a word, a string or a comment. */
export interface SpacedToken {
  /** The token as it is to be printed. */
  text: string
  /** The white space in front of it. */
  gap: string
  /** Whether a space goes in front of it within a line. Default: unless a bracket or comma says no. */
  isSpaced?: boolean | undefined
}

/** The line ends that stand for some white space: none, one, or two around a blank line. */
export function lineEndsFor(gap: string, eol: string): string {
  return eol.repeat(Math.min(gap.match(/\r\n?|\n/g)?.length ?? 0, 2))
}

/**
 * Joins tokens with even spaces, keeps their line breaks, and indents by their brackets. Braces have
 * a space inside if the opening one had. `indent` is that of the first line, and `margin` the least
 * of any later one.
 */
export function printTokens(
  tokens: Iterable<SpacedToken>,
  {eol, indentText}: Pick<TidyContext, 'eol' | 'indentText'>,
  indent = '',
  margin = ''
): string {
  const open: Array<{indent: string; isPadded: boolean}> = []
  let lineIndent = indent
  let previous: string | undefined
  let result = ''
  for (const {text, gap, isSpaced} of tokens) {
    const around = open.at(-1)
    const closes = text === ']' || text === '}'
    const isFirst = previous === '[' || previous === '{'
    const lineEnds = lineEndsFor(gap, eol)
    if (around && previous === '{')
      around.isPadded = !closes && !lineEnds && (isSpaced ?? gap !== '')
    if (previous !== undefined && lineEnds) {
      lineIndent = around ? around.indent + (closes ? '' : indentText) : indent
      if (lineIndent.length < margin.length) lineIndent = margin
      result += (isFirst || closes ? eol : lineEnds) + lineIndent
    } else if (previous !== undefined) {
      if (isSpaced ?? (isFirst || closes ? around?.isPadded : text !== ',')) result += ' '
    }
    result += text
    if (closes) lineIndent = open.pop()?.indent ?? indent
    else if (text === '[' || text === '{') open.push({indent: lineIndent, isPadded: false})
    previous = text
  }
  return result
}
