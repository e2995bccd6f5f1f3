import {type Line, quote, type ScanContext, type Token} from '@redata/kit'

// A backslash at the end of a line joins it to the next, anywhere in a key or value. These match
// one step each, since a pattern that repeats by itself overflows the stack on a long value.
const keyText = /[^\\=: \t\f\r\n]+|\\(?:(?:\r\n?|\n)[ \t\f]*|.|$)/sy
const blanks = /[ \t\f]+|\\(?:\r\n?|\n)/y
const valueText = /[^\\\r\n]+|\\(?:\r\n|.|$)/sy
const lineJoin = /\\(?:(?:\r\n?|\n)[ \t\f]*|$)|(\\.)/gs
const escapes: Readonly<Record<string, string>> = {t: '\t', n: '\n', r: '\r', f: '\f'}

export function scan(line: string, context: ScanContext): Line {
  const start = line.search(/[^ \t\f]/)
  if (start === -1) return {}
  if (line[start] === '#' || line[start] === '!') return {comment: {start, end: line.length}}
  const text = line.endsWith('\\') ? context.rest : line
  const key = tokenAt(keyText, text, start, context)
  let from = skip(blanks, text, key.end)
  if (text[from] === '=' || text[from] === ':') from = skip(/[ \t\f]+/y, text, from + 1)
  const value = tokenAt(valueText, text, from, context)
  if (text !== line) endAtLastBackslash(text, key, value)
  // Written afresh, these characters would be escaped, and the text no longer legible.
  return {key, value, keepsSpelling: /[^\0-\x7f]/.test(line) && !line.endsWith('\\')}
}

/** A backslash may join a line to a blank one, or to the end of the file. Those stay outside. */
function endAtLastBackslash(text: string, key: Token, value: Token): void {
  const lastLine = /[\r\n][ \t\f]*$/.exec(text.slice(0, value.end))
  if (!lastLine) return
  const end = text.lastIndexOf('\\', lastLine.index) + 1
  for (const token of [key, value]) {
    token.start = Math.min(token.start, end)
    token.end = Math.min(token.end, end)
  }
}

function skip(pattern: RegExp, text: string, offset: number): number {
  let end = offset
  pattern.lastIndex = offset
  while (pattern.test(text)) end = pattern.lastIndex
  return end
}

function tokenAt(pattern: RegExp, text: string, start: number, context: ScanContext): Token {
  const end = skip(pattern, text, start)
  const source = text.slice(start, end)
  if (!source.includes('\\')) return {start, end, value: source}
  const value = source.replace(lineJoin, '$1').replace(/\\(u.{0,4}|.)/gs, (whole, code: string) => {
    if (code[0] !== 'u') return escapes[code] ?? code
    if (/^u[\da-fA-F]{4}$/.test(code))
      return String.fromCharCode(Number.parseInt(code.slice(1), 16))
    const reason = `Expected four hexadecimal digits in ${quote(whole)}; write a backslash as \`\\\\\``
    return context.fail('invalid-escape', reason, start + Math.max(0, source.indexOf(whole)))
  })
  return {start, end, value}
}
