import {COLON, endsIndicator, HASH, isBreak, isFlowIndicator, isWhite, SPACE} from './characters.ts'
import {fold, nextLine} from './folding.ts'
import type {Source} from './source.ts'
import {createToken, type Token} from './token.ts'

/** Scans a scalar without quotes. It goes on over lines that are indented more than `outerIndent`. */
export function scanPlain(
  source: Source,
  start: number,
  outerIndent: number,
  inFlow: boolean
): Token {
  const {text, offset} = source
  let end = textEnd(source, start, inFlow)
  let stop = source.afterWhite(end)
  const token = createToken('plain', text.slice(start, end), offset + start, offset + end)
  while (isBreak(source.at(stop))) {
    const {index, indent, blankLines} = nextLine(source, stop)
    if (indent <= outerIndent || source.at(index) === HASH) break
    if (source.mixing?.endsPart(index, indent)) break
    const lineEnd = textEnd(source, index, inFlow)
    if (lineEnd === index) break
    end = lineEnd
    stop = source.afterWhite(end)
    token.text += fold(blankLines) + text.slice(index, end)
    token.lastLine = offset + index
    token.end = offset + end
  }
  source.checkUnquoted(start, end)
  return token
}

/** The end of what a plain scalar has on one line, without the white space after it. */
function textEnd(source: Source, start: number, inFlow: boolean): number {
  let end = start
  for (let index = start; ; index++) {
    const code = source.at(index)
    if (code <= COLON) {
      if (isWhite(code)) continue
      if (code < SPACE || (code === HASH && index > end)) return end
      if (code === COLON && endsIndicator(source.at(index + 1), inFlow)) return end
      if (code === COLON && source.mixing?.endsKey(index)) return end
    }
    if (inFlow && isFlowIndicator(code)) return end
    end = index + 1
  }
}
