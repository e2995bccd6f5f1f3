import {quote} from '@redata/kit'
import {escapedCharacters} from '../schema/escapes.ts'
import {
  BACKSLASH,
  DOUBLE_QUOTE,
  END,
  endsLine,
  isBreak,
  isWhite,
  SINGLE_QUOTE
} from './characters.ts'
import {fold, type NextLine, nextLine} from './folding.ts'
import type {Source} from './source.ts'
import {createToken, type Token} from './token.ts'

const hexLengths: Readonly<Record<string, number>> = {x: 2, u: 4, U: 8}
const hexDigits = /^[\da-f]+$/i
const lastCodePoint = 0x10ffff

/** Scans a scalar in single or double quotes. Its lines must be indented more than `outerIndent`. */
export function scanQuoted(source: Source, start: number, outerIndent: number): Token {
  const {text, offset} = source
  const mark = source.at(start)
  const token = createToken('quoted', '', offset + start, offset + start)
  let index = start + 1
  let copied = index
  for (;;) {
    const code = source.at(index)
    if (code === mark) {
      token.text += text.slice(copied, index)
      if (mark === DOUBLE_QUOTE || source.at(index + 1) !== SINGLE_QUOTE) break
      copied = index + 1
      index += 2
    } else if (code === BACKSLASH && mark === DOUBLE_QUOTE) {
      token.text += text.slice(copied, index)
      if (endsLine(source.at(index + 1))) {
        const line = continueOnNextLine(source, token, index + 1, outerIndent)
        token.text += '\n'.repeat(line.blankLines)
        index = line.index
      } else {
        index = appendEscape(source, token, index)
      }
      copied = index
    } else if (endsLine(code)) {
      let end = index
      while (end > copied && isWhite(source.at(end - 1))) end--
      const line = continueOnNextLine(source, token, index, outerIndent)
      token.text += text.slice(copied, end) + fold(line.blankLines)
      index = line.index
      copied = index
    } else {
      index++
    }
  }
  token.end = offset + index + 1
  return token
}

function continueOnNextLine(
  source: Source,
  token: Token,
  lineEnd: number,
  outerIndent: number
): NextLine {
  const line = isBreak(source.at(lineEnd)) ? nextLine(source, lineEnd) : undefined
  const place = source.offset + (line?.index ?? lineEnd)
  if (!line || line.indent <= outerIndent) {
    const mark = source.character(token.start - source.offset)
    const reason =
      line && line.indent >= 0
        ? `Unexpected line that is indented too little to go on with a quoted string; indent it, or add the closing \`${mark}\``
        : `Unexpected end of the document in a quoted string, expected the closing \`${mark}\``
    source.fail('unclosed-quote', reason, place, token.start)
  }
  token.lastLine = place
  return line
}

/** Decodes the escape whose backslash is at `start`, and returns the index after it. */
function appendEscape(source: Source, token: Token, start: number): number {
  const letter = source.character(start + 1)
  const simple = escapedCharacters[letter]
  if (simple !== undefined) {
    token.text += simple
    return start + 2
  }
  const length = hexLengths[letter] ?? 0
  const end = start + 1 + letter.length + length
  const complete = source.at(end - 1) !== END
  const digits = source.text.slice(end - length, end)
  const codePoint = complete && hexDigits.test(digits) ? Number.parseInt(digits, 16) : Infinity
  if (codePoint > lastCodePoint) {
    const reason = `Unknown escape ${quote(source.text.slice(start, end))}; for a backslash write \`\\\\\`, or use single quotes`
    source.fail('invalid-escape', reason, source.offset + start)
  }
  token.text += String.fromCodePoint(codePoint)
  return end
}
