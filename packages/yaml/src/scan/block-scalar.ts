import {quote} from '@redata/kit'
import {
  DASH,
  END,
  endsLine,
  GREATER_THAN,
  HASH,
  isWhite,
  NINE,
  PLUS,
  TAB,
  ZERO
} from './characters.ts'
import {scanComment} from './comment.ts'
import {fold} from './folding.ts'
import {failTab} from './mistakes.ts'
import type {Source} from './source.ts'
import {createToken, type Token} from './token.ts'

interface Header {
  folded: boolean
  chomping: 'strip' | 'clip' | 'keep'
  /** The indentation that the header gives, or 0. */
  step: number
  end: number
}

/** Scans a scalar that starts with `|` or `>`, in a collection that is indented by `outerIndent`. */
export function scanBlockScalar(source: Source, start: number, outerIndent: number): Token {
  const {offset} = source
  const header = scanHeader(source, start)
  const token = createToken('block', '', offset + start, offset + header.end)
  let index = source.afterWhite(header.end)
  if (source.at(index) === HASH) {
    token.comment = scanComment(source, index, token.end)
    index = source.lineEnd(index)
  }
  if (!endsLine(source.at(index))) {
    const reason = `Unexpected ${quote(source.character(index))} after ${quote(source.text.slice(start, header.end))}; start the text on the next line, or put the whole value in quotes`
    source.fail('block-scalar-header', reason, offset + index)
  }
  const indent =
    header.step > 0
      ? Math.max(outerIndent, 0) + header.step
      : detectIndent(source, index, outerIndent)
  scanLines(source, token, index, indent, header)
  source.checkUnquoted(start, token.end - offset)
  return token
}

function scanHeader(source: Source, start: number): Header {
  const folded = source.at(start) === GREATER_THAN
  const header: Header = {folded, chomping: 'clip', step: 0, end: start + 1}
  for (; ; header.end++) {
    const code = source.at(header.end)
    if (header.chomping === 'clip' && code === DASH) header.chomping = 'strip'
    else if (header.chomping === 'clip' && code === PLUS) header.chomping = 'keep'
    else if (header.step === 0 && code > ZERO && code <= NINE) header.step = code - ZERO
    else return header
  }
}

/** The indentation of the first line with text, or one that makes all lines blank if there is none. */
function detectIndent(source: Source, headerEnd: number, outerIndent: number): number {
  let widest = outerIndent + 1
  let widestEnd = headerEnd
  for (let index = headerEnd; source.at(index) !== END; ) {
    const lineStart = source.afterBreak(index)
    index = source.afterSpaces(lineStart)
    const indent = index - lineStart
    if (!endsLine(source.at(index))) {
      if (indent <= outerIndent || source.isMarker(lineStart)) break
      if (indent >= widest) return indent
      source.fail(
        'bad-indentation',
        'Unexpected blank line with more spaces than the first line of the text below it; remove them',
        source.offset + widestEnd
      )
    }
    if (indent > widest) [widest, widestEnd] = [indent, index]
  }
  return widest
}

function scanLines(
  source: Source,
  token: Token,
  headerEnd: number,
  indent: number,
  {folded, chomping}: Header
): void {
  let previous: 'none' | 'foldable' | 'fixed' = 'none'
  let blankLines = 0
  for (let index = headerEnd; source.at(index) !== END; ) {
    const lineStart = source.afterBreak(index)
    if (source.at(lineStart) === END || source.isMarker(lineStart)) break
    if (source.mixing?.endsBlockScalar(lineStart)) break
    index = Math.min(source.afterSpaces(lineStart), lineStart + indent)
    const code = source.at(index)
    if (code === END && previous !== 'none') break
    if (endsLine(code)) {
      blankLines++
      if (chomping === 'keep') token.end = source.offset + index
      continue
    }
    if (index < lineStart + indent) {
      if (code === TAB) failTab(source, source.offset + index)
      break
    }
    const current = folded && !isWhite(code) ? 'foldable' : 'fixed'
    if (previous === 'foldable' && current === 'foldable') token.text += fold(blankLines)
    else token.text += '\n'.repeat(previous === 'none' ? blankLines : blankLines + 1)
    const end = source.lineEnd(index)
    token.text += source.text.slice(index, end)
    token.end = source.offset + end
    previous = current
    blankLines = 0
    index = end
  }
  if (chomping !== 'strip' && previous !== 'none') token.text += '\n'
  if (chomping === 'keep') token.text += '\n'.repeat(blankLines)
}
